//! Colours, marks and the legend. The style sheet swaps these exact colours in dark mode.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::canvas::{Canvas, text_width};

pub type Area<'a> = DrawingArea<Canvas<'a>, Shift>;
pub type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<std::io::Error>>;

pub const INK: RGBColor = RGBColor(0x1b, 0x2a, 0x2d);
pub const AXIS: RGBColor = RGBColor(0x7b, 0x8b, 0x8d);
pub const GRID: RGBColor = RGBColor(0xe3, 0xe9, 0xe8);
/// From Okabe and Ito's palette, which stays distinct under colour blindness.
const SERIES: [RGBColor; 5] = [
    RGBColor(0x00, 0x72, 0xb2),
    RGBColor(0xd5, 0x5e, 0x00),
    RGBColor(0x00, 0x9e, 0x73),
    RGBColor(0xcc, 0x79, 0xa7),
    RGBColor(0xe6, 0x9f, 0x00),
];
const FONT_SIZE: f64 = 16.0;
const LEGEND_ROW: i32 = 22;

pub fn font() -> TextStyle<'static> {
    ("sans-serif", FONT_SIZE).into_font().color(&INK)
}

pub fn width_of(text: &str) -> u32 {
    text_width(text, FONT_SIZE)
}

/// How a series is told from the others: by shape as well as by colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Series(usize),
    /// A ring around the point that the reader chose.
    Chosen,
    /// A small grey ring, for what belongs to no series.
    Outsider,
}

impl Mark {
    pub fn color(self) -> RGBColor {
        match self {
            Self::Series(index) => SERIES[index % SERIES.len()],
            Self::Chosen => INK,
            Self::Outsider => AXIS,
        }
    }

    pub fn draw(self, area: &Area, (x, y): (i32, i32)) -> Drawn {
        let fill = self.color().filled();
        let polygon = |corners: &[(i32, i32)]| {
            let corners: Vec<_> = corners.iter().map(|(dx, dy)| (x + dx, y + dy)).collect();
            area.draw(&Polygon::new(corners, fill))
        };
        match self {
            Self::Chosen => area.draw(&Circle::new((x, y), 8, INK.stroke_width(2))),
            Self::Outsider => area.draw(&Circle::new((x, y), 3, AXIS.stroke_width(1))),
            Self::Series(index) => match index % SERIES.len() {
                0 => area.draw(&Circle::new((x, y), 3, fill)),
                1 => polygon(&[(-3, -3), (3, -3), (3, 3), (-3, 3)]),
                2 => polygon(&[(0, -5), (4, 3), (-4, 3)]),
                3 => polygon(&[(0, -5), (4, 0), (0, 5), (-4, 0)]),
                _ => polygon(&[(0, 5), (4, -3), (-4, -3)]),
            },
        }
    }
}

/// Draws the legend across the top, in as many rows as it needs, and gives its height.
pub fn legend(area: &Area, entries: &[(Mark, &str)]) -> Drawn<u32> {
    let width = area.dim_in_pixel().0 as i32;
    let style = font().pos(Pos::new(HPos::Left, VPos::Center));
    let (mut x, mut y) = (0, LEGEND_ROW / 2);
    for &(mark, label) in entries {
        let needed = 24 + width_of(label) as i32;
        if x > 0 && x + needed > width {
            (x, y) = (0, y + LEGEND_ROW);
        }
        mark.draw(area, (x + 10, y))?;
        area.draw(&Text::new(label, (x + 24, y), &style))?;
        x += needed + 8;
    }
    Ok(if entries.is_empty() { 0 } else { (y + LEGEND_ROW / 2) as u32 })
}
