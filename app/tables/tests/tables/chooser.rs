//! Columns that the user points at, in every import.

use poolwise_tables::{
    AnswerColumns, Asked, ColumnChoice, Faults, Given, HeaderRow, Import, Layout, Picks, Problem, RunContent,
    column_chooser, read_answers_as, read_people, read_people_as, read_roster_as, read_run, read_run_as,
    read_week_roster_as,
};

use crate::{fixture, join, summary};

fn likeliest(file: &[u8], import: Import) -> HeaderRow {
    column_chooser(file, import).expect("the file opens").tables.remove(0)
}

fn headings(table: &HeaderRow) -> String {
    join(table.headings.iter().map(|heading| format!("{}={}", heading.text, heading.example)))
}

#[test]
fn known_columns_are_filled_in_and_numeric_headers_are_offered() {
    let file = b"Week 37\nid;2025;2026;Tuesday\na;1,5;0,25;3\nb;2,5;0,5;\n";
    let mut table = likeliest(file, Import::Roster);
    assert_eq!((table.row, &*headings(&table)), (2, "id=a; 2025=1,5; 2026=0,25; Tuesday=3"));
    assert_eq!(
        ["id", "tokens_tue", "utility"].map(|field| table.heading_of(field)),
        [Some("id"), Some("Tuesday"), None]
    );
    assert_eq!(summary(&read_roster_as(file, &table.choice).unwrap_err()), "2 MissingColumn");

    table.choice.set("utility", &[1]).set("p_infected", &[2]);
    let people = read_roster_as(file, &table.choice).unwrap().people;
    assert_eq!(
        join(people.iter().map(|p| format!("{} {} {}", p.id, p.utility, p.p_healthy))),
        "a 1.5 0.75; b 2.5 0.5"
    );
    assert_eq!(read_week_roster_as(file, &table.choice).unwrap().tokens, [[3.0], [0.0]]);
}

#[test]
fn the_sheet_with_known_columns_beats_a_wider_one_and_the_other_can_be_chosen() {
    let file = fixture("ordinary/qpcr/ariamx.xlsx");
    let tables = column_chooser(&file, Import::Roster).unwrap().tables;
    assert_eq!(Vec::from_iter(tables.iter().take(2).map(|table| table.headings.len())), [7, 6]);
    let mut choice = tables[1].choice.clone();
    choice.set("sample", &[2]).set("target", &[4]).set("Cq", &[5]).set("well", &[0]).set("task", &[1]);
    assert_eq!(read_run_as(&file, &choice).unwrap().content, read_run(&file).unwrap().content);

    let table = likeliest(&fixture("workbook.xlsx"), Import::Roster);
    assert_eq!(read_roster_as(&fixture("workbook.xlsx"), &table.choice).unwrap().people.len(), 12);
}

#[test]
fn a_stored_choice_reads_next_week_s_export_and_no_other() {
    let file = b"Made-up cycler\n\nCup,Specimen,Kind,Gene A,Gene B\nA1,p1,Unknown,30.5,-\nA2,w,NTC,-,-\n";
    assert_eq!(summary(&read_run(file).unwrap_err()), "NoCqColumn");
    let mut choice = likeliest(file, Import::Run).choice;
    choice.set("well", &[0]).set("sample", &[1]).set("task", &[2]).set("Cq by target", &[3, 4]);
    let stored: ColumnChoice = serde_json::from_str(&serde_json::to_string(&choice).unwrap()).unwrap();

    let run = read_run_as(b"CUP;Specimen;Kind;Gene A;Gene B\nB1;p2;NTC;-;28,25\n", &stored).unwrap();
    let RunContent::Readings(readings) = run.content else { panic!("no readings") };
    let shown = join(readings.iter().map(|r| format!("{} {} {:?} {:?}", r.sample, r.target, r.cq, r.role)));
    assert_eq!(shown, "p2 Gene A None NoTemplateControl; p2 Gene B Some(28.25) NoTemplateControl");
    assert_eq!(run.layout, Layout::Chosen);
    let swapped = b"Cup,Specimen,Kind,Gene B,Gene A\nA1,p1,Unknown,30.5,-\n";
    assert_eq!(summary(&read_run_as(swapped, &stored).unwrap_err()), "OtherHeader");
    for (field, place) in [("omit", 9), ("colour", 2)] {
        assert_eq!(
            summary(&read_run_as(file, choice.clone().set(field, &[place])).unwrap_err()),
            "UnusableChoice"
        );
    }
}

