//! Rosters whose columns the user names.

use poolwise_tables::{Mapping, read_headers, read_mapped_roster, read_mapped_week_roster};

const FILE: &[u8] = b"Week 37\nBadge;utility;Need;Exposure (%)\n007;9;1,5;2,5\nx;9;3;10\n";

fn by_exposure() -> Mapping {
    Mapping { probability: "Exposure (%)".into(), ..Mapping::default() }
}

fn people(mapping: &Mapping) -> Vec<String> {
    let roster = read_mapped_roster(FILE, mapping).expect("the file is sound");
    roster.people.iter().map(|p| format!("{} {} {}", p.id, p.utility, p.p_healthy)).collect()
}

#[test]
fn the_headers_are_found_below_a_title() {
    assert_eq!(read_headers(FILE), ["Badge", "utility", "Need", "Exposure (%)"]);
    assert!(read_headers(b"%PDF-1.7").is_empty());
}

#[test]
fn only_the_chosen_columns_are_read() {
    let all = Mapping { id: Some("Badge".into()), utility: Some("Need".into()), ..by_exposure() };
    assert_eq!(people(&all), ["007 1.5 0.975", "x 3 0.9"]);
    assert_eq!(people(&Mapping { is_of_health: true, ..by_exposure() }), ["3 1 0.025", "4 1 0.1"]);
}

#[test]
fn a_wrong_choice_is_refused_under_the_files_own_header() {
    let mapping = Mapping { utility: Some("Badge".into()), ..by_exposure() };
    let faults = read_mapped_roster(FILE, &mapping).expect_err("x is no number").faults;
    assert_eq!((faults[0].row, faults[0].column.as_deref()), (Some(4), Some("Badge")));
}

#[test]
fn tokens_are_read_beside_the_chosen_columns() {
    let week =
        read_mapped_week_roster(b"Exposure (%),Tuesday,Friday\n2,10,\n5,3,7\n", &by_exposure()).unwrap();
    assert_eq!(Vec::from_iter(week.days.iter().map(|day| (day.name, day.offset))), [("tue", 0), ("fri", 3)]);
    assert_eq!(week.tokens, [[10.0, 0.0], [3.0, 7.0]]);
    assert!(read_mapped_week_roster(FILE, &by_exposure()).is_err());
}
