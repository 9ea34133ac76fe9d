use std::collections::BTreeMap;

use protocol::{Answers, Language};
use service::access::{gate, status};
use service::enrolment::survey::{self, Then};
use service::privacy::withdrawal;
use service::programme::{closing, settings};
use service::research::{assignment, endline, results};
use service::{Error, Refusal, people, roster};
use trial::{Arm, Wave};

use crate::support::{App, Participant, WEEK, details, instant, refusal};

/// Two people in each of four groups, in a trial that has not been drawn.
async fn trial() -> (App, Vec<Participant>) {
    let app = App::on_mondays(5).await;
    app.set(|settings| settings.trial = true).await;
    let people = app.crowd(8).await;
    for (person, group) in
        people.iter().zip(["Law", "law", "Art", "Art", "Física", "fisica", "Music", "Music"])
    {
        let revision = people::get(&app.ctx, &app.staff, person.id).await.unwrap().revision;
        let details = people::Details { group: Some(group.into()), ..details(&person.name) };
        roster::update(&app.ctx, &app.staff, person.id, revision, &details).await.unwrap();
    }
    (app, people)
}

async fn arm(app: &App, person: &Participant) -> Option<Arm> {
    status::own(&app.ctx, &person.actor).await.unwrap().part.unwrap().arm
}

async fn answer_endline(app: &App, person: &Participant) {
    let answers = Answers::from([("learning".into(), "7".into()), ("age".into(), "33".into())]);
    let mut page = 0;
    while !survey::save(&app.ctx, &person.actor, (Wave::Endline, 1, page), &answers, Then::GoOn)
        .await
        .unwrap()
    {
        page += 1;
    }
}

#[tokio::test]
async fn whole_groups_are_drawn_once_and_late_enrollers_later() {
    let (app, people) = trial().await;
    let late = app.newcomer("Late").await;
    assert_eq!(assignment::randomise(&app.ctx, &app.staff, 0).await.unwrap(), 8);
    assert_eq!(refusal(assignment::randomise(&app.ctx, &app.staff, 0).await), Refusal::Stale);
    assert_eq!(refusal(assignment::randomise(&app.ctx, &app.staff, 1).await), Refusal::NobodyWaiting);
    assert_eq!((app.mail().await.len(), arm(&app, &late).await), (8, None));

    let mut groups = BTreeMap::<_, usize>::new();
    for pair in people.chunks(2) {
        assert_eq!(arm(&app, &pair[0]).await, arm(&app, &pair[1]).await);
        *groups.entry(arm(&app, &pair[0]).await.unwrap()).or_default() += 1;
    }
    assert_eq!(groups, [(Arm::Treatment, 2), (Arm::Control, 2)].into());

    let later = app.enrolled("Later").await;
    assert_eq!(assignment::randomise(&app.ctx, &app.staff, 1).await.unwrap(), 1);
    assert!(arm(&app, &later).await.is_some());
    let draws = assignment::overview(&app.ctx, &app.staff).await.unwrap().draws;
    assert!(draws.len() == 2 && draws.iter().all(|drawn| drawn.record.is_reproducible()));

    let on = settings::get(&app.ctx).await.unwrap();
    let (based_on, off) = (settings::fingerprint(&app.ctx, &on), protocol::Settings { trial: false, ..on });
    assert_eq!(refusal(settings::update(&app.ctx, &app.staff, &based_on, off).await), Refusal::TrialUnderWay);
}

#[tokio::test]
async fn only_the_treatment_arm_is_tested_and_the_control_arm_enters_as_set() {
    let (app, people) = trial().await;
    assignment::randomise(&app.ctx, &app.staff, 0).await.unwrap();
    let without_arm = app.enrolled("Late").await;
    app.publish(WEEK).await;
    let (mut treated, mut controls) = (Vec::new(), Vec::new());
    for person in &people {
        if arm(&app, person).await == Some(Arm::Control) {
            controls.push(person)
        } else {
            treated.push(person.name.clone())
        }
    }
    assert_eq!(app.mailed().await, treated);

    app.at("2027-01-11 09:40").await;
    for person in [controls[0], &without_arm] {
        assert_eq!(refusal(app.check_in(person).await), Refusal::NotInTestedArm);
    }
    let entry = async || gate::check(&app.ctx, &app.staff, controls[0].id).await.unwrap().until;
    assert_eq!(entry().await, Some(instant("2027-01-12 00:00")));
    app.set(|settings| settings.control_may_enter = false).await;
    assert_eq!(entry().await, None);
}

