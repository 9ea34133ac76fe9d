use protocol::Call::{Inconclusive, Invalid, Negative, Positive};
use service::lab::runs::{self, Confirmation, Decision, Effect, Export, Review};
use service::lab::{Rejection, tubes};
use service::{Error, Refusal, Role, RunId};

use crate::support::{App, refusal};

const CONTROLS: [(&str, &str); 2] = [("NTC", "NaN"), ("PC", "25.0")];

/// A CFX export. Each sample comes with the Cq of both its viral targets.
pub fn export(samples: &[(&str, &str)]) -> String {
    let well = |(place, (name, cq)): (usize, &(&str, &str))| {
        let control = if *name == "NTC" { "NaN" } else { "28.0" };
        [("E", *cq), ("N", cq), ("IC", control)]
            .map(|(target, cq)| format!("A{:02},FAM,{target},Unkn,{name},{cq}\n", place + 1))
            .concat()
    };
    format!(
        "Well,Fluor,Target,Content,Sample,Cq\n{}",
        samples.iter().enumerate().map(well).collect::<String>()
    )
}

/// The export of Monday's two pools, with controls.
pub async fn export_of(app: &App, [first, second]: [&str; 2]) -> String {
    let pools = app.tests().await;
    export(&[(&pools[0].code, first), (&pools[1].code, second), CONTROLS[0], CONTROLS[1]])
}

pub async fn upload(app: &App, file: &str) -> (RunId, Review) {
    let id =
        runs::upload(&app.ctx, &app.staff, vec![Export::new("run.csv", file.to_owned())], "").await.unwrap();
    (id, runs::review(&app.ctx, &app.staff, id, false).await.unwrap())
}

pub async fn confirm(
    app: &App,
    id: RunId,
    controls_vouched: bool,
    decisions: Vec<Decision>,
) -> service::Result {
    runs::confirm(
        &app.ctx,
        &app.staff,
        id,
        &Confirmation { controls_vouched, decisions, despite_warnings: false },
    )
    .await
}

async fn entered(app: &App) -> Vec<Option<protocol::Call>> {
    app.open_tests().await.iter().map(|test| test.state.entered()).collect()
}

#[tokio::test]
async fn a_file_only_proposes_and_uploading_it_again_changes_nothing() {
    let (app, _) = App::with_two_pools().await;
    let file = export_of(&app, ["NaN", "31.5"]).await;
    let (id, _) = upload(&app, &file).await;
    assert_eq!(entered(&app).await, [None, None]);
    confirm(&app, id, false, [].into()).await.unwrap();
    assert_eq!(entered(&app).await, [Some(Negative), Some(Positive)]);
    assert_eq!(app.tests().await[1].state.cqs()["E"], 31.5);

    app.release_all(false).await.unwrap();
    app.mail().await;
    assert_eq!(upload(&app, &file).await.0, id);
    confirm(&app, id, false, [].into()).await.unwrap();
    assert!(app.mail().await.is_empty());
    let original = runs::original(&app.ctx, &app.staff, id, 0).await.unwrap();
    assert_eq!((original.name, original.content), ("run.csv".into(), file.into()));
}

#[tokio::test]
async fn a_file_that_contradicts_a_release_is_a_correction_with_a_reason() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Negative, Negative]).await;
    app.mail().await;
    let (id, review) = upload(&app, &export_of(&app, ["NaN", "31.5"]).await).await;
    assert_eq!(
        Vec::from_iter(review.proposals.iter().map(|one| one.effect)),
        [Effect::Keeps(Negative), Effect::Corrects(Negative)]
    );
    assert!(matches!(confirm(&app, id, false, [].into()).await, Err(Error::Invalid(_))));
    assert_eq!(app.tests().await[1].state.released(), Some(Negative));

    let decision =
        Decision { seen: review.proposals[1].seen, call: Positive, reason: "Typed wrongly".into() };
    confirm(&app, id, false, [decision].into()).await.unwrap();
    assert_eq!(app.mailed().await, app.names_in(&app.tests().await[1]));
}

