//! The axis of a chart that has a scale only from left to right.

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::canvas::Canvas;
use super::theme::{self, AXIS, Drawn};
use words::numbers;

type Chart<'a, 'b> = ChartContext<'a, Canvas<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// Pixels for each number on the axis.
const LABEL_ROOM: u32 = 48;

pub fn draw_x_axis(chart: &mut Chart, title: &str) -> Drawn {
    let labels = chart.plotting_area().dim_in_pixel().0 / LABEL_ROOM;
    // Ticks are sums of steps, so the one at zero can be off by rounding.
    let noise = 1e-9 * (chart.x_range().end - chart.x_range().start);
    let label = |&x: &f64| numbers::short(if x.abs() < noise { 0.0 } else { x }).replace('-', "−");
    chart
        .configure_mesh()
        .disable_mesh()
        .disable_y_axis()
        .axis_style(AXIS)
        .label_style(theme::font())
        .x_labels(labels as usize)
        .x_label_formatter(&label)
        .x_desc(title)
        .draw()
}
