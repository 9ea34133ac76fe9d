//! The largest ordinary files, and the costliest that the limits let through.

use poolwise_tables::{Faults, Import, MAX_ROWS, RunContent, column_chooser, read_people, read_run};

use crate::files::{ROSTER, XLSX, Xlsx, lines, ods, record, xls, zipped};
use crate::{MB, Reader, measure, roster, turn};

fn people(file: &[u8]) -> Result<usize, Faults> {
    read_people(file, &[]).map(|people| people.rows.len())
}

fn run(file: &[u8]) -> Result<usize, Faults> {
    read_run(file).map(|run| match run.content {
        RunContent::Readings(readings) => readings.len(),
        RunContent::Results(results) => results.len(),
    })
}

#[track_caller]
fn check(name: &str, read: Reader, file: impl AsRef<[u8]>, expected: &str) {
    measure(name, read, file.as_ref(), expected, 250);
}

#[test]
#[ignore = "slow without --release"]
fn the_largest_ordinary_files_are_read() {
    let _turn = turn();
    let wide = lines(&format!("id,p_healthy{}", ",x".repeat(47)), MAX_ROWS, |n| {
        format!("p{n},0.97{}", ",1.25".repeat(47))
    });
    check("roster of 49 columns", roster, &wide, "200000");
    check("the same in a code page", roster, [b"Espa\xf1a\n", wide.as_bytes()].concat(), "200000");
    let person = |n| format!("{0}{n},u{n}@example.org,{0}{n},{0}", "ñ".repeat(34));
    check("people with long names", people, lines("name,email,student id,group", MAX_ROWS, person), "200000");
    let reading = |n| format!("A1,pool-{n},E,Unknown,Undetermined");
    check("readings", run, lines("Well,Sample,Target,Task,Cq", MAX_ROWS, reading), "200000");

    let strings = lines("<si><t>p_healthy</t></si>", MAX_ROWS, |n| format!("<si><t>Person {n}</t></si>"));
    let rows = lines(r#"<row><c t="s"><v>0</v></c><c><v>1</v></c><c><v>2</v></c></row>"#, MAX_ROWS, |n| {
        let row = n + 2;
        let others: String = ('C'..='T')
            .map(|column| format!(r#"<c r="{column}{row}" s="0"><v>{}.25</v></c>"#, n % 977))
            .collect();
        format!(r#"<row r="{row}"><c><v>0.97</v></c><c t="s"><v>{}</v></c>{others}</row>"#, n + 1)
    });
    check(
        "xlsx of 20 columns",
        roster,
        Xlsx { strings: &[(&strings, 1)], rows: &[(&rows, 1)], ..XLSX }.build(),
        "200000",
    );

    let cell = r#"<table:table-cell office:value-type="float" office:value="0.97" calcext:value-type="float"><text:p>0.97</text:p></table:table-cell>"#;
    let header =
        "<table:table-row><table:table-cell><text:p>p_healthy</text:p></table:table-cell></table:table-row>";
    let row = format!("<table:table-row>{}</table:table-row>", cell.repeat(10));
    check("ods of 10 columns", roster, ods(&[(header, 1), (&row, MAX_ROWS)]), "200000");
}

#[test]
#[ignore = "slow without --release"]
fn the_costliest_workbooks() {
    let _turn = turn();
    let styles = &[("<cellXfs>", 1), ("<xf/>", 30 * MB), ("</cellXfs>", 1)];
    check("30 million styles", roster, Xlsx { styles, ..XLSX }.build(), "TooManyCells");
    check("shared strings", roster, Xlsx { strings: &[("<si/>", 59 * MB)], ..XLSX }.build(), "TooManyCells");
    check("tags", roster, Xlsx { after_rows: &[("<a/>", 74 * MB)], ..XLSX }.build(), "TooManyCells");
    let attributes = format!("<row><c{}/></row>", " a=\"\"".repeat(1_000));
    check("attributes", roster, Xlsx { rows: &[(ROSTER, 1), (&attributes, 59_000)], ..XLSX }.build(), "1");
    let row = format!("<row>{}</row>", "<c><v>0.1234</v></c>".repeat(50));
    check("numbers", roster, Xlsx { rows: &[(&row, 290_000)], ..XLSX }.build(), "TooManyCells");

    let repeated = |text: &str, columns: usize| {
        ods(&[(
            &format!(
                r#"<table:table-row table:number-rows-repeated="199000"><table:table-cell
                table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell></table:table-row>"#
            ),
            1,
        )])
    };
    check("repeated words", run, repeated("ñ", 50), "NoCqColumn");
    check("repeated sentences", run, repeated(&"ǆ".repeat(59), 2), "NoCqColumn");

    let numbers = record(0x00bd, &[&[0; 4][..], &[0, 0, 6, 0, 0, 0].repeat(1_000), &[0; 2]].concat());
    check("xls numbers", roster, xls(&[], &numbers.repeat(8_200)), "MissingColumn");
    let strings = [record(0x00fc, &[0xff; 8]), record(0x003c, &b"\x01\0\0x".repeat(2_000)).repeat(6_100)];
    check("xls shared strings", roster, xls(&strings.concat(), &[]), "TooManyCells");
}

#[test]
#[ignore = "slow without --release"]
fn the_costliest_texts() {
    let _turn = turn();
    check("separators", run, format!("{}\n", ",".repeat(999)).repeat(50_000), "NoResults");
    check("line breaks", run, "\n".repeat(50 * MB), "NoResults");
    check("one cell", run, "x".repeat(50 * MB), "NoCqColumn");
    check("bytes that triple", run, vec![0x80; 50 * MB], "TooManyCells");
    check("cells", roster, format!("{}\n", "1,".repeat(99)).repeat(250_000), "TooManyCells");
    let words = format!("{}abcd\n", "abcd,".repeat(48)).repeat(199_000);
    check("words and no header", run, &words, "NoCqColumn");
    check(
        "words under a header",
        run,
        format!("sample,target,cq{}\n{words}", ",".repeat(46)),
        "TooManyCells",
    );
    let totals = format!("total{}\n", ",1.25".repeat(48)).repeat(199_000);
    check("totals", roster, format!("id,p_healthy{}\n{totals}", ",x".repeat(47)), "0");
    let person = |n| format!("{0}{n},u{n}@example.org,{0}{n}{1}", "n".repeat(55), ",1".repeat(46));
    let list = lines(&format!("name,email,student id{}", ",x".repeat(46)), MAX_ROWS, person);
    check("people and many cells", people, list, "200000");
}

#[test]
#[ignore = "slow without --release"]
fn the_costliest_runs_and_choosers() {
    let _turn = turn();
    let rdml = |pieces: &[(&str, usize)]| {
        let (start, end) = (("<rdml><experiment><run>", 1), ("</run></experiment></rdml>", 1));
        zipped(&[("rdml_data.xml", &[&[start], pieces, &[end]].concat())])
    };
    let name = "x".repeat(1_900);
    let reaction = format!(r#"<react id="1"><sample id="{name}"/><data><tar id="{name}"/></data></react>"#);
    check("RDML reactions", run, rdml(&[(&reaction, 70_000)]), "TooManyCells");
    check("RDML curves", run, rdml(&[("<adp><cyc>1</cyc><fluor>0.5</fluor></adp>", 7 * MB)]), "TooManyCells");

    let header =
        format!("sample{}{}", String::from_iter((0..32).map(|n| format!(",T{n} Ct"))), ",x".repeat(1_500));
    let row = |n| format!("s{n}{}{}", ",30".repeat(32), ",1.25".repeat(1_500));
    check("a column for each target", run, lines(&header, 6_000, row), "TooManyCells");
    check("the most that may have one", run, lines(&header, 200, row), "6400");
    let rows = format!("E,0.0,1{}\n", ",1.25".repeat(46)).repeat(195);
    let block = format!("Sample ID,a\nAnalyte Name,Ct,EndPt{}\n{rows}Detail\n", ",x".repeat(46));
    check("blocks", run, block.repeat(1_000), "195000");

    let chooser: Reader = |file| column_chooser(file, Import::Run).map(|chooser| chooser.tables.len());
    check("chooser", chooser, format!("{}abcd\n\n", "abcd,".repeat(48)).repeat(199_000), "4");
    check("chooser of short rows", chooser, "a\n\n".repeat(1_000_000), "4");
}
