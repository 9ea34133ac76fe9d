use poolwise_tables::{CsvWriter, Field, read_roster};
use proptest::prelude::*;

use crate::damage::seeded;

#[test]
fn downloads_suit_excel_and_plain_files_suit_scripts() {
    for (mut writer, expected) in
        [(CsvWriter::new(), "\u{feff}Peña,-0.5,7\r\n"), (CsvWriter::plain(), "Peña,-0.5,7\n")]
    {
        writer.row([Field::text("Peña"), Field::number(-0.5), Field::integer(7)]);
        assert_eq!(writer.finish(), expected.as_bytes());
    }
}

#[test]
fn text_never_runs_as_a_formula() {
    for (text, written) in [
        ("=1+1", "'=1+1"),
        ("+52", "'+52"),
        ("-x", "'-x"),
        ("@a", "'@a"),
        (" =1", "' =1"),
        ("\tx", "\"'\tx\""),
        ("\rx", "\"'\rx\""),
        ("a;=1", "\"a;=1\""),
        ("a \"b\"", "\"a \"\"b\"\"\""),
    ] {
        let mut writer = CsvWriter::plain();
        writer.row([Field::text(text)]);
        assert_eq!(String::from_utf8(writer.finish()).unwrap(), format!("{written}\n"));
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn what_is_written_reads_back(
        people in prop::collection::btree_map("[-=+@'\",;|%07añ]{1,5}", (0..10_000_000_u32, 0..=1_000_000_u32), 0..20),
    ) {
        let people: Vec<(String, f64, f64)> =
            people.into_iter().map(|(id, (u, p))| (id, f64::from(u) / 1e3, f64::from(p) / 1e6)).collect();
        let mut writer = CsvWriter::new();
        writer.row(["id", "utility", "p_healthy"].map(Field::text));
        for (id, utility, p_healthy) in &people {
            writer.row([Field::text(id), Field::number(*utility), Field::number(*p_healthy)]);
        }
        let read = read_roster(&writer.finish()).unwrap().people;
        prop_assert_eq!(read.into_iter().map(|p| (p.id, p.utility, p.p_healthy)).collect::<Vec<_>>(), people);
    }
}
