//! The legend, axes and grid of a chart with two scales.

use std::ops::Range;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::theme::{self, AXIS, Area, Drawn, GRID, Mark};
use words::numbers;

const Y_LABELS: usize = 7;

pub struct Plane<'a> {
    pub legend: &'a [(Mark, &'a str)],
    /// The title and the extent of each axis.
    pub x: (&'a str, Range<f64>),
    pub y: (&'a str, Range<f64>),
    pub x_name: &'a dyn Fn(f64) -> String,
}

impl Plane<'_> {
    /// Gives the way from values to pixels.
    pub fn draw(self, area: &Area) -> Drawn<Cartesian2d<RangedCoordf64, RangedCoordf64>> {
        let ticks = RangedCoordf64::from(self.y.1.clone()).key_points(Y_LABELS);
        let widest = ticks.into_iter().map(|y| theme::width_of(&numbers::short(y))).fold(24, u32::max);
        let mut chart = ChartBuilder::on(area)
            .margin_top(theme::legend(area, self.legend)? + 12)
            .margin_right(20)
            .x_label_area_size(46)
            .y_label_area_size(34 + widest)
            .build_cartesian_2d(self.x.1, self.y.1)?;
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(GRID)
            .axis_style(AXIS)
            .label_style(theme::font())
            .x_labels(6)
            .y_labels(Y_LABELS)
            .x_label_formatter(&|x| (self.x_name)(*x))
            .y_label_formatter(&|y| numbers::short(*y))
            .x_desc(self.x.0)
            .y_desc(self.y.0)
            .draw()?;
        Ok(chart.as_coord_spec().clone())
    }
}

pub fn size(width: u32) -> (u32, u32) {
    (width, (width * 9 / 16).clamp(320, 400))
}

/// Where axes from zero must end to hold the points.
pub fn ends<'a>(points: impl Iterator<Item = &'a (f64, f64)>) -> (f64, f64) {
    let (x, y) = points.fold((0.0, 0.0), |(x, y): (f64, f64), point| (x.max(point.0), y.max(point.1)));
    (positive(x), positive(y * 1.05))
}

/// plotters cannot divide an axis of next to no length.
pub fn positive(end: f64) -> f64 {
    if end > 1e-12 { end } else { 1.0 }
}
