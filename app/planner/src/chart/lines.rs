//! A chart of lines, whose axes start from zero.

use plotters::coord::CoordTranslate;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use serde::{Deserialize, Serialize};

use super::plane::{self, Plane};
use super::theme::{Area, Drawn, Mark};
use words::numbers;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub label: String,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LineChart {
    pub x_label: String,
    /// If there are any, x counts through these and is no quantity.
    pub x_names: Vec<String>,
    /// The last points are still growing, and are reached by a dashed line.
    pub is_unfinished: bool,
    pub y_label: String,
    pub lines: Vec<Line>,
    /// A point to ring, with its name in the legend.
    pub chosen: Option<(String, (f64, f64))>,
}

impl LineChart {
    pub fn svg(&self, width: u32) -> String {
        super::svg(plane::size(width), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let marks = (0..).map(Mark::Series);
        let mut legend: Vec<_> = marks.clone().zip(self.lines.iter().map(|line| &*line.label)).collect();
        legend.extend(self.chosen.as_ref().map(|(label, _)| (Mark::Chosen, &**label)));

        let chosen = self.chosen.as_ref().map(|(_, point)| point);
        let (x_end, y_end) = plane::ends(self.lines.iter().flat_map(|line| &line.points).chain(chosen));
        let place = Plane {
            legend: &legend,
            x: (&self.x_label, if self.x_names.is_empty() { 0.0..x_end } else { -0.3..x_end + 0.3 }),
            y: (&self.y_label, 0.0..y_end),
            x_name: &|x| self.x_name(x),
        }
        .draw(area)?;

        for (mark, line) in marks.zip(&self.lines) {
            let points: Vec<_> = line.points.iter().map(|point| place.translate(point)).collect();
            let (settled, stroke) =
                (points.len().saturating_sub(self.is_unfinished.into()), mark.color().stroke_width(2));
            area.draw(&PathElement::new(&points[..settled], stroke))?;
            if self.is_unfinished {
                area.draw(&DashedPathElement::new(
                    points[settled.saturating_sub(1)..].to_vec(),
                    3,
                    5,
                    stroke,
                ))?;
            }
            points.into_iter().try_for_each(|point| mark.draw(area, point))?;
        }
        chosen.map_or(Ok(()), |point| Mark::Chosen.draw(area, place.translate(point)))
    }

    fn x_name(&self, x: f64) -> String {
        match self.x_names.get(x.round() as usize) {
            _ if self.x_names.is_empty() => numbers::short(x),
            Some(name) if (x - x.round()).abs() < 1e-6 => name.clone(),
            _ => String::new(),
        }
    }
}
