//! The answer to a what-if question, in words and figures. The worker writes it, the page shows it.

use serde::{Deserialize, Serialize};
use tables::{CsvWriter, Faults, Field};

use crate::chart::{BandChart, BarChart, ColumnChart, LineChart, ScatterChart};
use words::numbers;

/// A longer table is whole only in its CSV.
const SHOWN_ROWS: usize = 60;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub figures: Vec<Figure>,
    /// What was assumed or left out.
    pub notes: Vec<String>,
    /// What in the roster's file keeps the question from being answered.
    pub faults: Option<Faults>,
}

impl Report {
    pub fn of(figures: Vec<Figure>) -> Self {
        Self { figures, ..Self::default() }
    }

    pub fn noting(mut self, note: impl Into<Option<String>>) -> Self {
        self.notes.extend(note.into());
        self
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// Of its downloads, without the ending.
    pub file_name: String,
    pub title: String,
    /// One sentence on what the chart shows.
    pub finding: String,
    pub chart: Chart,
    pub table: Table,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Chart {
    Lines(LineChart),
    Band(BandChart),
    Bars(BarChart),
    Columns(ColumnChart),
    Scatter(ScatterChart),
}

impl Chart {
    pub fn svg(&self, width: u32) -> String {
        match self {
            Self::Lines(chart) => chart.svg(width),
            Self::Band(chart) => chart.svg(width),
            Self::Bars(chart) => chart.svg(width),
            Self::Columns(chart) => chart.svg(width),
            Self::Scatter(chart) => chart.svg(width),
        }
    }
}

pub enum Value {
    Text(String),
    Count(usize),
    Number(f64),
    /// A percentage on the page, and a fraction in the CSV.
    Share(f64),
}

impl Value {
    fn shown(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Count(count) => numbers::count(*count),
            Self::Number(number) => numbers::decimal(*number),
            Self::Share(share) => numbers::percent(*share, 1),
        }
    }

    fn field(self) -> Field {
        match self {
            Self::Text(text) => Field::text(text),
            Self::Count(count) => Field::integer(count as u64),
            Self::Number(number) | Self::Share(number) => Field::number(number),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub heads: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The rows that only the CSV has.
    pub omitted: usize,
    pub csv: String,
}

impl Table {
    pub fn new(heads: &[impl AsRef<str>], rows: impl IntoIterator<Item = Vec<Value>>) -> Self {
        let mut csv = CsvWriter::new();
        csv.row(heads.iter().map(|head| Field::text(head.as_ref())));
        let (mut shown, mut omitted) = (Vec::new(), 0);
        for row in rows {
            if shown.len() < SHOWN_ROWS {
                shown.push(row.iter().map(Value::shown).collect());
            } else {
                omitted += 1;
            }
            csv.row(row.into_iter().map(Value::field));
        }
        let heads = heads.iter().map(|head| head.as_ref().to_owned()).collect();
        Self { heads, rows: shown, omitted, csv: String::from_utf8_lossy(&csv.finish()).into_owned() }
    }

    /// The figures of lines that share their values of x.
    pub fn of_lines(chart: &LineChart, x_value: fn(f64) -> Value) -> Self {
        let labels = chart.lines.iter().map(|line| &*line.label);
        let heads: Vec<&str> = std::iter::once(&*chart.x_label).chain(labels).collect();
        let row = |(index, &(x, _)): (usize, &(f64, f64))| {
            let values = chart.lines.iter().map(|line| Value::Number(line.points[index].1));
            std::iter::once(x_value(x)).chain(values).collect()
        };
        Self::new(&heads, chart.lines.iter().take(1).flat_map(|line| line.points.iter().enumerate()).map(row))
    }
}
