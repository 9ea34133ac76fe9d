//! Exports that need the lab's help: an unknown layout, an unread column, a file for each channel.

use axum::http::Method;
use protocol::Call::{self, Invalid, Negative, Positive};
use service::lab::runs;
use service::{Role, RunId};

use crate::runs::export_of;
use crate::support::App;
use crate::support::http::{Client, Reply};

const GUIDE: &str = "/lab/runs/columns";

async fn lab() -> (App, Client) {
    let (app, _) = App::with_two_pools().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    (app, lab)
}

async fn upload(lab: &Client, files: &[&str]) -> Reply {
    let files: Vec<_> = files.iter().map(|&content| ("file", content)).collect();
    lab.get("/lab/runs").await.form("/lab/runs").submit(lab, &files).await
}

/// Of the run that the reply leads to.
async fn calls(app: &App, reply: &Reply) -> Vec<Call> {
    assert_eq!(reply.status, 303, "{}", reply.text);
    let id = RunId(reply.header("location").rsplit('/').next().unwrap().parse().unwrap());
    let review = runs::review(&app.ctx, &app.staff, id, false).await.unwrap();
    review.proposals.iter().map(|proposal| proposal.call).collect()
}

#[tokio::test]
async fn the_lab_points_at_the_columns_once() {
    let (app, lab) = lab().await;
    let foreign = async |cqs| {
        export_of(&app, cqs)
            .await
            .replace("Well,Fluor,Target,Content,Sample,Cq", "Platz,Farbe,Ziel,Art,Probe,Zyklus")
    };
    let asked = upload(&lab, &[&foreign(["NaN", "31.5"]).await]).await;
    assert_eq!((asked.status, runs::latest(&app.ctx, &app.staff).await.unwrap().len()), (422, 0));

    let picks = [
        ("well_column", "0"),
        ("target_column", "2"),
        ("task_column", "3"),
        ("sample_column", "4"),
        ("cq_column", "5"),
    ];
    let shown = asked.form(GUIDE).submit(&lab, &picks).await;
    assert!(shown.text.contains("Readings: 12") && shown.text.contains("31.50"), "{}", shown.text);
    assert_eq!(
        calls(&app, &shown.form(GUIDE).submit(&lab, &[("accept", "on")]).await).await,
        [Negative, Positive]
    );

    let next = foreign(["30.1", "NaN"]).await;
    assert_eq!(calls(&app, &upload(&lab, &[&next]).await).await, [Positive, Negative]);
    lab.get("/lab/equipment").await.form("/lab/equipment/forget").submit(&lab, &[]).await;
    assert_eq!(upload(&lab, &[&next]).await.status, 422);
}

#[tokio::test]
async fn a_column_that_may_mark_exclusions_is_named_and_can_be_read() {
    let (app, lab) = lab().await;
    let mark = |(row, line): (usize, &str)| {
        format!("{line},{}\n", ["Verdict", "Excluded", ""][row.div_ceil(3).min(2)])
    };
    let file: String = export_of(&app, ["NaN", "NaN"]).await.lines().enumerate().map(mark).collect();
    let path = upload(&lab, &[&file]).await.header("location").to_owned();
    lab.get(&path).await.assert_says("The column “Verdict” was not read");

    let guide = lab.get(&format!("{path}/columns")).await.form(GUIDE);
    let accepted = guide.submit(&lab, &[("omit_column", "6"), ("accept", "on")]).await;
    assert_eq!(
        (accepted.header("location"), calls(&app, &accepted).await),
        (&*path, vec![Invalid, Negative])
    );
}

/// As a LightCycler 480 writes them, for E, N and IC. Only the second pool has virus.
fn channels(dyes: [&str; 3]) -> Vec<String> {
    let file = |(dye, cqs): (&str, [&str; 4])| {
        let wells = (1..).zip(["P270111N01", "P270111N02", "NTC", "PC"]).zip(cqs);
        let rows: String =
            wells.map(|((well, name), cq)| format!("True\t255\tA{well}\t{name}\t{cq}\t\t0\t\n")).collect();
        format!(
            "Experiment: monday  Selected Filter: {dye}\nInclude\tColor\tPos\tName\tCp\tConcentration\tStandard\tStatus\n{rows}"
        )
    };
    dyes.into_iter()
        .zip([["", "29.3", "", "27.8"], ["", "30.3", "", "26.8"], ["25.1", "25.2", "", "25.3"]])
        .map(file)
        .collect()
}

