//! Typing results in, and releasing them.

use protocol::Call::{Negative, Positive};
use serde_json::json;
use service::Role;
use service::lab::results::{self, Entry};
use service::lab::{Seen, worksheet};

use crate::support::App;

const RESULTS: &str = "/lab/results";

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

#[tokio::test]
async fn two_people_can_each_save_their_own_pools() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    let form = lab.get(RESULTS).await.form(RESULTS);
    app.enter(&[Positive]).await;

    let second = format!("call_{}", app.tests().await[1].seen.pool);
    assert_eq!(form.submit(&lab, &[(&second, "negative")]).await.status, 303);
    let entered = Vec::from_iter(app.tests().await.iter().map(|test| test.state.entered()));
    assert_eq!(entered, [Some(Positive), Some(Negative)]);
}

#[tokio::test]
async fn a_clash_over_one_pool_keeps_what_was_typed_for_the_others() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    let form = lab.get(RESULTS).await.form(RESULTS);
    app.enter(&[Positive]).await;

    let pools = app.tests().await;
    let (first, second) = (pools[0].seen.pool, pools[1].seen.pool);
    let [theirs, ours, cq] = [format!("call_{first}"), format!("call_{second}"), format!("cq_{second}_0")];
    let clash = form.submit(&lab, &[(&theirs, "negative"), (&ours, "positive"), (&cq, "24.5")]).await;
    let again = clash.form(RESULTS);
    assert_eq!(
        (clash.status, [&theirs, &ours, &cq].map(|name| again.value(name))),
        (409, ["positive", "positive", "24.5"])
    );
    clash.assert_says("typed and not saved");
    assert!(!clash.text.contains("Release, and tell"));

    assert_eq!(again.submit(&lab, &[]).await.status, 303);
    assert_eq!(app.tests().await[1].state.cqs()["E"], 24.5);
}

/// The first pool is entered as negative, with a viral Cq.
async fn with_a_doubtful_negative() -> (App, Seen) {
    let (app, _) = App::with_two_pools().await;
    let entry =
        Entry { seen: app.tests().await[0].seen, call: Some(Negative), cqs: [("E".into(), 22.0)].into() };
    results::enter(&app.ctx, &app.staff, &[entry]).await.unwrap();
    let seen = app.tests().await[0].seen;
    (app, seen)
}

#[tokio::test]
async fn the_page_releases_a_negative_with_a_viral_cq_only_with_a_reason() {
    let (app, Seen { pool, version }) = with_a_doubtful_negative().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    let form = lab.get(RESULTS).await.form("/lab/results/release");
    let (stamp, reason) = (format!("{pool}-{version}"), format!("reason_{pool}"));
    assert_eq!(form.submit(&lab, &[("pool", &stamp)]).await.status, 409);
    assert_eq!(app.tests().await[0].state.released(), None);

    form.submit(&lab, &[("pool", &stamp), (&reason, "The curve is flat")]).await;
    let page = worksheet::pool(&app.ctx, &app.staff, pool).await.unwrap();
    assert_eq!(page.test.state.released(), Some(Negative));
    assert_eq!(page.history.last().unwrap().reason.as_deref(), Some("The curve is flat"));
}

#[tokio::test]
async fn the_api_asks_for_that_reason_only_if_a_setting_says_so() {
    for asks in [false, true] {
        let (app, Seen { pool, version }) = with_a_doubtful_negative().await;
        app.set(|settings| settings.api_gets_warnings = asks).await;
        let (api, pools) = (app.api(Role::Lab).await, json!([{ "id": pool.0, "version": version }]));
        let bare = api.post_json("/api/v1/releases", json!({ "pools": pools })).await.json();
        assert_eq!(bare["error"].as_str(), asks.then_some("negative_with_virus"));
        api.post_json("/api/v1/releases", json!({ "pools": pools, "reasons": { pool.to_string(): "Flat" } }))
            .await;
        assert_eq!(app.tests().await[0].state.released(), Some(Negative));
    }
}
