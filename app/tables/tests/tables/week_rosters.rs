//! Rosters with tokens.

use poolwise_tables::{Note, read_week_roster};

use crate::summary;

/// Compares with `day+offset ... [tokens]`, and `?` if the start was assumed, or with the faults.
#[track_caller]
fn check(file: &str, expected: &str) {
    let found = match read_week_roster(file.as_bytes()) {
        Ok(week) => {
            let days: String = week.days.iter().map(|day| format!("{}+{} ", day.name, day.offset)).collect();
            format!("{days}{:?}{}", week.tokens, if week.start_is_assumed { "?" } else { "" })
        }
        Err(faults) => summary(&faults),
    };
    assert_eq!(found, expected);
}

#[test]
fn the_week_starts_with_the_first_column_of_tokens() {
    check("p_healthy,tokens_mon,tokens_wed\n1,2,3\n1,,\n", "mon+0 wed+2 [[2.0, 3.0], [0.0, 0.0]]");
    check("tokens_sat,tokens_sun,p_healthy,tokens_mon\n1,2,1,3\n", "sat+0 sun+1 mon+2 [[1.0, 2.0, 3.0]]");
}

#[test]
fn shuffled_days_start_after_the_longest_break() {
    check("p_healthy,tokens_mon,tokens_sun,tokens_tue\n1,1,2,3\n", "sun+0 mon+1 tue+2 [[2.0, 1.0, 3.0]]?");
}

#[test]
fn days_go_by_their_english_and_spanish_names() {
    check("p sano;Fichas miércoles;Thursday tokens\n0,9;1,5;2\n", "wed+0 thu+1 [[1.5, 2.0]]");
    check("p_healthy,Lunes,Martes\n1,1,2\n", "mon+0 tue+1 [[1.0, 2.0]]");
    check("p_healthy,tokens_mon,Friday\n1,1,remote\n", "mon+0 [[1.0]]");
}

#[test]
fn faults_of_tokens_and_of_people_come_together() {
    check("p_healthy,tokens_mon\n1,-1\n2,many\n", "2 Negative; 3 AboveOne; 3 NotANumber");
    check("id,p_healthy\na,1\n", "1 MissingColumn");
    check("p_healthy,tokens_mon,Tokens Mon\n1,1,1\n", "1 RivalColumns");
}

#[test]
fn no_days_tokens_are_lost_in_silence() {
    check("p_healthy,tokens_mon,tokens_tues,Thurs tokens\n1,2,3,4\n", "mon+0 tue+1 thu+3 [[2.0, 3.0, 4.0]]");
    let notes = |file: &str| read_week_roster(file.as_bytes()).unwrap().roster.notes;
    let misspelt = Note::ColumnIgnored { column: "tokens_teu".into() };
    assert_eq!(notes("id,utility,p_healthy,tokens_mon,tokens_teu,Total tokens\na,1,1,2,3,5\n"), [misspelt]);
    assert_eq!(notes("id,utility,p_healthy,tokens_mon,tokens_tue\na,1,1,0"), [Note::RowBreaksOff { row: 2 }]);
}
