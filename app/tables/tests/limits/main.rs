//! Every file is read or refused in bounded memory, whichever of its parts is large.
//!
//! The files at the full limits are slow to build without optimisation. This runs them too, and
//! prints each one's processor time and peak:
//!
//! `cargo test --release -p poolwise-tables --test limits -- --include-ignored --nocapture`

#![cfg(test)]

mod files;
mod full_size;

use std::alloc::System;
use std::sync::{Mutex, MutexGuard};

use files::{XLSX, Xlsx, ods, record, xls, zipped};
use peakmem_alloc::{INSTRUMENTED_SYSTEM, PeakMemAlloc, PeakMemAllocTrait};
use poolwise_tables::{Faults, MAX_FILE_BYTES, read_roster};

#[global_allocator]
static ALLOCATOR: &PeakMemAlloc<System> = &INSTRUMENTED_SYSTEM;

const MB: usize = 1_000_000;

/// The allocator counts all threads together, so the tests take turns.
fn turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
}

type Reader = fn(&[u8]) -> Result<usize, Faults>;

fn roster(file: &[u8]) -> Result<usize, Faults> {
    read_roster(file).map(|roster| roster.people.len())
}

/// Of this thread, so that other work on the machine does not count. It is 0 except on Linux.
fn cpu_seconds() -> f64 {
    let statistics = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    statistics.split(' ').next().and_then(|nanoseconds| nanoseconds.parse().ok()).unwrap_or(0.0) / 1e9
}

/// `expected` is the number of rows, or the first problem. The peak is without the file itself.
#[track_caller]
fn measure(name: &str, read: Reader, file: &[u8], expected: &str, most_mb: usize) {
    assert!(file.len() <= MAX_FILE_BYTES, "{name} has {} bytes", file.len());
    let start = cpu_seconds();
    ALLOCATOR.reset_peak_memory();
    let found = read(file).map_or_else(|faults| format!("{:?}", faults.faults[0].problem), |n| n.to_string());
    let (peak, seconds) = (ALLOCATOR.get_peak_memory() / MB, cpu_seconds() - start);
    println!("{name}: {} kB, {seconds:.2} s, {peak} MB, {found:.30}", file.len() / 1000);
    assert_eq!(found.split(' ').next(), Some(expected), "{name}");
    assert!(peak <= most_mb, "{name} took {peak} MB");
}

#[track_caller]
fn check(name: &str, file: Vec<u8>, expected: &str) {
    measure(name, roster, &file, expected, 20);
}

#[test]
fn styles_and_formats_are_counted() {
    let _turn = turn();
    let styles =
        |count| Xlsx { styles: &[("<cellXfs>", 1), ("<xf/>", count), ("</cellXfs>", 1)], ..XLSX }.build();
    check("as many styles as Excel allows", styles(65_490), "1");
    check("styles", styles(300_000), "TooManyCells");
    let formats: String =
        (0..300_000).map(|id| format!(r#"<numFmt numFmtId="{id}" formatCode="0"/>"#)).collect();
    let styles = &[("<numFmts>", 1), (&*formats, 1), ("</numFmts>", 1)];
    check("formats", Xlsx { styles, ..XLSX }.build(), "TooManyCells");
    check("xls styles", xls(&record(0x00e0, &[0; 4]).repeat(300_000), &[]), "TooManyCells");
}

#[test]
fn sheets_and_parts_are_counted() {
    let _turn = turn();
    let styles = &[("<cellXfs>", 1), ("<xf/>", 60_000), ("</cellXfs>", 1)];
    check("blank sheets", Xlsx { sheets: 1_000, styles, ..XLSX }.build(), "1");
    check("sheets", Xlsx { sheets: 1_001, ..XLSX }.build(), "TooManyCells");
    let names = &[(r#"<sheets><sheet name="again" r:id="r0"/></sheets>"#, 999)];
    check("one sheet many times", Xlsx { names, ..XLSX }.build(), "DamagedWorkbook");
    let relationships = &[(r#"<Relationship Id="x" Type="y" Target="z"/>"#, 20_000)];
    check("relationships", Xlsx { relationships, ..XLSX }.build(), "TooManyCells");
    check("parts", [zipped(&[("a", &[])]), b"PK\x01\x02".repeat(20_000)].concat(), "TooManyCells");
}

#[test]
fn what_is_not_read_is_not_kept() {
    let _turn = turn();
    let names = &[(r#"<definedName name="n">s0!A1</definedName>"#, 400_000)];
    check("defined names", Xlsx { names, ..XLSX }.build(), "1");
    check(
        "merged cells",
        Xlsx { after_rows: &[(r#"<mergeCell ref="A1:B2"/>"#, 400_000)], ..XLSX }.build(),
        "1",
    );
    check("empty shared strings", Xlsx { strings: &[("<si><t/></si>", 900_000)], ..XLSX }.build(), "1");
}

#[test]
fn one_token_and_one_cell_are_bounded() {
    let _turn = turn();
    let long = "x".repeat(1_000);
    for (start, end) in [("<!--", "-->"), ("<a b=\"", "\"/>"), ("<a>", "</a>"), ("<![CDATA[", "]]>")] {
        let token = &[(start, 1), (&*long, 6_000), (end, 1)];
        check(start, Xlsx { after_rows: token, ..XLSX }.build(), "TooManyCells");
        check(start, ods(token), "TooManyCells");
    }
    check("nesting", Xlsx { after_rows: &[("<a>", 100_000)], ..XLSX }.build(), "TooManyCells");
    let paragraph = format!("<text:p>{long}</text:p>");
    let cell = &[
        ("<table:table-row><table:table-cell>", 1),
        (&*paragraph, 25_000),
        ("</table:table-cell></table:table-row>", 1),
    ];
    check("paragraphs", ods(cell), "MissingColumn");
}

#[test]
fn a_long_shared_string_is_not_copied_whole_into_each_cell() {
    let _turn = turn();
    let strings = &[("<si><t>", 1), ("xxxxxxxxxx", 3_000), ("</t></si>", 1)];
    let rows = &[(r#"<row><c t="s"><v>0</v></c></row>"#, 3_000)];
    check("one long string", Xlsx { strings, rows, ..XLSX }.build(), "MissingColumn");
}

/// The table of sectors lists one sector again and again.
#[test]
fn the_container_of_an_xls_file_cannot_multiply_itself() {
    let _turn = turn();
    let mut file = xls(&[], &[]);
    let (first, added) = (file.len() as u32 / 4096 - 1, 20);
    file[68..72].copy_from_slice(&first.to_le_bytes());
    file[72..76].copy_from_slice(&u32::to_le_bytes(added));
    file[76..512].fill(0);
    for sector in 1..=added {
        file.extend([1, 0, 0, 0].repeat(1_023));
        file.extend(if sector == added { 0xffff_fffe } else { first + sector }.to_le_bytes());
    }
    check("sectors", file, "DamagedWorkbook");
}
