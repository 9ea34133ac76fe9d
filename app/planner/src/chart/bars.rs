//! Bars that lie one below another. Each has its name above it, where a phone has room for it.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::{Deserialize, Serialize};

use super::plane;
use super::theme::{self, AXIS, Area, Drawn, Mark};
use words::numbers;

const ROW: u32 = 46;
const AXIS_ROOM: u32 = 46;
const THICKNESS: i32 = 14;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    pub label: String,
    pub value: f64,
    /// Drawn in colour, where the others are grey.
    pub stands_out: bool,
    /// Drawn hollow, as a limit that nothing is known to reach.
    pub is_limit: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BarChart {
    pub x_label: String,
    pub bars: Vec<Bar>,
}

impl BarChart {
    pub fn svg(&self, width: u32) -> String {
        super::svg((width, ROW * self.bars.len() as u32 + AXIS_ROOM + 6), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let end = plane::positive(self.bars.iter().map(|bar| bar.value).fold(0.0, f64::max));
        let mut chart = ChartBuilder::on(area)
            .margin_left(6)
            .margin_right(20)
            .x_label_area_size(AXIS_ROOM)
            .build_cartesian_2d(0.0..end, 0.0..1.0)?;
        chart
            .configure_mesh()
            .disable_mesh()
            .disable_y_axis()
            .axis_style(AXIS)
            .label_style(theme::font())
            .x_labels(6)
            .x_label_formatter(&|x| numbers::short(*x))
            .x_desc(&self.x_label)
            .draw()?;

        let x_of = |value: f64| chart.backend_coord(&(value, 0.0)).0;
        let text = |side| theme::font().pos(Pos::new(side, VPos::Center));
        for (top, bar) in (0..).step_by(ROW as usize).zip(&self.bars) {
            area.draw(&Text::new(&*bar.label, (x_of(0.0), top + 12), text(HPos::Left)))?;
            area.draw(&Text::new(numbers::decimal(bar.value), (x_of(end), top + 12), text(HPos::Right)))?;
            let color = if bar.stands_out { Mark::Series(0).color() } else { AXIS };
            let style = if bar.is_limit { color.stroke_width(1) } else { color.filled() };
            let corners = [(x_of(0.0), top + 24), (x_of(bar.value), top + 24 + THICKNESS)];
            area.draw(&Rectangle::new(corners, style))?;
        }
        Ok(())
    }
}
