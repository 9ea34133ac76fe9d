use crate::{poolwise, refusal_of, result_of};

fn score(content: &str, flags: &[&str]) -> std::process::Output {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    poolwise(&[&["score", file.path().to_str().unwrap()], flags].concat())
}

#[test]
fn the_reference_answers_score_as_the_reference_says() {
    let scored = result_of(poolwise(&["score", "server/tests/files/answers.csv"]));
    assert_eq!(Vec::from_iter(scored.lines()), Vec::from_iter(include_str!("../files/scores.csv").lines()));
}

#[test]
fn percentages_and_labels_read_however_they_are_written() {
    let scored = result_of(score(
        "ID;Gender;Age;Team time\na;Mujer;25;30,5\nb;FEMALE;25;30,5 %\n",
        &["--prevalence", "17"],
    ));
    // 3 points in one of four components, and a risk of 14% · 17% / 17%.
    assert_eq!(Vec::from_iter(scored.lines().skip(1)), ["a,0.750000,0.8600000", "b,0.750000,0.8600000"]);
}

#[test]
fn all_faults_come_at_once() {
    let message = refusal_of(score("id,ladder,team_time\na,11,50\nb,2,101\nb,2,2\n", &[]));
    for fault in ["row 2, \"ladder\"", "a whole number from 1 to 10", "row 3, \"team_time\"", "row 4, \"id\""]
    {
        assert!(message.contains(fault), "{message}");
    }
}

#[test]
fn a_numbered_choice_may_be_saved_as_a_decimal() {
    let scored = result_of(score("id,home_internet\na,4.0\n", &[]));
    assert!(scored.contains("a,1.000000,"), "{scored}");
}

#[test]
fn shares_that_were_saved_as_fractions_are_not_scored_as_percentages() {
    let message = refusal_of(score("id,team_time\na,0.35\nb,1\n", &[]));
    assert!(message.contains("0.35 could be a fraction or a percentage"), "{message}");
    result_of(score("id,team_time\na,0.35\nb,20\n", &[]));
}
