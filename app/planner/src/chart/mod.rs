//! Charts, drawn by plotters as SVG text: the same on the server and in the browser.

#[cfg(feature = "ssr")]
mod axis;
mod band;
mod bars;
mod canvas;
mod columns;
#[cfg(feature = "ssr")]
pub mod densities;
#[cfg(feature = "ssr")]
pub mod forest;
mod lines;
mod plane;
mod scatter;
mod theme;

pub use band::BandChart;
pub use bars::{Bar, BarChart};
pub use columns::ColumnChart;
pub use lines::{Line, LineChart};
pub use scatter::ScatterChart;

use plotters::prelude::{IntoDrawingArea, SVGBackend};

use canvas::Canvas;
use theme::{Area, Drawn};

fn svg(size: (u32, u32), draw: impl FnOnce(&Area) -> Drawn) -> String {
    let mut text = String::new();
    let area = Canvas(SVGBackend::with_string(&mut text, size)).into_drawing_area();
    let drawn = draw(&area).and_then(|()| area.present());
    drop(area);
    // Drawing fails only on I/O, and a string has none.
    drawn.map_or_else(|_| String::new(), |()| text)
}
