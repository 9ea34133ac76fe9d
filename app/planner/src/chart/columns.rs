//! Columns that stand side by side on a scale of whole numbers, as in a histogram.

use plotters::coord::CoordTranslate;
use plotters::prelude::*;
use serde::{Deserialize, Serialize};

use super::plane::{self, Plane};
use super::theme::{Area, Drawn, Mark};
use words::numbers;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnChart {
    pub x_label: String,
    pub y_label: String,
    /// The first column's left edge, and the width of each.
    pub start: f64,
    pub step: f64,
    pub heights: Vec<f64>,
}

impl ColumnChart {
    pub fn svg(&self, width: u32) -> String {
        super::svg((width, 260), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let edge = |index: usize| self.start + self.step * index as f64;
        let top = self.heights.iter().copied().fold(0.0, f64::max);
        let is_whole = |x: f64| (x - x.round()).abs() < 1e-6;
        let place = Plane {
            legend: &[],
            x: (&self.x_label, self.start..edge(self.heights.len().max(1))),
            y: (&self.y_label, 0.0..plane::positive(top * 1.05)),
            x_name: &|x| if is_whole(x) { numbers::short(x.round()) } else { String::new() },
        }
        .draw(area)?;
        for (index, &height) in self.heights.iter().enumerate().filter(|(_, height)| **height > 0.0) {
            let (left, top) = place.translate(&(edge(index), height));
            let (right, bottom) = place.translate(&(edge(index + 1), 0.0));
            let corners = [(left + 1, top), (right - 1, bottom)];
            area.draw(&Rectangle::new(corners, Mark::Series(0).color().filled()))?;
        }
        Ok(())
    }
}
