//! The axis of a chart that has a scale only from left to right.

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::canvas::Canvas;
use super::theme::{self, AXIS, Drawn};
use crate::numbers;

type Chart<'a, 'b> = ChartContext<'a, Canvas<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// Pixels for each number on the axis.
const LABEL_ROOM: u32 = 48;

pub fn draw_x_axis(chart: &mut Chart, title: &str) -> Drawn {
    let labels = chart.plotting_area().dim_in_pixel().0 / LABEL_ROOM;
    chart
        .configure_mesh()
        .disable_mesh()
        .disable_y_axis()
        .axis_style(AXIS)
        .label_style(theme::font())
        .x_labels(labels as usize)
        .x_label_formatter(&|x| numbers::short(*x).replace('-', "−"))
        .x_desc(title)
        .draw()
}
