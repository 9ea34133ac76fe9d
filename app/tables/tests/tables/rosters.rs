use poolwise_tables::{Note, read_roster};

use crate::{TWELVE, check, fixture};

#[test]
fn every_saved_form_holds_the_same_people() {
    for name in [
        "clean.csv",
        "excel-spanish.csv",
        "percent.csv",
        "unicode-text.txt",
        "workbook.xlsx",
        "percent.xlsx",
        "percent.xls",
        "percent.ods",
    ] {
        check(fixture(name), TWELVE);
    }
}

#[test]
fn layouts() {
    for file in [
        "id|utility|p_healthy\ra|2.5|0.9\r",
        "sep=;\r\nid;utility;p_healthy\r\na;2,5;0,9",
        "\"sep=:\"\nid:utility:p_healthy\na:2.5:0.9",
        "Staff, north; week 37\n\n,,,\n,id,,utility,p_healthy\n,,,\n,a,,2.5,0.9\n",
        "Risk\nid,utility,p_healthy\na,2.5,0.9,,\n\u{1a}",
        " id , utility , p_healthy \n \"a\" , \"2,5\" ,\u{a0}0.9 \n",
        "id,utility,p_healthy,notes\na,2.5,0.9,\"two\nlines, \"\"quoted\"\"\"\n",
        "id,utility,p_healthy\n# first floor\nid,utility,p_healthy\na,2.5,0.9\n",
        "id,utility,p_healthy\na,2.5,0.9\nTotal,2.5,0.9\nSource: personnel, 2026\n",
        "no,id,utility,p_healthy\n1,a,2.5,0.9\n2,,,\n-----\n",
        "id,utility,p_healthy\na,2.5,0.9\n\nAsk the office about missing staff\n",
    ] {
        check(file, "a 2.5 0.9");
    }
    check("id,utility,p_healthy\n", "");
    check("p_healthy\n0,9\n\n0,8", "2 1 0.9; 4 1 0.8");
}

#[test]
fn headers() {
    for file in [
        "Prob. de estar sano;UTILIDAD;Identificación\n0,9;2;a",
        "PersonID,Utility (points),ProbHealthy\na,2,0.9",
        "id,utility,Probability of infection (0-1)\na,2,0.1",
        "id,utility,pct_infected\na,2,10",
        "name,student id,id,utility,risk,p_healthy\nAna,7,a,2,high,0.9",
        "email,name,utility,p_healthy,p_infected\nx@y.z,a,2,0.9,10%",
        "id,utility,p_healthy,p_infected\na,2,,0.1",
    ] {
        check(file, "a 2 0.9");
    }
}

#[test]
fn ids_stay_text() {
    for (written, id) in [
        ("=\"007\"", "007"),
        ("\"=\"\"007\"\"\"", "007"),
        ("'007", "007"),
        ("'t Hooft", "'t Hooft"),
        ("1.50", "1.50"),
        ("Pen\u{303}a\u{200b}", "Peña"),
        ("\"Bo\" Lee", "\"Bo\" Lee"),
        ("\"Ana\r\nRuiz\"", "Ana Ruiz"),
        ("Media 2", "Media 2"),
    ] {
        check(format!("id,p_healthy\n{written},0.5"), &format!("{id} 1 0.5"));
    }
}

#[test]
fn numbers() {
    for (cells, values) in [
        ("1.234,5;96,9 %", "1234.5 0.969"),
        ("1,234.5;9.69E-1", "1234.5 0.969"),
        ("1\u{a0}234;.5", "1234 0.5"),
        ("1'234'567;1.000", "1234567 1"),
        ("1,234,567;99.125%", "1234567 0.99125"),
        ("1,234;0,5", "1.234 0.5"),
        ("+2;5e−1", "2 0.5"),
        ("-0;0", "0 0"),
        ("0.30000000000000004;1.0000000000000002", "0.3 1"),
    ] {
        check(format!("id;utility;p_healthy\na;{cells}"), &format!("a {values}"));
    }
    check("id,utility,p_healthy\na,1.234,1", "a 1.234 1");
    check("id;utility;p_healthy\na;1.234;1\nb;2,5;1", "a 1234 1; b 2.5 1");
}

