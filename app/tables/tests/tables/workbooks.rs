use std::io::{Cursor, Read, Write};

use zip::{CompressionMethod, ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::{TWELVE, check, fixture};

/// A zipped fixture with one of its parts rewritten.
pub fn edited(name: &str, part: &str, edit: impl Fn(Vec<u8>) -> Vec<u8>) -> Vec<u8> {
    let rewrite = || -> zip::result::ZipResult<_> {
        let mut source = ZipArchive::new(Cursor::new(fixture(name)))?;
        let mut target = ZipWriter::new(Cursor::new(Vec::new()));
        let mut content = Vec::new();
        source.by_name(part)?.read_to_end(&mut content)?;
        let place = source.index_for_name(part);
        for index in (0..source.len()).filter(|&index| Some(index) != place) {
            target.raw_copy_file(source.by_index(index)?)?;
        }
        target
            .start_file(part, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        target.write_all(&edit(content))?;
        Ok(target.finish()?.into_inner())
    };
    rewrite().expect("the fixture has this part")
}

fn inserted(name: &str, part: &str, before: &str, xml: &str) -> Vec<u8> {
    edited(name, part, |content| {
        let content = String::from_utf8_lossy(&content);
        assert!(content.contains(before));
        content.replacen(before, &format!("{xml}{before}"), 1).into_bytes()
    })
}

#[test]
fn a_cell_in_the_far_corner_costs_nothing() {
    let row = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    check(inserted("workbook.xlsx", "xl/worksheets/sheet2.xml", "</sheetData>", row), TWELVE);
}

#[test]
fn huge_repeats_of_a_filled_cell_are_refused() {
    let row = r#"<table:table-row table:number-rows-repeated="1000000"><table:table-cell
        table:number-columns-repeated="16000"><text:p>x</text:p></table:table-cell></table:table-row>"#;
    check(inserted("percent.ods", "content.xml", "</table:table>", row), "TooManyCells");
}

#[test]
fn unpacked_sizes_must_be_small_and_true() {
    for (size, problem) in [(1_u32 << 30, "TooManyCells"), (10, "DamagedWorkbook")] {
        let mut file = fixture("workbook.xlsx");
        let entry = file.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
        file[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        check(file, problem);
    }
}

#[test]
fn passwords_and_other_documents_are_named() {
    let manifest = "META-INF/manifest.xml";
    check(
        inserted("percent.ods", manifest, "</manifest:manifest>", "<manifest:encryption-data/>"),
        "PasswordProtected",
    );
    check(
        edited("percent.ods", "mimetype", |_| b"application/vnd.oasis.opendocument.text".into()),
        "NotATable",
    );
    for (stream, content, problem) in [
        ("EncryptedPackage", &b""[..], "PasswordProtected"),
        ("Workbook", b"\x2f\0\x02\0\x01\0", "PasswordProtected"),
        ("WordDocument", b"", "NotATable"),
    ] {
        let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        file.create_stream(stream).unwrap().write_all(content).unwrap();
        check(file.into_inner().into_inner(), problem);
    }
}

#[test]
fn a_bare_fraction_among_formatted_percentages_is_ambiguous() {
    let row = r#"<row r="14"><c r="A14"><v>1</v></c><c r="B14"><v>1</v></c><c r="C14"><v>0.5</v></c></row>"#;
    check(
        inserted("percent.xlsx", "xl/worksheets/sheet1.xml", "</sheetData>", row),
        "14 AmbiguousPercentage",
    );
}

/// The fixture has a hidden sheet, rich and wide text that spans records, and a far corner cell.
#[test]
fn xls_cells_of_every_kind() {
    check(
        fixture("faulty.xls"),
        "2 DateCell; 3 ErrorCell; 5 AboveLimit; 6 NotANumber; 7 Negative; 8 Repeated",
    );
}

#[test]
fn a_formula_without_a_saved_value_is_no_empty_cell() {
    let with = |cell: &str| {
        let row = format!(r#"<row r="14"><c r="A14"><v>1</v></c><c r="B14"><v>1</v></c>{cell}</row>"#);
        inserted("percent.xlsx", "xl/worksheets/sheet1.xml", "</sheetData>", &row)
    };
    check(with(r#"<c r="C14"><f>1/2</f><v></v></c>"#), "14 Uncalculated");
    check(with(r#"<c r="C14"><f>1/2</f></c>"#), "14 Uncalculated");
    check(with(r#"<c r="C14" t="str"><f>""</f><v></v></c>"#), "14 MissingValue");
    let filled_down = r#"<row r="14"><c r="C14"><f>1/2</f></c><c r="D14"><f>1/2</f></c></row>"#;
    check(inserted("percent.xlsx", "xl/worksheets/sheet1.xml", "</sheetData>", filled_down), TWELVE);
}

#[test]
fn a_percent_sign_that_is_only_a_label_counts_as_shown() {
    check(fixture("labelled-percent.xlsx"), "a 2 0.995; b 3 0.98");
    let cell = |value, shown| {
        format!(
            r#"<table:table-cell office:value-type="float" office:value="{value}"><text:p>{shown}</text:p></table:table-cell>"#
        )
    };
    let row =
        format!("<table:table-row>{}{}{}</table:table-row>", cell(1, "1"), cell(2, "2"), cell(50, "50%"));
    check(inserted("percent.ods", "content.xml", "</table:table>", &row), &format!("{TWELVE}; 1 2 0.5"));
}
