use std::collections::BTreeSet;

use jiff::SignedDuration;
use protocol::{Call, Day, Language, days_after};
use service::access::status;
use service::enrolment::consent::{self, Answer};
use service::enrolment::{days, progress, survey};
use service::people::Stage;
use service::{Error, Refusal};

use crate::support::{App, WEEK, refusal};

#[tokio::test]
async fn consent_needs_every_statement_and_comes_before_the_survey() {
    let app = App::start().await;
    let ana = app.newcomer("Ana").await;
    let partly =
        consent::answer(&app.ctx, &ana.actor, 1, Language::ENGLISH, Answer::Yes([0, 1].into())).await;
    assert!(matches!(partly, Err(Error::Invalid(_))));
    assert_eq!(
        refusal(survey::open(&app.ctx, &ana.actor, trial::Wave::Baseline, None).await),
        Refusal::NoConsent
    );
}

#[tokio::test]
async fn reminders_reach_those_behind_once_a_day_and_never_after_a_no() {
    let app = App::start().await;
    let (_, ben) = (app.newcomer("Ana").await, app.newcomer("Ben").await);
    consent::answer(&app.ctx, &ben.actor, 1, Language::ENGLISH, Answer::No).await.unwrap();
    app.ctx.clock.advance(SignedDuration::from_hours(24));
    for _ in 0..2 {
        progress::remind_all(&app.ctx, &app.staff).await.unwrap();
    }
    assert_eq!(app.mailed().await, ["Ana"]);
}

#[tokio::test]
async fn a_new_consent_text_asks_again_and_blocks_new_invitations_only() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Call::Negative, Call::Negative]).await;
    app.replace_consent().await;

    let ana = &people[0];
    assert_eq!(status::own(&app.ctx, &ana.actor).await.unwrap().checklist.stage, Stage::NeedsConsent);
    assert!(app.entry_of(&app.tests().await[0]).await.iter().all(Option::is_some));
    assert!(app.browser(&ana.session).get("/me/consent/copy").await.text.contains("Why we are asking"));
    app.consent(ana).await;
    app.mail().await;
    app.publish(days_after(WEEK, 7)).await;
    assert_eq!(app.mailed().await, [ana.name.as_str()]);
}

#[tokio::test]
async fn a_refused_answer_loses_none_of_the_others() {
    let app = App::start().await;
    let ana = app.newcomer("Ana").await;
    app.consent(&ana).await;
    let form = [("_version", "1"), ("_page", "0"), ("_then", "on"), ("department", "Optics"), ("age", "200")];
    let reply = app.browser(&ana.session).post("/me/survey", &form).await;
    assert_eq!(reply.status, 422);
    assert!(reply.text.contains("a whole number from 0 to 120") && reply.text.contains(r#"value="200""#));

    let open = survey::open(&app.ctx, &ana.actor, trial::Wave::Baseline, None).await.unwrap();
    assert_eq!((open.index, Vec::from_iter(open.answers)), (0, vec![("department".into(), "Optics".into())]));
}

#[tokio::test]
async fn no_points_reach_a_participant() {
    let app = App::start().await;
    let ana = app.newcomer("Ana").await;
    app.consent(&ana).await;
    let browser = app.browser(&ana.session);
    let mut sent = browser.post("/me/data/download", &[]).await.text;
    for page in 1..=survey::open(&app.ctx, &ana.actor, trial::Wave::Baseline, None).await.unwrap().pages {
        sent += &browser.get(&format!("/me/survey?page={page}")).await.text;
    }
    assert!(sent.contains("own_goals") && sent.contains("ana@example.org"));
    assert_eq!(["points", "utility", "reversed", "psychosocial"].map(|word| sent.contains(word)), [false; 4]);
}

#[tokio::test]
async fn tokens_are_limited_carry_over_and_freeze() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    let choose = async |tokens: &[(Day, u32)]| {
        days::choose(&app.ctx, &ana.actor, (WEEK, None), tokens.iter().copied().collect(), &BTreeSet::new())
            .await
    };
    for faulty in [
        [(Day::Mon, 6), (Day::Tue, 5)],
        [(Day::Mon, 1), (Day::Fri, 1)],
        [(Day::Mon, u32::MAX), (Day::Tue, 2)],
    ] {
        assert!(matches!(choose(&faulty).await, Err(Error::Invalid(_))));
    }
    app.at("2027-01-09 11:59").await;
    choose(&[(Day::Tue, 10)]).await.unwrap();
    app.at("2027-01-09 12:00").await;
    assert_eq!(refusal(choose(&[(Day::Mon, 10)]).await), Refusal::Frozen);

    let next = days::get(&app.ctx, &ana.actor).await.unwrap();
    assert_eq!((next.week, next.tokens.on(Day::Tue)), (days_after(WEEK, 7), 10));
}
