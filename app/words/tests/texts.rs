use poolwise_words::{available, language_name, languages, say, with_code};
use protocol::{ConsentForm, Document, Language, Survey};

fn language(code: &str) -> Language {
    Language::from_code(code).expect("a well-formed tag")
}

#[test]
fn a_count_chooses_the_plural_form() {
    let pools = |count: usize| say!(language("es"), planner.line, count);
    assert_eq!([1, 5, 1_000_000].map(pools), ["Individuales", "Grupos de 5", "Grupos de 1000000"]);
}

#[test]
fn a_value_is_shown_as_it_was_given() {
    for name in ["007", "1.50", "+1", "9007199254740993", "{ $name }", "<b>"] {
        assert_eq!(say!(Language::ENGLISH, site.signed_in_as, name), format!("Account: {name}"));
    }
}

#[test]
fn a_language_without_texts_falls_back_to_english() {
    assert_eq!(say!(language("tlh"), lab.released, count = 1), "1 result is released.");
}

#[test]
fn only_listed_languages_are_available() {
    assert_eq!(available("es-MX").map(language_name).as_deref(), Some("Español"));
    assert_eq!([with_code("es-MX"), available("tlh"), available("")], [None; 3]);
}

#[test]
fn the_default_documents_are_in_every_language() {
    assert_eq!(ConsentForm::parse_new(ConsentForm::DEFAULT, languages()).err(), None);
    assert_eq!(Survey::parse_new(Survey::DEFAULT, languages()).err(), None);
}
