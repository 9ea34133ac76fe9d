//! Seeded damage to the inputs whose readers have no such test of their own, and hostile names in exports.

use protocol::{Call, ConsentForm, Document, Survey};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use service::access::{gate, status};
use service::accounts::api_tokens;
use service::{Role, audit_log};
use tables::{Asked, Given};

use crate::support::{App, WEEK};

/// The text with a few bytes changed, dropped or doubled, a hundred times over.
fn damaged(text: &str) -> impl Iterator<Item = Vec<u8>> {
    let mut dice = rand_pcg::Pcg64::seed_from_u64(5);
    (0..100).map(move |_| {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..dice.random_range(1..4) {
            let (place, byte) =
                (dice.random_range(0..bytes.len()), *b"\0\xff\"\n,;.%-09=[".choose(&mut dice).unwrap());
            match dice.random_range(0..3) {
                0 => bytes[place] = byte,
                1 => bytes.insert(place, byte),
                _ => _ = bytes.remove(place),
            }
        }
        bytes
    })
}

#[test]
fn a_damaged_text_is_refused_with_a_cause_or_stays_usable() {
    for bytes in damaged(Survey::DEFAULT) {
        match Survey::parse_new(&String::from_utf8_lossy(&bytes), words::languages()) {
            Ok(survey) => assert!(survey.questions().all(|question| question.accept("") == Ok(None))),
            Err(faults) => assert!(!faults.is_empty()),
        }
    }
    for bytes in damaged(ConsentForm::DEFAULT) {
        let parsed = ConsentForm::parse_new(&String::from_utf8_lossy(&bytes), words::languages());
        assert!(parsed.map_or_else(|faults| !faults.is_empty(), |form| !form.statements.is_empty()));
    }
}

#[test]
fn a_damaged_table_is_refused_with_a_cause_or_keeps_its_shape() {
    let asked =
        [Asked { key: "age", given: Given::Number }, Asked { key: "team_time", given: Given::Percentage }];
    for bytes in damaged(include_str!("../../../examples/answers.csv")) {
        let sheet = tables::read_answers(&bytes, &asked, |_, text| Ok(text.into()));
        let is_number = |answer: &String| answer.parse::<f64>().is_ok_and(f64::is_finite);
        assert!(sheet.map_or_else(
            |faults| !faults.is_empty(),
            |sheet| sheet.people.iter().all(|(_, answers)| answers.values().all(is_number))
        ));
    }
    for bytes in damaged("id,utility,p_healthy,tokens_mon,tokens_tue\na,1,0.9,3,7\nb,2,0.8,,10\n") {
        let week = tables::read_week_roster(&bytes);
        assert!(week.map_or_else(
            |faults| !faults.is_empty(),
            |week| week.tokens.iter().all(|own| own.len() == week.days.len())
        ));
    }
    let roster = tables::read_roster(b"id,p_healthy\na,1\nb,1\n").unwrap();
    for bytes in damaged("pool,id\n1,a\n1,b\n2,a\n") {
        let list = tables::read_pool_list(&bytes, &roster);
        assert!(list.map_or_else(
            |faults| !faults.is_empty(),
            |list| list.pools.iter().flat_map(|pool| &pool.members).all(|&member| member < 2)
        ));
    }
}

#[tokio::test]
async fn no_damaged_pass_is_genuine() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Call::Negative, Call::Negative]).await;
    let pass = status::own(&app.ctx, &people[0].actor).await.unwrap().pass.unwrap();
    for bytes in damaged(&pass).filter(|bytes| bytes.trim_ascii() != pass.as_bytes()) {
        let scan = gate::scan(&app.ctx, &app.staff, &String::from_utf8_lossy(&bytes)).await.unwrap();
        assert!(matches!(scan, gate::Scan::NotGenuine));
    }
}

#[tokio::test]
async fn a_formula_or_a_line_break_stays_text_in_exports_and_calendars() {
    let app = App::on_mondays(1).await;
    app.set(|settings| settings.place = "Room 1\r\nEND:VEVENT\rURL:x".into()).await;
    let hostile = app.enrolled("=1+1").await;
    app.publish(WEEK).await;
    let calendar = app.mail().await.remove(0).content.calendar.unwrap().text;
    assert_eq!(
        calendar
            .split(['\r', '\n'])
            .filter(|line| line.starts_with("END:VEVENT") || line.starts_with("URL"))
            .count(),
        1
    );

    app.at("2027-01-11 09:40").await;
    app.check_in(&hostile).await.unwrap();
    app.at("2027-01-11 12:00").await;
    app.report(&[Call::Negative]).await;
    let secret =
        api_tokens::create(&app.ctx, &app.staff, "=1+1", [Role::Gate, Role::Admin].into()).await.unwrap();
    let actor = api_tokens::resolve(&app.ctx, &secret).await.unwrap();
    let files = [
        gate::list_as_csv(&app.ctx, &actor).await,
        audit_log::export(&app.ctx, &actor, &audit_log::Filter::default()).await,
    ];
    for file in files.map(|file| String::from_utf8(file.unwrap()).unwrap()) {
        assert!(
            file.contains("=1+1")
                && !file.split([',', '\n']).any(|cell| cell.trim_start_matches('"').starts_with('='))
        );
    }
}
