use protocol::Call::{self, Negative, Positive};
use service::lab::results::{self, Entry};
use service::lab::{Rejection, Seen, Step, corrections, release, tubes, worksheet};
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
    let attempt =
        async |seen, call, reason| corrections::correct(&app.ctx, &app.staff, seen, call, reason).await;
    assert_eq!(refusal(attempt(app.tests().await[0].seen, Positive, "x").await), Refusal::NotReleased);
    app.report(&[Negative, Negative]).await;
    let seen = app.tests().await[0].seen;
    assert!(matches!(attempt(seen, Positive, " ").await, Err(Error::Invalid(_))));
    attempt(seen, Positive, "x").await.unwrap();
    assert_eq!(refusal(attempt(seen, Call::Inconclusive, "x").await), Refusal::Stale);
    assert_eq!(app.tests().await[0].state.released(), Some(Positive));
}

#[tokio::test]
async fn a_setting_has_a_second_person_release() {
    let (app, _) = App::with_two_pools().await;
    app.set(|settings| settings.second_person_release = true).await;
    app.enter(&[Negative]).await;
    assert_eq!(refusal(app.release_all(false).await), Refusal::NeedsSecondPerson);
    let colleague = app.member("Lee", &[Role::Lab]).await.actor;
    assert_eq!(release::release(&app.ctx, &colleague, &[app.tests().await[0].seen], false).await.unwrap(), 1);
}

#[tokio::test]
async fn a_positive_retest_that_waits_for_release_is_never_discarded() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Positive, Negative]).await;
    app.enter(&[Positive, Negative, Negative]).await;
    let pool = &app.tests().await[0];
    let corrected = corrections::correct(&app.ctx, &app.staff, pool.seen, Negative, "Misread").await;
    let rejected = tubes::reject(&app.ctx, &app.staff, pool.tubes[0].id, Rejection::Leaked).await;
    assert_eq!([refusal(corrected), refusal(rejected)], [Refusal::RetestAwaitsRelease; 2]);

    app.release_all(false).await.unwrap();
    app.correct(0, Negative).await;
    let until = Some(instant("2027-01-14 09:40"));
    assert_eq!(app.entry_of(pool).await, [None, until, until]);
}

#[tokio::test]
async fn a_typing_slip_does_not_freshen_a_stale_results_page() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.browser(&app.member("Lee", &[Role::Lab]).await.token);
    let Seen { pool, version } = app.tests().await[0].seen;
    app.enter(&[Positive, Positive]).await;

    let stamp = format!("{pool}-{version}");
    let [call, target, cq] = [format!("call_{pool}"), format!("target_{pool}"), format!("cq_{pool}_0")];
    let form = [("pool", &*stamp), (&call, "negative"), (&target, "E"), (&cq, "3o")];
    let page = lab.post("/lab/results", &form).await;
    assert_eq!(page.status, 422);
    assert!(page.text.contains(&format!(r#"value="{stamp}""#)));
    // The other pool was not on the page that was sent, and shows its result.
    assert_eq!(page.text.matches(r#"value="positive" selected"#).count(), 1);
    assert_eq!(lab.post("/lab/results", &form[..2]).await.status, 409);
    assert_eq!(app.tests().await[0].state.entered(), Some(Positive));
}

#[tokio::test]
async fn a_result_is_taken_back_with_its_cq_values() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.browser(&app.member("Lee", &[Role::Lab]).await.token);
    let pool = app.tests().await[0].seen.pool;
    let [call, target, cq, entered] =
        [format!("call_{pool}"), format!("target_{pool}"), format!("cq_{pool}_0"), format!("entered_{pool}")];
    let send = async |result: &str, more: &[(&str, &str)]| {
        let stamp = format!("{pool}-{}", app.tests().await[0].seen.version);
        let form = [("pool", &*stamp), (&call, result), (&target, "E"), (&cq, "30")];
        lab.post("/lab/results", &[&form, more].concat()).await.status
    };
    assert_eq!(send("", &[]).await, 422, "a Cq that is newly typed needs a result");
    send("positive", &[]).await;
    let page = lab.get("/lab/results").await.text;
    assert!(page.contains(&entered) && page.matches("Cq N").count() == 2, "each pool has all targets");

    send("", &[(&entered, "true")]).await;
    let test = &app.tests().await[0];
    assert_eq!((test.state.entered(), test.state.cqs().len()), (None, 0));
}

#[tokio::test]
async fn a_negative_with_a_viral_cq_is_not_ticked_for_release() {
    let (app, _) = App::with_two_pools().await;
    let entry = |(test, target): (&worksheet::Test, &str)| Entry {
        seen: test.seen,
        call: Some(Negative),
        cqs: [(target.into(), 22.0)].into(),
    };
    let entries: Vec<_> = app.tests().await.iter().zip(["E", "IC"]).map(entry).collect();
    results::enter(&app.ctx, &app.staff, &entries).await.unwrap();
    let page = app.browser(&app.member("Lee", &[Role::Lab]).await.token).get("/lab/results").await.text;
    assert_eq!((page.matches("a viral target has").count(), page.matches(" checked").count()), (1, 1));
}
