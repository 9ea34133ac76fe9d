//! The middle round: a positive pool is retested in parts.

use protocol::Call::{Negative, Positive};
use protocol::{Day, Outcome};
use service::access::status::{self, Happening};
use service::lab::worksheet::{self, Test};
use service::lab::{Rejection, tubes};
use service::{Refusal, Role};

use crate::support::{App, Participant, WEEK, refusal};

/// A positive pool of nine, which is best cut into three parts of three. No mail is waiting.
async fn with_three_parts() -> (App, Vec<Participant>, Vec<Test>) {
    let app = App::with_rules(&[Day::Mon], 9, 9).await;
    app.set(|settings| settings.retest_in_parts = true).await;
    let people = app.crowd(9).await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-11 12:00").await;
    app.report(&[Positive]).await;
    app.mail().await;
    let parts = app.open_tests().await;
    (app, people, parts)
}

async fn outcomes(app: &App, people: &[Participant], test: &Test) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for tube in &test.tubes {
        let person = people.iter().find(|person| person.id == tube.person.id).unwrap();
        let history = status::own(&app.ctx, &person.actor).await.unwrap().history;
        let Happening::Sample { outcome, .. } = history[0] else { panic!("{history:?}") };
        outcomes.push(outcome);
    }
    outcomes
}

#[tokio::test]
async fn a_negative_part_clears_its_members_and_a_positive_one_is_retested() {
    let (app, people, parts) = with_three_parts().await;
    let shown = Vec::from_iter(parts.iter().map(|part| (&*part.code, part.tubes.len())));
    assert_eq!(shown, [("P270111N01S1", 3), ("P270111N01S2", 3), ("P270111N01S3", 3)]);
    assert_eq!(app.api(Role::Lab).await.get("/api/v1/pools").await.json()["pools"][0]["kind"], "part");
    assert_eq!(outcomes(&app, &people, &parts[0]).await, [Outcome::PoolPositive; 3]);

    app.report(&[Negative, Positive, Negative]).await;
    assert!(app.entry_of(&parts[0]).await.iter().all(Option::is_some));
    assert_eq!(app.entry_of(&parts[1]).await, [None; 3]);
    let mut cleared = [app.names_in(&parts[0]), app.names_in(&parts[2])].concat();
    cleared.sort();
    assert_eq!(app.mailed().await, cleared);
    assert_eq!(app.open_tests().await[0].code, "P270111N01S2R1");
    assert!(worksheet::to_destroy(&app.ctx, &app.staff).await.unwrap().is_empty());

    app.report(&[Negative, Negative, Positive]).await;
    assert_eq!(
        outcomes(&app, &people, &parts[1]).await,
        [Outcome::Negative, Outcome::Negative, Outcome::Positive]
    );
    assert_eq!(worksheet::to_destroy(&app.ctx, &app.staff).await.unwrap().len(), 9);
}

#[tokio::test]
async fn parts_that_explain_nothing_need_confirming_and_corrections_reach_every_round() {
    let (app, people, parts) = with_three_parts().await;
    app.correct(0, Negative).await;
    assert!(app.open_tests().await.is_empty());
    assert_eq!(outcomes(&app, &people, &parts[0]).await, [Outcome::Negative; 3]);

    app.correct(0, Positive).await;
    app.enter(&[Negative; 3]).await;
    assert_eq!(refusal(app.release_all(false).await), Refusal::AllRetestsNegative);
    app.release_all(true).await.unwrap();
    app.correct(1, Positive).await;
    assert_eq!(outcomes(&app, &people, &parts[0]).await, [Outcome::PoolPositive; 3]);
    assert_eq!(app.open_tests().await.len(), 3);
}

#[tokio::test]
async fn a_rejected_tube_leaves_its_part_and_shares_no_result() {
    let (app, people, parts) = with_three_parts().await;
    for tube in &parts[0].tubes[..2] {
        tubes::reject(&app.ctx, &app.staff, tube.id, Rejection::TooLittle).await.unwrap();
    }
    // The last tube is retested alone, since its part may have been mixed already.
    assert_eq!(Vec::from_iter(app.open_tests().await.iter().map(|test| test.is_part)), [true, true, false]);
    app.report(&[Negative, Negative, Positive]).await;
    let expected = [Outcome::PoolPositiveNoRetest, Outcome::PoolPositiveNoRetest, Outcome::Positive];
    assert_eq!(outcomes(&app, &people, &parts[0]).await, expected);
    assert!(app.open_tests().await.is_empty());
}
