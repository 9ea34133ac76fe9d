//! A mean over numbered steps, within a shaded band.

use plotters::coord::CoordTranslate;
use plotters::prelude::*;
use season::play::Band;
use serde::{Deserialize, Serialize};

use super::plane::{self, Plane};
use super::theme::{Area, Drawn, Mark};

const SHADE: f64 = 0.18;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BandChart {
    pub x_label: String,
    pub y_label: String,
    pub legend: String,
    /// For the steps from 1 on.
    pub bands: Vec<Band>,
}

impl BandChart {
    pub fn svg(&self, width: u32) -> String {
        super::svg(plane::size(width), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let (mark, highest) = (Mark::Series(0), self.bands.iter().map(|band| band.high).fold(0.0, f64::max));
        let place = Plane {
            legend: &[(mark, &self.legend)],
            x: (&self.x_label, 0.7..self.bands.len() as f64 + 0.3),
            y: (&self.y_label, 0.0..plane::positive(highest * 1.05)),
            x_name: &|x| if x.fract() == 0.0 { x.to_string() } else { String::new() },
        }
        .draw(area)?;
        let line = |figure: fn(&Band) -> f64| -> Vec<_> {
            (1..)
                .zip(&self.bands)
                .map(|(step, band)| place.translate(&(f64::from(step), figure(band))))
                .collect()
        };
        let outline: Vec<_> =
            line(|band| band.high).into_iter().chain(line(|band| band.low).into_iter().rev()).collect();
        area.draw(&Polygon::new(outline, mark.color().mix(SHADE)))?;
        area.draw(&PathElement::new(line(|band| band.mean), mark.color().stroke_width(2)))?;
        line(|band| band.mean).into_iter().try_for_each(|point| mark.draw(area, point))
    }
}