#[tokio::test]
async fn overruling_takes_a_reason() {
    let (app, _) = App::with_two_pools().await;
    let (id, review) = upload(&app, &export_of(&app, ["NaN", "39.9"]).await).await;
    let overrule = async |reason: &str| {
        let decision = Decision { seen: review.proposals[1].seen, call: Inconclusive, reason: reason.into() };
        confirm(&app, id, false, [decision].into()).await
    };
    assert!(matches!(overrule("").await, Err(Error::Invalid(_))));
    overrule("The curve is flat").await.unwrap();
    assert_eq!(entered(&app).await, [Some(Negative), Some(Inconclusive)]);
}

#[tokio::test]
async fn mismatches_are_named_and_absent_controls_can_be_vouched_for() {
    let (app, _) = App::with_two_pools().await;
    let pools = app.tests().await;
    let (id, review) =
        upload(&app, &export(&[(&pools[0].code.to_lowercase(), "NaN"), ("Stray", "NaN")])).await;
    assert_eq!((review.unmatched, review.missing), (vec!["Stray".to_owned()], vec![pools[1].code.clone()]));
    assert_eq!(review.proposals[0].call, Invalid);
    confirm(&app, id, true, [].into()).await.unwrap();
    assert_eq!(entered(&app).await, [Some(Negative), None]);
}

#[tokio::test]
async fn an_upload_changes_no_pool_and_can_be_discarded_until_it_is_confirmed() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    let file = export_of(&app, ["NaN", "31.5"]).await;
    let (id, _) = upload(&app, &file).await;
    assert!(app.tests().await.iter().all(|pool| !pool.state.is_run()));

    let discarding = lab.get(&format!("/lab/runs/{id}")).await.form(&format!("/lab/runs/{id}/discard"));
    assert_eq!(discarding.submit(&lab, &[]).await.status, 303);
    assert!(runs::latest(&app.ctx, &app.staff).await.unwrap().is_empty());

    let (id, _) = upload(&app, &file).await;
    confirm(&app, id, false, Vec::new()).await.unwrap();
    assert_eq!(refusal(runs::discard(&app.ctx, &app.staff, id).await), Refusal::AlreadyConfirmed);
}

#[tokio::test]
async fn a_repeat_whose_table_equals_the_first_is_a_new_run() {
    let (app, _) = App::with_two_pools().await;
    let table = format!("pool,result\n{},invalid\n", app.tests().await[0].code);
    for repeats in 1..=2 {
        let (id, review) = upload(&app, &table).await;
        assert_eq!(review.equal_upload.is_some(), repeats == 2);
        confirm(&app, id, false, Vec::new()).await.unwrap();
        app.release_all(false).await.unwrap();
        assert_eq!(app.tests().await[0].repeats, repeats);
    }
}

#[tokio::test]
async fn no_tube_leaves_a_pool_whose_upload_waits() {
    let (app, _) = App::with_two_pools().await;
    let (id, _) = upload(&app, &export_of(&app, ["31.5", "NaN"]).await).await;
    let tube = app.tests().await[0].tubes[0].id;
    let rejecting = tubes::reject(&app.ctx, &app.staff, tube, Rejection::Leaked).await;
    assert_eq!(
        [refusal(tubes::undo(&app.ctx, &app.staff, tube).await), refusal(rejecting)],
        [Refusal::AlreadyRun; 2]
    );
    runs::discard(&app.ctx, &app.staff, id).await.unwrap();
    tubes::undo(&app.ctx, &app.staff, tube).await.unwrap();
}

#[tokio::test]
async fn a_system_that_sends_a_file_again_does_not_bring_back_a_corrected_result() {
    let (app, _) = App::with_two_pools().await;
    let file = export_of(&app, ["NaN", "NaN"]).await;
    let (id, _) = upload(&app, &file).await;
    confirm(&app, id, false, Vec::new()).await.unwrap();
    app.release_all(false).await.unwrap();
    app.correct(0, Invalid).await;
    assert_eq!(upload(&app, &file).await.0, id);
    let repeat = runs::upload_repeat(&app.ctx, &app.staff, vec![Export::new("run.csv", file)], "").await;
    assert_ne!(repeat.unwrap(), id);
}
