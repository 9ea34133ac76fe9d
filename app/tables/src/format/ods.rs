//! OpenDocument spreadsheets.
//!
//! calamine drops the percentage type and expands repeated empty cells, so that a file of a few
//! hundred bytes could ask for gigabytes. Here a repeat is only a count until its cell is filled.

use std::{io::Read, ops::Range};

use super::{
    archive::Archive,
    xml::{Element, Node, Walker},
};
use crate::{
    Problem,
    budget::{Budget, append},
    limits::MAX_SHEETS,
    sheet::{Kind, Sheet},
    text::is_digits,
};

pub(super) fn read(mut archive: Archive) -> Result<Vec<Sheet>, Problem> {
    if start_of(&mut archive, "meta-inf/manifest.xml").contains("encryption-data") {
        return Err(Problem::PasswordProtected);
    }
    if !start_of(&mut archive, "mimetype").contains("spreadsheet") {
        return Err(Problem::NotATable);
    }
    let content = archive.find("content.xml").ok_or(Problem::DamagedWorkbook)?;
    let mut reader =
        Reader { sheets: Vec::new(), budget: Budget::new(), rows: 0..0, columns: 0..0, cell: None };
    Walker::new().walk(archive.read(content)?, |node| reader.visit(node))?;
    Ok(reader.sheets.into_iter().map(Sheet::sorted).collect())
}

/// Empty if the archive has no such part.
fn start_of(archive: &mut Archive, name: &str) -> String {
    let mut bytes = Vec::new();
    let part = archive.find(name).and_then(|place| archive.read(place).ok());
    match part.map(|part| part.take(65_536).read_to_end(&mut bytes)) {
        Some(Ok(_)) => String::from_utf8_lossy(&bytes).into_owned(),
        _ => String::new(),
    }
}

struct Reader {
    sheets: Vec<Sheet>,
    budget: Budget,
    rows: Range<u32>,
    columns: Range<u32>,
    cell: Option<OpenCell>,
}

impl Reader {
    fn visit(&mut self, node: Node) -> Result<(), Problem> {
        match (node, &mut self.cell) {
            (Node::Close(_), Some(OpenCell { depth: 0, .. })) => self.close_cell()?,
            (node, Some(cell)) => cell.visit(node),
            (Node::Open("table", _), None) if self.sheets.len() == MAX_SHEETS => {
                return Err(Problem::TooManyCells);
            }
            (Node::Open("table", element), None) => {
                self.sheets.push(Sheet::named(&element.attribute("table:name").unwrap_or_default(), false));
                self.rows = 0..0;
            }
            (Node::Open("table-row", element), None) => {
                self.rows = next_span(&self.rows, element.attribute("table:number-rows-repeated").as_deref());
                self.columns = 0..0;
            }
            (Node::Open("table-cell" | "covered-table-cell", element), None) => self.open_cell(element),
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, element: Element) {
        let [repeats, calc_type, value_type, number, date, time, string] = element.attributes([
            "table:number-columns-repeated",
            "calcext:value-type",
            "office:value-type",
            "office:value",
            "office:date-value",
            "office:time-value",
            "office:string-value",
        ]);
        self.columns = next_span(&self.columns, repeats.as_deref());
        let (kind, value) = match (calc_type.as_deref(), value_type.as_deref()) {
            (Some("error"), _) | (_, Some("error")) => (Kind::Error, None),
            (_, Some("float" | "currency")) => (Kind::Number, number),
            (_, Some("percentage")) => (Kind::Percentage, number),
            (_, Some("date")) => (Kind::Date, date),
            (_, Some("time")) => (Kind::Date, time),
            _ => (Kind::Text, string),
        };
        let value = value.unwrap_or_default().into_owned();
        self.cell = Some(OpenCell { kind, value, shown: String::new(), depth: 0, in_paragraph: false });
    }

    fn close_cell(&mut self) -> Result<(), Problem> {
        let Some((kind, text)) = self.cell.take().map(OpenCell::content) else { return Ok(()) };
        let sheet = self.sheets.last_mut().ok_or(Problem::DamagedWorkbook)?;
        sheet.put_block(self.rows.clone(), self.columns.clone(), kind, &text, &mut self.budget).map(drop)
    }
}

fn next_span(previous: &Range<u32>, repeats: Option<&str>) -> Range<u32> {
    let count = repeats.map_or(1, |count| count.parse().unwrap_or(u32::MAX));
    previous.end..previous.end.saturating_add(count)
}

struct OpenCell {
    kind: Kind,
    value: String,
    /// Its own paragraphs: not those of comments or drawings.
    shown: String,
    depth: usize,
    in_paragraph: bool,
}

impl OpenCell {
    fn visit(&mut self, node: Node) {
        match node {
            Node::Open(name, _) => {
                match name {
                    "p" if self.depth == 0 => {
                        self.in_paragraph = true;
                        append(&mut self.shown, "\n");
                    }
                    "s" | "tab" | "line-break" if self.in_paragraph => append(&mut self.shown, " "),
                    _ => {}
                }
                self.depth += 1;
            }
            Node::Close(_) => {
                self.depth -= 1;
                self.in_paragraph &= self.depth > 0;
            }
            Node::Text(piece) if self.in_paragraph => append(&mut self.shown, piece),
            Node::Text(_) => {}
        }
    }

    fn content(self) -> (Kind, String) {
        let Self { kind, value, shown, .. } = self;
        match kind {
            Kind::Error => (kind, shown),
            _ if value.is_empty() => (Kind::Text, shown),
            // An id that is shown as 007 keeps its zeros.
            _ if is_digits(&shown) && shown.trim_start_matches('0') == value => (kind, shown),
            Kind::Number if shown.ends_with('%') => (Kind::Signed, value),
            _ => (kind, value),
        }
    }
}
