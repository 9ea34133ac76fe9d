use poolwise_tables::read_run;

use super::{describe, readings};
use crate::{join, summary, workbooks::edited};

fn rdml(xml: &str) -> Vec<u8> {
    edited("ordinary/qpcr/run.rdml", "rdml_data.xml", |_| xml.into())
}

fn run(columns: usize, reaction: &str, sample: &str, data: &str) -> String {
    format!(
        r#"<run id="r"><pcrFormat><rows>16</rows><columns>{columns}</columns></pcrFormat>
        <react id="{reaction}"><sample id="{sample}"/><data>{data}</data></react></run>"#
    )
}

fn file(samples: &str, runs: &[String]) -> Vec<u8> {
    rdml(&format!("<rdml>{samples}<experiment>{}</experiment></rdml>", runs.concat()))
}

#[test]
fn wells_types_and_exclusions() {
    let samples = r#"<sample id="w"><type targetId="E">ntc</type></sample>
        <sample id="90bcd78f-1112-4b79-2b3c-79d9b2013280"><description>R&amp;D</description><type>pos</type></sample>"#;
    let runs = [
        run(24, "26", "w", r#"<tar id="E"/><cq>-1.0</cq>"#),
        run(24, "26", "w", r#"<tar id="N"/><cq>31.5</cq><excl>bubble</excl>"#),
        run(1, "72", "a", r#"<tar id="E"/><cq>NaN</cq>"#),
        run(
            0,
            "H12",
            "90bcd78f-1112-4b79-2b3c-79d9b2013280",
            r#"<tar id="E"/><cq>20</cq><excl>false</excl>"#,
        ),
    ];
    let expected = "B2 w E - NoTemplateControl; B2 w N 31.5 omitted; a E -; H12 R&D E 20 PositiveControl";
    assert_eq!(join(readings(file(samples, &runs)).iter().map(describe)), expected);
}

#[test]
fn several_plates_and_other_files_are_refused() {
    let first = || run(12, "1", "a", r#"<tar id="E"/>"#);
    for (file, fault) in [
        (file("", &[first(), first()]), "SeveralPlates"),
        (file("", &[first(), run(12, "1", "b", r#"<tar id="N"/>"#)]), "SeveralPlates"),
        (file("", &[run(12, "1", "a", r#"<tar id="E"/><cq>-5</cq>"#)]), "3 NotACq"),
        (file("", &[]), "NoResults"),
        (file(&r#"<sample id="a"/>"#.repeat(25_001), &[]), "TooManyCells"),
        (rdml("<rdml><experiment>"), "DamagedWorkbook"),
        (rdml("<html/>"), "NotATable"),
    ] {
        assert_eq!(summary(&read_run(&file).unwrap_err()), fault);
    }
}
