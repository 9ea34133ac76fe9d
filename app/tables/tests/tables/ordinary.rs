//! Made-up files, laid out as everyday software saves them. `expected.json` gives each one's reading.

use std::collections::{BTreeMap, BTreeSet};

use poolwise_tables::{
    AnswerSheet, Asked, Given, Layout, Note, RunContent, read_answers, read_people, read_run,
};
use protocol::{Assay, Document, Kind, Question, RiskTable, Scoring, Survey, call_run};
use serde_json::{Value, json};

use crate::fixture;

pub fn entries(folder: &str) -> Vec<(String, Value)> {
    let all: BTreeMap<String, Value> =
        serde_json::from_slice(&fixture("ordinary/expected.json")).expect("the readings are JSON");
    let entries: Vec<_> = all.into_iter().filter(|(name, _)| name.starts_with(folder)).collect();
    assert!(!entries.is_empty());
    entries
}

fn file(name: &str) -> Vec<u8> {
    fixture(&format!("ordinary/{name}"))
}

#[test]
fn exports_give_their_readings_and_calls() {
    for (name, expected) in entries("qpcr/") {
        let run = read_run(&file(&name)).unwrap_or_else(|faults| panic!("{}", faults.describe(&name)));
        assert_eq!(json!(run.layout), expected["layout"], "{name}");
        assert!(!run.notes.iter().any(Note::doubts_calls), "{name}: {:?}", run.notes);
        let RunContent::Readings(readings) = run.content else { panic!("{name} has no readings") };
        let counted = readings.iter().filter(|reading| !reading.omitted).filter_map(|reading| reading.cq);
        let cqs: Vec<f64> = counted.filter(|&cq| cq > 0.0).collect();
        assert_eq!(json!(cqs.len()), expected["readings"], "{name}");
        assert!((cqs.iter().sum::<f64>() - expected["sum"].as_f64().unwrap()).abs() < 1e-6, "{name}");

        let flags: Vec<String> = serde_json::from_value(expected["flags"].clone()).unwrap();
        let flag = |name: &str| &flags[flags.iter().position(|flag| flag == name).unwrap() + 1];
        let assay = Assay {
            viral_targets: flag("--viral").split(',').map(Into::into).collect(),
            internal_control: flag("--control").clone(),
            cutoff: flag("--cutoff").parse().unwrap(),
            ..Assay::default()
        };
        let called = call_run(&readings, &assay, flags.contains(&"--vouch-for-controls".into()));
        assert_eq!(json!(called.is_valid()), expected["valid"], "{name}");
        assert_eq!(json!(BTreeMap::from_iter(called.calls)), expected["calls"], "{name}");
    }
}

#[test]
fn every_instrument_has_a_sample_file() {
    let sampled: Vec<Value> =
        entries("qpcr/").into_iter().map(|(_, entry)| entry["layout"].clone()).collect();
    let tested_elsewhere = [Layout::DesignAndAnalysis, Layout::Abi7500, Layout::PlainResults, Layout::Chosen];
    for layout in Layout::ALL {
        assert!(sampled.contains(&json!(layout)) || tested_elsewhere.contains(layout), "{layout}");
    }
}

#[test]
fn lists_give_exactly_their_people() {
    let words = |name: &Value| {
        BTreeSet::from_iter(name.as_str().unwrap().replace(',', "").split(' ').map(str::to_owned))
    };
    for (name, expected) in entries("people/") {
        let people = read_people(&file(&name), &crate::languages(&["en", "es"]))
            .unwrap_or_else(|faults| panic!("{}", faults.describe(&name)));
        if let Some(word) = expected["refusal"][0].as_str() {
            assert!(people.rows.is_empty() && people.faults.to_string().contains(word), "{name}");
            continue;
        }
        assert!(people.faults.is_empty(), "{}", people.faults.describe(&name));
        let rows = expected["rows"].as_array().unwrap();
        assert_eq!(people.rows.len(), rows.len(), "{name}");
        for (found, row) in people.rows.iter().map(|person| json!(person)).zip(rows) {
            for (field, value) in row.as_object().unwrap() {
                match &**field {
                    "name" => assert_eq!(words(&found[field]), words(value), "{name}"),
                    _ => assert_eq!(&found[field], value, "{field} in {name}"),
                }
            }
        }
        if let Some(word) = expected["left_out"].as_str() {
            assert!(people.notes.iter().any(|note| note.to_string().contains(word)), "{name}");
        }
    }
}

fn answers(file: &[u8], survey: &Survey) -> AnswerSheet {
    let counts = |question: &&Question| question.is_scored() || ["gender", "age"].contains(&&*question.key);
    let questions: Vec<&Question> = survey.questions().filter(counts).collect();
    let asked = |question: &&Question| {
        let given = match question.kind {
            Kind::Number | Kind::Scale => Given::Number,
            Kind::Percent => Given::Percentage,
            Kind::Choice | Kind::Text => Given::Text,
        };
        Asked { key: question.key.clone().leak(), given }
    };
    let accept = |place: usize, text: &str| {
        questions[place].accept(text).map(Option::unwrap_or_default).map_err(|fault| fault.to_string())
    };
    read_answers(file, &Vec::from_iter(questions.iter().map(asked)), accept).expect("the answers are sound")
}

#[test]
fn answers_give_the_same_roster_from_every_survey_tool() {
    let survey = Survey::parse(Survey::DEFAULT).unwrap();
    let roster = &entries("answers/clean.csv")[0].1["roster"];
    for (name, _) in entries("answers/") {
        let sheet = answers(&file(&name), &survey);
        assert_eq!((sheet.people.len(), sheet.absent), (roster.as_object().unwrap().len(), vec![]), "{name}");
        let profiles: Vec<_> = sheet.people.iter().map(|(_, answers)| survey.profile(answers)).collect();
        for ((id, answers), utility) in sheet.people.iter().zip(Scoring::default().utilities(&profiles)) {
            let is_near =
                |field: &str, found: f64| (roster[id][field].as_f64().unwrap() - found).abs() < 1e-6;
            assert!(is_near("utility", utility), "{id} in {name}");
            assert!(is_near("p_healthy", RiskTable::default().p_healthy(answers)), "{id} in {name}");
        }
    }
}

#[test]
fn answers_are_also_known_by_spanish_wording_and_below_two_header_rows() {
    let survey = Survey::parse(Survey::DEFAULT).unwrap();
    let age = &survey.questions().find(|question| question.key == "age").unwrap().text;
    let (english, spanish) =
        (age.get(protocol::Language::ENGLISH), age.get(protocol::Language::from_code("es").unwrap()));
    for header in [format!("id,{spanish}"), format!("id,age\nYour code,{english}"), "id,a/b/age".into()] {
        let people = answers(format!("{header}\ns1,23\n").as_bytes(), &survey).people;
        assert_eq!(people, [("s1".into(), [("age".into(), "23".into())].into())], "{header}");
    }
}
