//! A chart of lines, whose axes start from zero.

use plotters::prelude::*;

use super::theme::{self, AXIS, Area, Drawn, GRID, Mark};
use crate::numbers;

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub label: String,
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LineChart {
    pub x_label: String,
    /// If there are any, x counts through these and is no quantity.
    pub x_names: Vec<String>,
    pub y_label: String,
    pub lines: Vec<Line>,
    /// A point to ring, with its name in the legend.
    pub chosen: Option<(String, (f64, f64))>,
}

impl LineChart {
    pub fn svg(&self, width: u32) -> String {
        let height = (width * 9 / 16).clamp(320, 400);
        super::svg((width, height), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let marks = (0..).map(Mark::Series);
        let mut legend: Vec<_> = marks.clone().zip(self.lines.iter().map(|line| &*line.label)).collect();
        legend.extend(self.chosen.as_ref().map(|(label, _)| (Mark::Chosen, &**label)));

        let (x_end, y_end) = self.ends();
        let mut chart = ChartBuilder::on(area)
            .margin_top(theme::legend(area, &legend)? + 12)
            .margin_right(16)
            .x_label_area_size(46)
            .y_label_area_size(34 + theme::width_of(&numbers::short(y_end.round())).max(24))
            .build_cartesian_2d(
                if self.x_names.is_empty() { 0.0..x_end } else { -0.3..x_end + 0.3 },
                0.0..y_end,
            )?;
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID)
            .axis_style(AXIS)
            .label_style(theme::font())
            .x_labels(6)
            .y_labels(7)
            .set_tick_mark_size(LabelAreaPosition::Bottom, if self.x_names.is_empty() { 5 } else { 0 })
            .x_label_formatter(&|x| self.x_name(*x))
            .y_label_formatter(&|y| numbers::short(*y))
            .x_desc(&self.x_label)
            .y_desc(&self.y_label)
            .draw()?;

        for (mark, line) in marks.zip(&self.lines) {
            let stroke = mark.color().stroke_width(2);
            chart.draw_series(LineSeries::new(line.points.iter().copied(), stroke))?;
            for point in &line.points {
                mark.draw(area, chart.backend_coord(point))?;
            }
        }
        match &self.chosen {
            Some((_, point)) => Mark::Chosen.draw(area, chart.backend_coord(point)),
            None => Ok(()),
        }
    }

    fn x_name(&self, x: f64) -> String {
        match self.x_names.get(x.round() as usize) {
            _ if self.x_names.is_empty() => numbers::short(x),
            Some(name) if (x - x.round()).abs() < 1e-6 => name.clone(),
            _ => String::new(),
        }
    }

    fn ends(&self) -> (f64, f64) {
        let points = self.lines.iter().flat_map(|line| &line.points);
        let points = points.chain(self.chosen.iter().map(|(_, point)| point));
        let (x, y) = points.fold((0.0, 0.0), |(x, y): (f64, f64), point| (x.max(point.0), y.max(point.1)));
        let positive = |end: f64| if end > 0.0 { end } else { 1.0 };
        (positive(x), positive(y * 1.05))
    }
}
