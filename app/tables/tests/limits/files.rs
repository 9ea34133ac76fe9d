//! Builds large files, and small ones that unpack to much.

use std::io::{BufWriter, Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

/// Pieces of text, each with the number of times that it is repeated.
pub type Part<'a> = &'a [(&'a str, usize)];

pub const ROSTER: &str =
    r#"<row><c t="inlineStr"><is><t>p_healthy</t></is></c></row><row><c><v>1</v></c></row>"#;

pub fn zipped(parts: &[(&str, Part)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, pieces) in parts {
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(2))).unwrap();
        let mut part = BufWriter::with_capacity(1 << 16, &mut zip);
        for (text, times) in *pieces {
            (0..*times).for_each(|_| part.write_all(text.as_bytes()).unwrap());
        }
        part.flush().unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn within<'a>(start: &'a str, pieces: Part<'a>, end: &'a str) -> Vec<(&'a str, usize)> {
    [&[(start, 1)], pieces, &[(end, 1)]].concat()
}

/// What goes inside each part of an xlsx workbook.
#[derive(Clone, Copy)]
pub struct Xlsx<'a> {
    pub sheets: usize,
    /// Of the first sheet. The others are blank.
    pub rows: Part<'a>,
    pub after_rows: Part<'a>,
    pub styles: Part<'a>,
    pub strings: Part<'a>,
    pub names: Part<'a>,
    pub relationships: Part<'a>,
}

pub const XLSX: Xlsx = Xlsx {
    sheets: 1,
    rows: &[(ROSTER, 1)],
    after_rows: &[],
    styles: &[],
    strings: &[],
    names: &[],
    relationships: &[],
};

impl Xlsx<'_> {
    pub fn build(self) -> Vec<u8> {
        let link = |id: &str, kind: &str, target: &str| {
            let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
            format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{target}"/>"#)
        };
        let numbers = || 0..self.sheets;
        let sheets: String = numbers().map(|n| format!(r#"<sheet name="s{n}" r:id="r{n}"/>"#)).collect();
        let links: String =
            numbers().map(|n| link(&format!("r{n}"), "worksheet", &format!("worksheets/{n}.xml"))).collect();
        let root = link("r", "officeDocument", "xl/workbook.xml");
        let root = [("<Relationships>", 1), (&root, 1), ("</Relationships>", 1)];
        let (sheets, links) =
            (format!("<workbook><sheets>{sheets}</sheets>"), format!("<Relationships>{links}"));
        let first = [
            within("<worksheet><sheetData>", self.rows, "</sheetData>"),
            within("", self.after_rows, "</worksheet>"),
        ];
        let contents = [
            ("xl/workbook.xml", within(&sheets, self.names, "</workbook>")),
            ("xl/_rels/workbook.xml.rels", within(&links, self.relationships, "</Relationships>")),
            ("xl/styles.xml", within("<styleSheet>", self.styles, "</styleSheet>")),
            ("xl/sharedStrings.xml", within("<sst>", self.strings, "</sst>")),
            ("xl/worksheets/0.xml", first.concat()),
        ];
        let blanks: Vec<String> = numbers().skip(1).map(|n| format!("xl/worksheets/{n}.xml")).collect();
        let mut parts: Vec<(&str, Part)> = vec![("_rels/.rels", &root)];
        parts.extend(contents.iter().map(|(name, pieces)| (*name, &pieces[..])));
        parts.extend(blanks.iter().map(|name| (&**name, &[("<worksheet><sheetData/></worksheet>", 1)][..])));
        zipped(&parts)
    }
}

pub fn ods(rows: Part) -> Vec<u8> {
    let content = within("<office:spreadsheet><table:table>", rows, "</table:table></office:spreadsheet>");
    zipped(&[
        ("mimetype", &[("application/vnd.oasis.opendocument.spreadsheet", 1)]),
        ("content.xml", &content),
    ])
}

pub fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

/// An Excel 97 workbook with these records for all sheets, and these in its one sheet.
pub fn xls(globals: &[u8], cells: &[u8]) -> Vec<u8> {
    let (begin, end) = (record(0x0809, &[0, 6, 5, 0]), record(0x000a, &[]));
    let sheet = |start: usize| record(0x0085, &[&(start as u32).to_le_bytes()[..], b"\0\0\x01\0s"].concat());
    let start = begin.len() + sheet(0).len() + globals.len() + end.len();
    let stream = [&begin, &sheet(start), globals, &end, &begin, cells, &end].concat();
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

/// A header, and a line for each number below `rows`.
pub fn lines(header: &str, rows: usize, line: impl Fn(usize) -> String) -> String {
    (0..rows).fold(format!("{header}\n"), |text, row| text + &line(row) + "\n")
}
