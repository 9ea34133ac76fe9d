use poolwise_protocol::{ConsentForm, Document, DocumentFault, Language, Settings, Survey, Text};

pub fn languages<const N: usize>(codes: [&str; N]) -> [Language; N] {
    codes.map(|code| Language::from_code(code).unwrap())
}

const CONSENT: &str = "statement = [{ en = 'Yes', fr = 'Oui' }]
    [[section]]
    heading = { en = 'Why', fr = 'Pourquoi' }
    body = { en = 'Because', fr = 'Parce que' }";

#[test]
fn a_tag_is_written_one_way() {
    for (given, code) in
        [("ES", "es"), ("pt-br", "pt-BR"), ("ZH-HANT-tw", "zh-Hant-TW"), ("es-419", "es-419")]
    {
        assert_eq!(Language::from_code(given).unwrap().code(), code);
    }
    for junk in ["", "e", "english", "en-", "en_GB", "é", "en-éé", "../en", "en-Latn-Latn-GB"] {
        assert_eq!(Language::from_code(junk), None, "{junk}");
    }
}

#[test]
fn a_stored_text_keeps_a_third_language_and_falls_back() {
    let [spanish, french, german] = languages(["es", "fr", "de"]);
    let mut text: Text = serde_json::from_str(r#"{"en":"Rest","es":""}"#).unwrap();
    text.set(french, "Repos");
    assert_eq!(serde_json::to_string(&text).unwrap(), r#"{"en":"Rest","es":"","fr":"Repos"}"#);
    assert_eq!([french, german, spanish].map(|language| text.get(language)), ["Repos", "Rest", ""]);
    assert_eq!(Text::from_iter([(french, "Repos")]).get(german), "Repos");
}

#[test]
fn settings_stay_readable_in_any_language() {
    let [french] = languages(["fr"]);
    let advice = Text::from_iter([(french, "Repos")]);
    let settings = Settings { language: french, advice, ..Settings::default() };
    let stored = serde_json::to_string(&settings).unwrap();
    assert!(stored.contains(r#""language":"fr""#));
    assert_eq!(serde_json::from_str::<Settings>(&stored).unwrap(), settings);
}

#[test]
fn a_stored_document_opens_whichever_languages_are_on_offer_today() {
    let [spanish, french] = languages(["es", "fr"]);
    let statement = &ConsentForm::parse(CONSENT).unwrap().statements[0];
    assert_eq!([statement.get(french), statement.get(spanish)], ["Oui", "Yes"]);
}

#[test]
fn a_new_document_is_told_which_languages_it_lacks() {
    assert!(ConsentForm::parse_new(CONSENT, &languages(["en", "fr"])).is_ok());
    let lacking = |place: &str| DocumentFault::Untranslated {
        place: place.into(),
        languages: languages(["es"]).into(),
    };
    let faults = ConsentForm::parse_new(CONSENT, &languages(["en", "es", "fr"]));
    assert_eq!(faults, Err(vec![lacking("section 1"), lacking("statement 1")]));
}

#[test]
fn a_choice_has_its_label_in_any_language_and_no_stray_field() {
    let survey = |extra: &str| {
        Survey::parse(&format!(
            "[[page]]
            title.en = 'A'
            [[page.question]]
            key = 'a'
            text.en = 'A'
            kind = 'choice'
            choices = [{{ value = 'y', en = 'Yes', fr = 'Oui' }}, {{ value = 'n', en = 'No'{extra} }}]"
        ))
    };
    assert_eq!(survey("").unwrap().pages[0].questions[0].accept("oui"), Ok(Some("y".into())));
    let faults = survey(", declnes = true").unwrap_err();
    assert!(matches!(&faults[..], [DocumentFault::Syntax { line: 7, reason }] if reason.contains("declnes")));
}
