use protocol::Call::{self, Invalid, Negative, Positive};
use protocol::Clearance;
use service::access::status;
use service::lab::results::{self, Entry};
use service::lab::{Rejection, Step, tubes, worksheet};
use service::{Error, Refusal, Role};

use crate::support::{App, instant, refusal};

#[tokio::test]
async fn negative_to_positive_ends_access_opens_retests_and_tells_that_pool_alone() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Negative, Negative]).await;
    app.mail().await;
    app.correct(0, Positive).await;

    let pools = app.tests().await;
    assert_eq!(app.entry_of(&pools[0]).await, [None; 3]);
    assert_eq!(app.entry_of(&pools[1]).await, [Some(instant("2027-01-14 09:40")); 3]);
    assert_eq!(
        Vec::from_iter(app.open_tests().await.iter().map(|test| test.parent)),
        [Some(pools[0].seen.pool); 3]
    );
    assert_eq!(app.mailed().await, app.names_in(&pools[0]));

    let history = worksheet::pool(&app.ctx, &app.staff, pools[0].seen.pool).await.unwrap().history;
    let last = history.last().unwrap();
    assert_eq!((last.step, last.before, last.after), (Step::Corrected, Some(Negative), Some(Positive)));
    assert_eq!(last.reason.as_deref(), Some("Wells were swapped"));
}

#[tokio::test]
async fn positive_to_negative_gives_access_for_the_original_hours_and_closes_retests() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.mail().await;
    app.at("2027-01-12 16:00").await;
    app.correct(0, Negative).await;

    let pool = &app.tests().await[0];
    assert_eq!(app.entry_of(pool).await, [Some(instant("2027-01-14 09:40")); 3]);
    assert!(app.open_tests().await.is_empty());
    assert_eq!(app.mailed().await, app.names_in(pool));
}

#[tokio::test]
async fn correcting_a_retest_concerns_one_person_in_both_directions() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.report(&[Positive, Negative, Negative]).await;
    app.mail().await;
    for (retest, call, entry) in [(2, Negative, Some(instant("2027-01-14 09:40"))), (3, Positive, None)] {
        app.correct(retest, call).await;
        let retest = &app.tests().await[retest];
        assert_eq!((app.entry_of(retest).await, app.mailed().await), (vec![entry], app.names_in(retest)));
    }
}

#[tokio::test]
async fn a_correction_needs_a_reason_a_released_result_and_a_fresh_page() {
    let (app, _) = App::with_two_pools().await;
    let attempt = async |seen, call, reason| app.try_to_correct(seen, call, reason).await;
    assert_eq!(refusal(attempt(app.tests().await[0].seen, Positive, "x").await), Refusal::NotReleased);
    app.report(&[Negative, Negative]).await;
    let seen = app.tests().await[0].seen;
    assert!(matches!(attempt(seen, Positive, " ").await, Err(Error::Invalid(_))));
    attempt(seen, Positive, "x").await.unwrap();
    assert_eq!(refusal(attempt(seen, Call::Inconclusive, "x").await), Refusal::Stale);
    assert_eq!(app.tests().await[0].state.released(), Some(Positive));
}

#[tokio::test]
async fn a_positive_retest_that_waits_for_release_is_never_discarded() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.enter(&[Positive, Negative, Negative]).await;
    let pool = &app.tests().await[0];
    let corrected = app.try_to_correct(pool.seen, Negative, "Misread").await;
    let rejected = tubes::reject(&app.ctx, &app.staff, pool.tubes[0].id, Rejection::Leaked).await;
    assert_eq!([refusal(corrected), refusal(rejected)], [Refusal::RetestAwaitsRelease; 2]);

    app.release_all(false).await.unwrap();
    app.correct(0, Negative).await;
    let until = Some(instant("2027-01-14 09:40"));
    assert_eq!(app.entry_of(pool).await, [None, until, until]);
}

#[tokio::test]
async fn on_the_page_a_correction_gets_the_warnings_of_a_first_result() {
    let (app, _) = App::with_two_pools().await;
    let with_virus =
        Entry { seen: app.tests().await[1].seen, call: Some(Positive), cqs: [("E".into(), 22.0)].into() };
    app.enter(&[Positive]).await;
    results::enter(&app.ctx, &app.staff, &[with_virus]).await.unwrap();
    app.release_all(false).await.unwrap();
    app.report(&[Positive, Negative, Negative]).await;

    let lab = app.signed_in("Lee", Role::Lab).await;
    for (test, warning) in [(1, "a viral target has a Cq"), (2, "all its retests are negative")] {
        let path = format!("/lab/pools/{}", app.tests().await[test].seen.pool);
        let typed = [("call", "negative"), ("reason", "Misread")];
        let warned = lab.get(&path).await.form(&path).submit(&lab, &typed).await;
        warned.assert_says(warning);
        assert_eq!(app.tests().await[test].state.released(), Some(Positive));

        warned.form(&path).submit(&lab, &[("despite_warnings", "on")]).await;
        assert_eq!(app.tests().await[test].state.released(), Some(Negative));
    }
}

#[tokio::test]
async fn a_correction_to_invalid_asks_for_new_samples_once_the_tubes_are_gone() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Negative, Negative]).await;
    let pool = &app.tests().await[0];
    tubes::mark_destroyed(&app.ctx, &app.staff, &Vec::from_iter(pool.tubes.iter().map(|tube| tube.id)))
        .await
        .unwrap();
    app.mail().await;
    app.correct(0, Invalid).await;

    assert!(app.open_tests().await.is_empty(), "there is nothing to repeat it with");
    let mails = app.mail().await;
    assert_eq!(mails.iter().filter(|mail| mail.content.text.contains("We need a new sample")).count(), 3);
    let giver = people.iter().find(|person| person.id == pool.tubes[0].person.id).unwrap();
    assert_eq!(status::own(&app.ctx, &giver.actor).await.unwrap().clearance, Clearance::NeedsNewSample);
}

#[tokio::test]
async fn a_retest_that_becomes_invalid_without_its_tube_leads_to_a_new_sample() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.report(&[Positive, Negative, Negative]).await;
    tubes::mark_destroyed(&app.ctx, &app.staff, &[app.tests().await[3].tubes[0].id]).await.unwrap();
    app.mail().await;
    app.correct(3, Invalid).await;
    assert!(app.open_tests().await.is_empty());
    assert!(app.mail().await[0].content.text.contains("We need a new sample"));
}