#[tokio::test]
async fn the_endline_feeds_an_export_without_identities_and_closing_keeps_it() {
    let (app, people) = trial().await;
    assignment::randomise(&app.ctx, &app.staff, 0).await.unwrap();
    assert_eq!(
        refusal(survey::open(&app.ctx, &people[0].actor, Wave::Endline, None).await),
        Refusal::EndlineNotOpen
    );
    withdrawal::withdraw(&app.ctx, &people[7].actor).await.unwrap();
    app.mail().await;
    for _ in 0..2 {
        endline::open(&app.ctx, &app.staff).await.unwrap();
    }
    assert_eq!(app.mail().await.len(), 7);
    let first = survey::open(&app.ctx, &people[0].actor, Wave::Endline, None).await.unwrap();
    assert_eq!(first.page.questions[0].key, "sociability");
    for person in &people[..6] {
        answer_endline(&app, person).await;
    }
    app.at("2027-01-08 13:00").await;
    endline::remind(&app.ctx, &app.staff).await.unwrap();
    assert_eq!(app.mailed().await, ["Person G"]);

    assert_eq!(refusal(results::get(&app.ctx, &app.staff).await), Refusal::EndlineNotClosed);
    endline::close(&app.ctx, &app.staff).await.unwrap();
    let export = async || {
        String::from_utf8(results::export(&app.ctx, &app.staff, Language::ENGLISH).await.unwrap().data_csv)
            .unwrap()
    };
    let data = export().await;
    assert_eq!((data.lines().count(), data.lines().filter(|row| row.contains(",7,")).count()), (9, 6));
    assert!(
        !["person ", "example.org", "music", ",33,"].iter().any(|word| data.to_lowercase().contains(word)),
        "{data}"
    );

    assert!(matches!(closing::close(&app.ctx, &app.staff, "yes").await, Err(Error::Invalid(_))));
    assert_eq!(refusal(closing::delete_withdrawn(&app.ctx, &app.staff).await), Refusal::NotClosed);
    closing::close(&app.ctx, &app.staff, "poolwise").await.unwrap();
    let identified = "SELECT id FROM person WHERE identity IS NOT NULL OR email_hash IS NOT NULL";
    assert_eq!(app.database.column::<i64>(identified).await, [0; 0]);
    assert!(app.browser(&people[0].session).get("/me").await.asks_to_sign_in());
    assert_eq!(refusal(roster::add(&app.ctx, &app.staff, &details("New"), false).await), Refusal::Closed);
    assert_eq!(
        (export().await, results::get(&app.ctx, &app.staff).await.unwrap().flow.withdrew.total()),
        (data, 1)
    );

    closing::delete_withdrawn(&app.ctx, &app.staff).await.unwrap();
    assert_eq!(export().await.lines().count(), 8);
    assert!(!app.database.column::<i64>("SELECT person FROM response").await.contains(&people[7].id.0));
}

async fn finish(app: &App) {
    endline::open(&app.ctx, &app.staff).await.unwrap();
    endline::close(&app.ctx, &app.staff).await.unwrap();
}

#[tokio::test]
async fn testing_goes_on_for_everyone_after_the_trial_and_changes_no_finding() {
    let (app, _) = trial().await;
    assignment::randomise(&app.ctx, &app.staff, 0).await.unwrap();
    finish(&app).await;
    let too_late = app.enrolled("Too Late").await;
    assert!(app.browser(&too_late.session).get("/me").await.text.contains("takes no more people"));
    let before = results::get(&app.ctx, &app.staff).await.unwrap().data.data;

    app.set(|settings| (settings.trial, settings.scoring.weights) = (false, [0.7, 0.1, 0.1, 0.1])).await;
    app.mail().await;
    app.publish(WEEK).await;
    assert_eq!(app.mail().await.len(), 9);
    assert_eq!(results::get(&app.ctx, &app.staff).await.unwrap().data.data, before);
}

#[tokio::test]
async fn the_flow_of_a_closed_trial_stays_as_it_was_and_counts_nobody_twice() {
    let (app, people) = trial().await;
    assignment::randomise(&app.ctx, &app.staff, 0).await.unwrap();
    endline::open(&app.ctx, &app.staff).await.unwrap();
    answer_endline(&app, &people[0]).await;
    for leaver in &people[..2] {
        withdrawal::withdraw(&app.ctx, &leaver.actor).await.unwrap();
    }
    endline::close(&app.ctx, &app.staff).await.unwrap();
    let counts = async || {
        let flow = results::get(&app.ctx, &app.staff).await.unwrap().flow;
        [flow.invited, flow.consented, flow.finished_baseline, flow.withdrew.total()]
    };
    assert_eq!(counts().await, [8, 8, 8, 1], "the one who answered the endline is analysed");

    app.enrolled("Afterwards").await;
    withdrawal::withdraw(&app.ctx, &people[2].actor).await.unwrap();
    assert_eq!(counts().await, [8, 8, 8, 1]);
}

#[tokio::test]
async fn ending_a_trial_tells_the_control_arm_that_they_need_tests() {
    let (app, people) = trial().await;
    assignment::randomise(&app.ctx, &app.staff, 0).await.unwrap();
    let mut controls = Vec::new();
    for person in &people {
        controls.extend((arm(&app, person).await == Some(Arm::Control)).then(|| person.name.clone()));
    }
    finish(&app).await;
    app.mail().await;
    app.set(|settings| settings.trial = false).await;
    let mails = app.mail().await;
    assert_eq!(Vec::from_iter(mails.iter().map(|mail| mail.name.clone())), controls);
    assert!(mails.iter().all(|mail| mail.content.text.contains("you need a negative test to come in")));
}