#[tokio::test]
async fn a_run_takes_a_file_for_each_channel_and_knows_them_by_their_dyes() {
    let (app, lab) = lab().await;
    let admin = app.signed_in("Ade", Role::Admin).await;
    admin
        .get("/admin/assays")
        .await
        .form("/admin/assays")
        .submit(&admin, &[("dyes", "E=FAM, N=HEX, IC=Cy5")])
        .await;
    let files = channels(["FAM (465-510)", "HEX (533-580)", "Cy5 (618-660)"]);
    let uploaded = upload(&lab, &[&files[2], &files[0], &files[1]]).await;
    assert_eq!(calls(&app, &uploaded).await, [Negative, Positive]);
    assert_eq!(lab.get(&format!("{}/file?place=1", uploaded.header("location"))).await.text, files[0]);
}

#[tokio::test]
async fn files_that_name_no_target_are_given_one_on_the_page_or_by_the_api() {
    let (app, lab) = lab().await;
    let files: Vec<_> =
        channels([""; 3]).iter().map(|file| file.split_once('\n').unwrap().1.to_owned()).collect();
    let asked = upload(&lab, &[&files[0], &files[1], &files[2]]).await;
    let named = [("measures_0", "E"), ("measures_1", "N"), ("measures_2", "IC")];
    let shown = asked.form(GUIDE).submit(&lab, &named).await;
    assert_eq!(
        calls(&app, &shown.form(GUIDE).submit(&lab, &[("accept", "on")]).await).await,
        [Negative, Positive]
    );

    let (api, mut joins, mut run) = (app.api(Role::Lab).await, String::new(), serde_json::Value::Null);
    for (file, (_, target)) in files.iter().zip(named) {
        let path = format!("/api/v1/runs?target={target}{joins}");
        run = api.send(Method::POST, &path, "application/octet-stream", file.clone()).await.json();
        joins = format!("&joins={}", run["id"]);
    }
    assert_eq!([&run["proposals"][0]["call"], &run["proposals"][1]["call"]], ["negative", "positive"]);
    assert_eq!(runs::latest(&app.ctx, &app.staff).await.unwrap().len(), 1);
}

#[tokio::test]
async fn one_channel_without_a_name_is_given_its_target_and_keeps_it() {
    let (app, lab) = lab().await;
    let file = "Well,Sample,Ct\nA1,P270111N01,31.5\n";
    let asked = upload(&lab, &[file]).await;
    let shown = asked.form(GUIDE).submit(&lab, &[("measures_0", "E")]).await;
    assert_eq!(shown.form(GUIDE).submit(&lab, &[("accept", "on")]).await.status, 303);
    upload(&lab, &[file]).await;
    let id = runs::latest(&app.ctx, &app.staff).await.unwrap()[0].id;
    assert_eq!(runs::review(&app.ctx, &app.staff, id, false).await.unwrap().readings[0].target, "E");
}

#[tokio::test]
async fn a_run_of_format_1_opens_whatever_its_column_of_exclusions_holds() {
    let (app, lab) = lab().await;
    let mark = |(row, line): (usize, &str)| format!("{line},{}\n", ["Excluded", "bubble", ""][row.min(2)]);
    let file: String = export_of(&app, ["NaN", "31.5"]).await.lines().enumerate().map(mark).collect();
    let asked = upload(&lab, &[&file]).await;
    let shown = asked.form(GUIDE).submit(&lab, &[("omit_column", "")]).await;
    let accepted = shown.form(GUIDE).submit(&lab, &[("accept", "on")]).await;
    // Format 1 took such a file with no choice of columns.
    app.database.execute("UPDATE run SET columns = NULL").await;
    assert_eq!(calls(&app, &accepted).await, [Negative, Positive]);
    lab.get(accepted.header("location")).await.assert_says("The column “Excluded” was not read");
}