#[test]
fn every_spelling_of_a_probability_gives_the_same_bits() {
    let read = |header: &str, spell: fn(u32) -> String| {
        let cells: Vec<String> = (0..10_000).map(spell).collect();
        read_roster(format!("{header}\n{}", cells.join("\n")).as_bytes()).unwrap().people
    };
    let plain = read("p_healthy", |n| format!("0.{n:04}"));
    assert!(plain.iter().zip(0..).all(|(person, n)| person.p_healthy == f64::from(n) / 1e4));
    assert_eq!(plain, read("p_healthy", |n| format!("{}.{:02}%", n / 100, n % 100)));
    assert_eq!(plain, read("p_infected", |n| format!("{}e-4", 10_000 - n)));
    assert_eq!(plain, read("p_infected %", |n| format!("{}e-2", 10_000 - n)));
}

#[test]
fn assumptions_are_noted() {
    let notes = |file: &[u8]| read_roster(file).unwrap().notes;
    assert_eq!(notes(&fixture("clean.csv")), []);
    assert_eq!(notes(b"p_healthy\n0.9"), [Note::NoIdColumn, Note::NoUtilityColumn]);
    assert_eq!(notes(&fixture("percent.xls")), [Note::SheetChosen { name: "Personal".into() }]);
    assert_eq!(notes(&fixture("excel-spanish.csv")), [Note::GuessedEncoding { name: "windows-1252".into() }]);
    assert_eq!(
        notes(b"id,Weight,p_healthy %\na,2,0.9\nTotal,2,"),
        [
            Note::RowSkipped { row: 3, text: "Total".into() },
            Note::ColumnAssumed { column: "Weight".into(), name: "utility".into() },
            Note::SmallPercentages { column: "p_healthy %".into() },
        ]
    );
}

#[test]
fn summaries_are_not_people() {
    for rows in [
        "a,2,0.9\n\nTotal / average,2,0.9",
        "a,2,0.9\nTotal 1 person,2,0.9,-",
        "a,2,0.9\nAvg,2,0.9\nMedian,2,0.9",
        "Total,2,0.9\na,2,0.9",
        "Physics Total,0,0\na,2,0.9\nLaw Total,2,0.9\nAverage,2,0.9,all",
        "Subtotal Physics,0,0\na,2,0.9\nSubtotal Law,2,0.9\nGrand total,2,0.9",
    ] {
        check(format!("id,utility,p_healthy,notes\n{rows}\n"), "a 2 0.9");
    }
    for id in ["AVG-01", "avg@example.org", "total_7"] {
        check(format!("id,p_healthy\n{id},0.5\n"), &format!("{id} 1 0.5"));
    }
    check("n,id,p_healthy\n1,a,0.9\n1,Total,0.9\n", "a 1 0.9");
    check("id,p_healthy\ntotal-7,0.5\nMedia 2,0.8\nMax,0.9\n", "total-7 1 0.5; Media 2 1 0.8; Max 1 0.9");
}

#[test]
fn per_cent_can_be_spelt_out() {
    for header in ["Infection risk (per cent)", "Riesgo de infección (por ciento)", "p_infected (per 100)"] {
        check(format!("id,{header}\na,0.5\n"), "a 1 0.995");
    }
    for header in ["Infection risk (per 14 days)", "p_infected (as per 2021 survey)"] {
        check(format!("id,{header}\na,0.5\n"), "a 1 0.5");
    }
}

#[test]
fn what_may_be_a_slip_gets_a_note() {
    let notes = |file: &str| read_roster(file.as_bytes()).unwrap().notes;
    let split = Note::SplitDecimals { column: "p_infected".into() };
    assert_eq!(notes("id,utility,p_infected,notes\na,2,0,05\nb,3,0,2\n"), [split]);
    assert_eq!(notes("id,utility,p_infected,age\na,2,0,35\nb,3,0.2,41\n"), []);
    assert_eq!(notes("id,utility,p_infected\na,2,0.1\nb,3,0."), [Note::RowBreaksOff { row: 3 }]);
    assert_eq!(notes("id,utility,p_infected,notes\na,2,0.1,x\nb,3,0.2"), []);
}

#[test]
fn required_and_alone_are_yes_or_no_however_that_is_written() {
    let file = "p_healthy;Obligatorio;Test alone\n1;Sí;\n1;no;TRUE\n1;1,0;0\n1;N/A;x\n";
    let roster = read_roster(file.as_bytes()).unwrap();
    let marks: Vec<_> = roster.people.iter().map(|person| (person.required, person.alone)).collect();
    assert_eq!(marks, [(true, false), (false, true), (true, false), (false, true)]);
    check("p_healthy,required\n1,maybe\n1,2\n1,-1\n", "2 NotYesOrNo; 3 NotYesOrNo; 4 NotYesOrNo");
}
