//! Invalid tests, and the tubes that cannot be tested again.

use protocol::Call::{Invalid, Negative, Positive};
use protocol::Outcome;
use service::access::status::{self, Happening};
use service::lab::bench::{self, Scanned};
use service::lab::worksheet::Tube;
use service::lab::{Rejection, tubes};

use crate::support::{App, instant};

async fn reject(app: &App, tube: &Tube) {
    tubes::reject(&app.ctx, &app.staff, tube.id, Rejection::TooLittle).await.unwrap();
}

async fn can_be_rejected(app: &App, tube: &Tube) -> bool {
    let scanned = bench::scan(&app.ctx, &app.staff, &tube.code).await.unwrap();
    matches!(scanned, Scanned::Tube { can_be_rejected: true, .. })
}

#[tokio::test]
async fn a_tube_that_was_rejected_at_its_retest_does_not_share_a_later_repeat() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    let pool = &app.tests().await[0];
    reject(&app, &pool.tubes[0]).await;
    let giver = people.iter().find(|person| person.id == pool.tubes[0].person.id).unwrap();
    let newest = async || status::own(&app.ctx, &giver.actor).await.unwrap().history[0];
    assert!(matches!(newest().await, Happening::Sample { outcome: Outcome::PoolPositiveNoRetest, .. }));

    app.correct(0, Invalid).await;
    app.report(&[Negative]).await;
    let until = Some(instant("2027-01-14 09:40"));
    assert_eq!(app.entry_of(pool).await, [None, until, until]);
    assert!(matches!(newest().await, Happening::Rejected { .. }));
}

#[tokio::test]
async fn a_pool_is_not_repeated_once_all_its_members_have_results_of_their_own() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.report(&[Positive, Negative, Negative]).await;
    app.mail().await;
    app.correct(0, Invalid).await;

    let (pool, until) = (&app.tests().await[0], Some(instant("2027-01-14 09:40")));
    assert_eq!((pool.state.released(), app.open_tests().await.len()), (Some(Invalid), 0));
    assert_eq!((app.entry_of(pool).await, app.mail().await.len()), (vec![None, until, until], 0));
}

#[tokio::test]
async fn a_repeat_ends_with_the_last_tube_that_needs_it() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.report(&[Invalid, Negative, Negative]).await;
    app.correct(0, Invalid).await;
    let pool = app.open_tests().await.remove(0);
    assert_eq!((pool.parent, pool.tubes.len()), (None, 3));
    assert!(can_be_rejected(&app, &pool.tubes[0]).await && !can_be_rejected(&app, &pool.tubes[1]).await);

    reject(&app, &pool.tubes[0]).await;
    let until = Some(instant("2027-01-14 09:40"));
    assert_eq!((app.open_tests().await.len(), app.entry_of(&pool).await), (0, vec![None, until, until]));
}

#[tokio::test]
async fn correcting_a_pool_to_invalid_and_back_leaves_everyone_as_they_were() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    for tube in &app.tests().await[0].tubes[..2] {
        reject(&app, tube).await;
    }
    app.enter(&[Negative]).await;
    app.release_all(true).await.unwrap();
    let clearances = async || {
        let mut all = Vec::new();
        for person in &people {
            all.push(status::own(&app.ctx, &person.actor).await.unwrap().clearance);
        }
        all
    };
    let before = clearances().await;
    app.correct(0, Invalid).await;
    app.correct(0, Positive).await;
    assert_eq!(clearances().await, before);
}
