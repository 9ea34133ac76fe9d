use encoding_rs::{MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use crate::{TWELVE, check, fixture};

#[test]
fn unicode_with_and_without_a_mark() {
    let clean = String::from_utf8(fixture("clean.csv")).unwrap();
    for text in [format!("\u{feff}{clean}"), clean] {
        check(&text, TWELVE);
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            check(text.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>(), TWELVE);
        }
        for to_bytes in [u32::to_le_bytes, u32::to_be_bytes] {
            check(text.chars().map(u32::from).flat_map(to_bytes).collect::<Vec<_>>(), TWELVE);
        }
    }
}

#[test]
fn code_pages() {
    for (encoding, id) in [
        (WINDOWS_1252, "Peña"),
        (WINDOWS_1252, "Ángel Muñoz"),
        (WINDOWS_1252, "O’Brien"),
        (WINDOWS_1252, "Ana’s"),
        (WINDOWS_1252, "Nº 5 – Müller"),
        (MACINTOSH, "Núñez"),
        (MACINTOSH, "José García"),
        (WINDOWS_1250, "Michał Wałęsa"),
        (WINDOWS_1251, "Иван Петров"),
        (SHIFT_JIS, "やまだ たろう"),
    ] {
        check(encoding.encode(&format!("id,p_healthy\n{id},1\n")).0, &format!("{id} 1 1"));
    }
    check(b"id,p_healthy\nN\xa3\xa4ez,1\n", "Núñez 1 1");
}

#[test]
fn a_bad_byte_in_utf8_matters_only_in_a_cell_that_is_used() {
    check(b"id,p_healthy,notes\nPe\xc3\xb1a,1,\xff", "Peña 1 1");
    check(b"id,p_healthy\nPe\xc3\xb1a,1\nMu\xf1oz,1", "3 BrokenText");
}
