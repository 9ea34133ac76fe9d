//! The setting by which someone other than who entered a result releases it.

use protocol::Call::{self, Negative, Positive};
use service::lab::corrections::Corrected;
use service::lab::release::{self, Assurances};
use service::lab::results::{self, Entry};
use service::lab::worksheet::Test;
use service::{Actor, Refusal, Role};

use crate::support::{App, instant, refusal};

/// With a colleague of `app.staff`.
async fn lab_of_two() -> (App, Actor) {
    let (app, _) = App::with_two_pools().await;
    app.set(|settings| settings.second_person_release = true).await;
    let colleague = app.member("Lee", &[Role::Lab]).await.actor;
    (app, colleague)
}

async fn release_as(app: &App, actor: &Actor, tests: &[Test]) -> service::Result<usize> {
    let seen = Vec::from_iter(tests.iter().map(|test| test.seen));
    release::release(&app.ctx, actor, &seen, &Assurances::default()).await
}

async fn report(app: &App, colleague: &Actor, calls: &[Call]) {
    app.enter(calls).await;
    assert_eq!(refusal(app.release_all(false).await), Refusal::NeedsSecondPerson);
    assert_eq!(release_as(app, colleague, &app.open_tests().await).await.unwrap(), calls.len());
    app.mail().await;
}

#[tokio::test]
async fn a_correction_waits_for_the_second_person_too() {
    let (app, colleague) = lab_of_two().await;
    report(&app, &colleague, &[Positive, Negative]).await;
    let pool = &app.tests().await[0];
    assert_eq!(app.try_to_correct(pool.seen, Negative, "Misread").await.unwrap(), Corrected::AwaitsRelease);
    assert_eq!((app.entry_of(pool).await, app.mail().await.len()), (vec![None; 3], 0));
    assert_eq!(refusal(app.release_all(false).await), Refusal::NeedsSecondPerson);

    release_as(&app, &colleague, &app.tests().await[..1]).await.unwrap();
    assert_eq!(app.entry_of(pool).await, [Some(instant("2027-01-14 09:40")); 3]);
    assert_eq!(app.mailed().await, app.names_in(pool));
}

#[tokio::test]
async fn a_correction_that_waits_can_be_taken_back() {
    let (app, colleague) = lab_of_two().await;
    report(&app, &colleague, &[Negative, Negative]).await;
    app.correct(0, Positive).await;
    let seen = app.tests().await[0].seen;
    assert_eq!(app.try_to_correct(seen, Negative, "It was right").await.unwrap(), Corrected::TakenBack);
    assert_eq!((app.open_tests().await.len(), app.tests().await[0].state.released()), (0, Some(Negative)));
}

#[tokio::test]
async fn retests_that_two_people_entered_are_released_by_each_other() {
    let (app, colleague) = lab_of_two().await;
    report(&app, &colleague, &[Positive, Negative]).await;
    app.enter(&[Positive, Negative]).await;
    let last = Entry { seen: app.open_tests().await[2].seen, call: Some(Negative), cqs: Default::default() };
    results::enter(&app.ctx, &colleague, &[last]).await.unwrap();

    let retests = app.open_tests().await;
    assert_eq!(release_as(&app, &colleague, &retests[..2]).await.unwrap(), 2);
    assert_eq!(release_as(&app, &app.staff, &retests[2..]).await.unwrap(), 1);
    assert!(app.open_tests().await.is_empty());
}
