use protocol::Call::{Inconclusive, Invalid, Negative, Positive};
use service::lab::plates;
use service::lab::runs::{self, Decision, Effect, Review};
use service::{Error, RunId};

use crate::support::App;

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

async fn upload(app: &App, file: &str) -> (RunId, Review) {
    let id = runs::upload(&app.ctx, &app.staff, "run.csv", file.into(), "").await.unwrap();
    (id, runs::review(&app.ctx, &app.staff, id, false).await.unwrap())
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
    runs::confirm(&app.ctx, &app.staff, id, false, &[]).await.unwrap();
    assert_eq!(entered(&app).await, [Some(Negative), Some(Positive)]);
    assert_eq!(app.tests().await[1].state.cqs()["E"], 31.5);

    app.release_all(false).await.unwrap();
    app.mail().await;
    assert_eq!(upload(&app, &file).await.0, id);
    runs::confirm(&app.ctx, &app.staff, id, false, &[]).await.unwrap();
    assert!(app.mail().await.is_empty());
    assert_eq!(
        runs::original(&app.ctx, &app.staff, id).await.unwrap(),
        ("run.csv".into(), file.into_bytes())
    );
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
    assert!(matches!(runs::confirm(&app.ctx, &app.staff, id, false, &[]).await, Err(Error::Invalid(_))));
    assert_eq!(app.tests().await[1].state.released(), Some(Negative));

    let decision =
        Decision { seen: review.proposals[1].seen, call: Positive, reason: "Typed wrongly".into() };
    runs::confirm(&app.ctx, &app.staff, id, false, &[decision]).await.unwrap();
    assert_eq!(app.mailed().await, app.names_in(&app.tests().await[1]));
}

#[tokio::test]
async fn overruling_takes_a_reason() {
    let (app, _) = App::with_two_pools().await;
    let (id, review) = upload(&app, &export_of(&app, ["NaN", "39.9"]).await).await;
    let overrule = async |reason: &str| {
        let decision = Decision { seen: review.proposals[1].seen, call: Inconclusive, reason: reason.into() };
        runs::confirm(&app.ctx, &app.staff, id, false, &[decision]).await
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
    runs::confirm(&app.ctx, &app.staff, id, true, &[]).await.unwrap();
    assert_eq!(entered(&app).await, [Some(Negative), None]);
}

#[tokio::test]
async fn the_plate_layout_names_the_open_pools_and_the_controls() {
    let (app, _) = App::with_two_pools().await;
    let pools = app.tests().await;
    let plate = plates::download(&app.ctx, &app.staff, "", None).await.unwrap();
    let table = String::from_utf8(plate.as_csv()).unwrap();
    let expected = [
        "Well,Sample Name",
        &format!("A1,{}", pools[0].code),
        &format!("A2,{}", pools[1].code),
        "A3,NTC",
        "A4,PC",
    ];
    assert_eq!(Vec::from_iter(table.lines()), expected);
}