/// The value is FNV-1a of `a\nb\n`, computed elsewhere. Stored choices depend on it.
#[test]
fn a_signature_never_changes() {
    assert_eq!(likeliest(b"A,b\n1,2\n", Import::Run).choice.signature, "78ed6781f136a14e");
}

#[test]
fn a_list_of_people_says_what_it_took_and_can_be_told_otherwise() {
    let file = fixture("ordinary/people/microsoft-forms.xlsx");
    let mut header = read_people(&file, &crate::languages(&["en", "es"])).unwrap().header;
    assert_eq!(header, likeliest(&file, Import::People));
    assert_eq!(
        ["group", "institutional_id"].map(|field| header.heading_of(field)),
        [Some("Department"), None]
    );
    header.choice.set("institutional_id", &[0]).set("group", &[]);
    let person = read_people_as(&file, &header.choice, &[]).unwrap().rows.remove(1);
    assert_eq!((person.institutional_id.as_deref(), person.group), (Some("2"), None));
}

#[test]
fn answers_can_be_pointed_at() {
    let (file, asked) = (b"Who,Q1\ns1,23\n", [Asked { key: "age", given: Given::Number }]);
    let mut choice = likeliest(file, Import::Answers(&asked)).choice;
    choice.set("id", &[0]).set("age", &[1]);
    let sheet =
        read_answers_as(file, &asked, AnswerColumns::Chosen(&choice), |_, text| Ok(text.into())).unwrap();
    assert_eq!(sheet.people, [("s1".into(), [("age".into(), "23".into())].into())]);
}

#[test]
fn picks_replace_the_known_columns_and_a_wrong_one_is_refused_under_its_own_header() {
    let file = b"Week 37\nBadge;utility;Need;Exposure (%)\n007;9;1,5;2,5\nx;9;3;10\n";
    let read = |places: &[(&str, usize)]| {
        let mut chooser = column_chooser(file, Import::Roster).unwrap();
        chooser.pick(&Picks {
            table: 0,
            places: places.iter().map(|&(key, place)| (key.into(), place)).collect(),
        });
        let roster = read_roster_as(file, chooser.choice().unwrap())?;
        Ok(join(roster.people.iter().map(|p| format!("{} {} {}", p.id, p.utility, p.p_healthy))))
    };
    assert_eq!(read(&[("id", 0), ("utility", 2), ("p_infected", 3)]), Ok("007 1.5 0.975; x 3 0.9".into()));
    assert_eq!(read(&[("p_healthy", 3)]), Ok("3 1 0.025; 4 1 0.1".into()));
    let faults: Faults = read(&[("utility", 0), ("p_infected", 3)]).unwrap_err();
    assert_eq!((faults.faults[0].row, faults.faults[0].column.as_deref()), (Some(4), Some("Badge")));
    assert_eq!(read(&[("id", 3), ("p_infected", 3)]).unwrap_err().faults[0].problem, Problem::UnusableChoice);
}

#[test]
fn an_instruments_channels_and_words_are_kept_when_its_columns_are_chosen() {
    for name in ["rotor-gene.csv", "genexpert.csv", "lightcycler-480-one-channel.txt", "smart-cycler.csv"] {
        let file = fixture(&format!("ordinary/qpcr/{name}"));
        let chosen = read_run_as(&file, &likeliest(&file, Import::Run).choice).unwrap();
        assert_eq!(chosen.content, read_run(&file).unwrap().content, "{name}");
    }
}

#[test]
fn a_bare_id_is_not_filled_in_for_a_list_that_cannot_be_read_yet() {
    for (heading, taken) in [("ID", None), ("Student ID", Some("Student ID"))] {
        let file =
            format!("{heading},Completion time,Name,Where to write\n1,today,Ana Sol,ana@example.org\n");
        assert_eq!(likeliest(file.as_bytes(), Import::People).heading_of("institutional_id"), taken);
    }
}
