//! OpenDocument spreadsheets.
//!
//! calamine drops the percentage type and expands repeated empty cells, so that a file of a few
//! hundred bytes could ask for gigabytes. Here a repeat is only a count until its cell is filled.

use std::{
    io::{BufRead, BufReader, Read},
    ops::Range,
};

use quick_xml::{
    Reader, XmlVersion,
    escape::unescape,
    events::{BytesStart, Event},
};

use super::{Archive, MAX_SHEETS, damaged};
use crate::{
    Problem,
    sheet::{Budget, Kind, Sheet},
    text::{is_digits, trim},
};

pub(super) fn read(archive: &mut Archive) -> Result<Vec<Sheet>, Problem> {
    if start_of(archive, "META-INF/manifest.xml").contains("encryption-data") {
        return Err(Problem::PasswordProtected);
    }
    if !start_of(archive, "mimetype").contains("spreadsheet") {
        return Err(Problem::NotATable);
    }
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut xml = Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    read_sheets(&mut xml)
}

/// Empty if the archive has no such part.
fn start_of(archive: &mut Archive, name: &str) -> String {
    let mut bytes = Vec::new();
    match archive.by_name(name).map(|part| part.take(65_536).read_to_end(&mut bytes)) {
        Ok(Ok(_)) => String::from_utf8_lossy(&bytes).into_owned(),
        _ => String::new(),
    }
}

fn read_sheets(xml: &mut Reader<impl BufRead>) -> Result<Vec<Sheet>, Problem> {
    let mut sheets = Vec::new();
    let mut budget = Budget::new();
    let (mut rows, mut columns) = (0..0, 0..0);
    let (mut buffer, mut cell_buffer) = (Vec::new(), Vec::new());
    loop {
        buffer.clear();
        let element = match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => element,
            Event::End(element) if element.name().as_ref() == "office:spreadsheet" => break,
            Event::Eof => return Err(Problem::DamagedWorkbook),
            _ => continue,
        };
        match element.name().as_ref() {
            "table:table" if sheets.len() == MAX_SHEETS => return Err(Problem::TooManyCells),
            "table:table" => {
                sheets.push(Sheet::named(&attribute(&element, "table:name").unwrap_or_default(), false));
                rows = 0..0;
            }
            "table:table-row" => {
                rows = next_span(&rows, &element, "table:number-rows-repeated");
                columns = 0..0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                columns = next_span(&columns, &element, "table:number-columns-repeated");
                let (kind, text) = describe(&element, shown_text(xml, &mut cell_buffer)?);
                let text = trim(&text);
                if !text.is_empty() {
                    if rows.is_empty() || columns.is_empty() {
                        return Err(Problem::DamagedWorkbook);
                    }
                    budget.spend(rows.len().saturating_mul(columns.len()), text.len())?;
                    let sheet = sheets.last_mut().ok_or(Problem::DamagedWorkbook)?;
                    sheet.put_block(rows.clone(), columns.clone(), kind, text);
                }
            }
            _ => {}
        }
    }
    Ok(sheets.into_iter().map(Sheet::sorted).collect())
}

fn next_span(previous: &Range<u32>, element: &BytesStart, repeats: &str) -> Range<u32> {
    let count = attribute(element, repeats).map_or(1, |count| count.parse().unwrap_or(u32::MAX));
    previous.end..previous.end.saturating_add(count)
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let attribute = element.try_get_attribute(name).ok()??;
    Some(attribute.normalized_value(XmlVersion::Explicit1_0).ok()?.into_owned())
}

fn describe(cell: &BytesStart, shown: String) -> (Kind, String) {
    if attribute(cell, "calcext:value-type").as_deref() == Some("error") {
        return (Kind::Error, shown);
    }
    let (kind, source) = match attribute(cell, "office:value-type").as_deref() {
        Some("float" | "currency") => (Kind::Number, "office:value"),
        Some("percentage") => (Kind::Percentage, "office:value"),
        Some("date") => (Kind::Date, "office:date-value"),
        Some("time") => (Kind::Date, "office:time-value"),
        Some("error") => return (Kind::Error, shown),
        _ => (Kind::Text, "office:string-value"),
    };
    match attribute(cell, source) {
        // An id that is shown as 007 keeps its zeros.
        Some(value) if is_digits(&shown) && shown.trim_start_matches('0') == value => (kind, shown),
        Some(value) if kind == Kind::Number && shown.ends_with('%') => (Kind::Signed, value),
        Some(value) if !value.is_empty() => (kind, value),
        _ => (Kind::Text, shown),
    }
}

/// Reads to the end of a cell, and gives its own paragraphs: not those of comments or drawings.
fn shown_text(xml: &mut Reader<impl BufRead>, buffer: &mut Vec<u8>) -> Result<String, Problem> {
    let mut text = String::new();
    let mut depth = 0_usize;
    let mut in_paragraph = false;
    loop {
        buffer.clear();
        match xml.read_event_into(buffer).map_err(damaged)? {
            Event::Start(element) => {
                match element.name().as_ref() {
                    "text:p" if depth == 0 => {
                        in_paragraph = true;
                        text.extend((!text.is_empty()).then_some('\n'));
                    }
                    "text:s" | "text:tab" | "text:line-break" if in_paragraph => text.push(' '),
                    _ => {}
                }
                depth += 1;
            }
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => {
                depth -= 1;
                in_paragraph &= depth > 0;
            }
            Event::Text(part) if in_paragraph => text.push_str(&part.xml10_content()),
            Event::GeneralRef(entity) if in_paragraph => {
                text.push_str(&unescape(&format!("&{};", entity.xml10_content())).map_err(damaged)?);
            }
            Event::Eof => return Err(Problem::DamagedWorkbook),
            _ => {}
        }
    }
}
