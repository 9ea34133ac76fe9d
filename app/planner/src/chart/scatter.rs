//! Points in groups, on axes that start from zero.

use plotters::coord::CoordTranslate;
use serde::{Deserialize, Serialize};

use super::Line;
use super::plane::{self, Plane};
use super::theme::{Area, Drawn, Mark};
use words::numbers;

/// Of a crowd, each group keeps one point in each cell of a grid with this many a side.
const CELLS: f64 = 50.0;
const CROWD: usize = 1_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScatterChart {
    pub x_label: String,
    pub y_label: String,
    pub groups: Vec<Line>,
    /// Those in no group.
    pub outsiders: Line,
}

impl ScatterChart {
    /// Leaves out points that others would cover, as a page draws thousands of them slowly.
    pub fn thinned(mut self) -> Self {
        if self.points().count() > CROWD {
            let (x_end, y_end) = plane::ends(self.points());
            let cell = |&(x, y): &(f64, f64)| ((x / x_end * CELLS) as u32, (y / y_end * CELLS) as u32);
            for group in self.groups.iter_mut().chain([&mut self.outsiders]) {
                let mut taken = std::collections::BTreeSet::new();
                group.points.retain(|point| taken.insert(cell(point)));
            }
        }
        self
    }

    pub fn svg(&self, width: u32) -> String {
        super::svg(plane::size(width), |area| self.draw(area))
    }

    fn points(&self) -> impl Iterator<Item = &(f64, f64)> {
        self.groups.iter().chain([&self.outsiders]).flat_map(|group| &group.points)
    }

    fn draw(&self, area: &Area) -> Drawn {
        let marked = (0..).map(Mark::Series).zip(&self.groups).chain([(Mark::Outsider, &self.outsiders)]);
        let marked: Vec<_> = marked.filter(|(_, group)| !group.points.is_empty()).collect();
        let legend: Vec<_> = marked.iter().map(|(mark, group)| (*mark, &*group.label)).collect();
        let (x_end, y_end) = plane::ends(self.points());
        let place = Plane {
            legend: &legend,
            x: (&self.x_label, 0.0..x_end * 1.05),
            y: (&self.y_label, 0.0..y_end),
            x_name: &numbers::short,
        }
        .draw(area)?;
        for (mark, group) in marked.into_iter().rev() {
            group.points.iter().try_for_each(|point| mark.draw(area, place.translate(point)))?;
        }
        Ok(())
    }
}
