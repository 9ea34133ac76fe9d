//! Smooth distributions on one axis. Their heights have no scale, as only the shapes matter.

use plotters::prelude::*;

use super::Line;
use super::axis::draw_x_axis;
use super::theme::{self, Area, Drawn, Mark};

/// A curve carries its series' mark at every so many points.
const MARK_EVERY: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Densities {
    pub x_label: String,
    pub lines: Vec<Line>,
}

impl Densities {
    pub fn svg(&self, width: u32) -> String {
        super::svg((width, 260), |area| self.draw(area))
    }

    fn draw(&self, area: &Area) -> Drawn {
        let legend: Vec<_> =
            (0..).map(Mark::Series).zip(self.lines.iter().map(|line| &*line.label)).collect();
        let points = || self.lines.iter().flat_map(|line| &line.points);
        let (from, to) = points().fold((f64::MAX, f64::MIN), |(from, to), &(x, _)| (from.min(x), to.max(x)));
        let top = points().fold(0.0, |top: f64, &(_, y)| top.max(y));
        let mut chart = ChartBuilder::on(area)
            .margin(14)
            .margin_top(theme::legend(area, &legend)? + 8)
            .margin_bottom(0)
            .x_label_area_size(48)
            .build_cartesian_2d(from..to, 0.0..top * 1.05)?;
        draw_x_axis(&mut chart, &self.x_label)?;
        for (&(mark, _), line) in legend.iter().zip(&self.lines) {
            chart.draw_series(LineSeries::new(line.points.iter().copied(), mark.color().stroke_width(2)))?;
            line.points
                .iter()
                .step_by(MARK_EVERY)
                .try_for_each(|point| mark.draw(area, chart.backend_coord(point)))?;
        }
        Ok(())
    }
}
