use poolwise_protocol::{ConsentForm, Document, DocumentFault, Settings, Survey};

use crate::languages::languages;

#[test]
fn the_defaults_are_usable() {
    assert_eq!(ConsentForm::parse(ConsentForm::DEFAULT).unwrap().statements.len(), 11);
    assert_eq!(Survey::parse(Survey::DEFAULT).unwrap().questions().count(), 29);
    assert_eq!(Settings::default().faults(), []);
}

#[test]
fn a_file_saved_on_windows_reads_the_same() {
    let saved = format!("\u{feff}{}", Survey::DEFAULT.replace('\n', "\r\n"));
    assert_eq!(Survey::parse(&saved), Survey::parse(Survey::DEFAULT));
}

#[test]
fn a_misspelt_field_is_named_with_its_line() {
    let faults =
        ConsentForm::parse_new("[[statement]]\nen = 'Yes'\nsp = 'Sí'", &languages(["en", "es"])).unwrap_err();
    assert!(matches!(&faults[..], [DocumentFault::Syntax { line: 3, reason }] if reason.contains("sp")));
}

#[test]
fn all_faults_of_a_survey_come_at_once() {
    let source = "[[page]]
        title = { en = 'A', es = '' }
        question = [
          { key = 'a', text = { en = 'A', es = 'A' }, kind = 'scale', min = 1, max = 7, component = 'social', points = 'value' },
          { key = 'a', text = { en = 'A', es = 'A' }, kind = 'choice' },
        ]";
    let key = || "a".to_owned();
    let expected = vec![
        DocumentFault::Untranslated { place: "page 1".into(), languages: languages(["es"]).into() },
        DocumentFault::BadPoints { key: key() },
        DocumentFault::BadKey { key: key() },
        DocumentFault::BadAnswers { key: key() },
    ];
    assert_eq!(Survey::parse_new(source, &languages(["en", "es"])), Err(expected));
}

#[test]
fn an_answer_carries_over_to_another_version_only_on_the_same_scale() {
    let old = Survey::parse(Survey::DEFAULT).unwrap();
    let wider = Survey::DEFAULT.replace("max = 50", "max = 60");
    let new = wider.replace("max = 10\nlow = { en = \"Very little", "max = 7\nlow = { en = \"Very little");
    let answers = [("dependants", "2"), ("gender", "male"), ("learning", "4"), ("stress_1", "5")];
    let answers = answers.map(|(key, answer)| (key.into(), answer.into())).into();
    let kept = Survey::parse(&new).unwrap().carry_over(&old, answers);
    assert_eq!(Vec::from_iter(kept.keys()), ["dependants", "gender", "stress_1"]);
}
