//! A forest plot: estimates and their intervals against a band of equivalence.
//!
//! Each label has a line of its own above its interval, so that a phone has room for both.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::axis::draw_x_axis;
use super::theme::{self, AXIS, Area, Drawn, GRID, INK, Mark};

const ROW: u32 = 54;
const AXIS_HEIGHT: u32 = 48;
/// From the top of a row to the middle of its label, and of its interval.
const LABEL_DROP: i32 = 12;
const INTERVAL_DROP: i32 = 36;

#[derive(Clone, Debug, PartialEq)]
pub struct ForestRow {
    pub label: String,
    /// Set at the right, opposite the label.
    pub remark: String,
    pub estimate: f64,
    pub thick: (f64, f64),
    pub thin: (f64, f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Forest {
    pub x_label: String,
    /// The band reaches this far on both sides of zero.
    pub margin: f64,
    pub rows: Vec<ForestRow>,
}

impl Forest {
    pub fn svg(&self, width: u32) -> String {
        super::svg((width, ROW * self.rows.len() as u32 + AXIS_HEIGHT + 6), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let ends = self.rows.iter().flat_map(|row| [row.thin.0.abs(), row.thin.1.abs()]);
        let reach = 1.1 * ends.fold(self.margin, f64::max);
        let mut chart = ChartBuilder::on(area)
            .margin_left(14)
            .margin_right(14)
            .x_label_area_size(AXIS_HEIGHT)
            .build_cartesian_2d(-reach..reach, 0.0..1.0)?;
        draw_x_axis(&mut chart, &self.x_label)?;

        let x = |value: f64| chart.backend_coord(&(value, 0.0)).0;
        for (top, row) in (0..).step_by(ROW as usize).zip(&self.rows) {
            write_label(area, row, top + LABEL_DROP)?;
            let y = top + INTERVAL_DROP;
            let bar = |(from, to): (f64, f64), half: i32, style: ShapeStyle| {
                area.draw(&Rectangle::new([(x(from), y - half), (x(to), y + half)], style))
            };
            let upright = |at: f64, color: RGBColor| {
                area.draw(&PathElement::new([(x(at), y - 11), (x(at), y + 11)], color))
            };
            bar((-self.margin, self.margin), 11, GRID.filled())?;
            upright(-self.margin, AXIS)?;
            upright(self.margin, AXIS)?;
            upright(0.0, INK)?;
            let color = Mark::Series(0).color().filled();
            bar(row.thin, 1, color)?;
            bar(row.thick, 3, color)?;
            area.draw(&Circle::new((x(row.estimate), y), 6, INK.filled()))?;
        }
        Ok(())
    }
}

fn write_label(area: &Area, row: &ForestRow, y: i32) -> Drawn {
    let width = area.dim_in_pixel().0;
    let room = width.saturating_sub(theme::width_of(&row.remark) + 24);
    let fitting = (room / theme::width_of("n")) as usize;
    let mut label: String = row.label.chars().take(fitting).collect();
    if label.len() < row.label.len() {
        label.push('…');
    }
    let anchored = |side| theme::font().pos(Pos::new(side, VPos::Center));
    area.draw(&Text::new(label, (0, y), anchored(HPos::Left)))?;
    area.draw(&Text::new(&*row.remark, (width as i32 - 1, y), anchored(HPos::Right)))
}
