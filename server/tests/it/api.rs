use axum::http::Method;
use serde_json::{Value, json};
use service::Role;

use crate::runs::export_of;
use crate::support::{App, WEEK};

#[tokio::test]
async fn a_directory_syncs_and_pages_through_the_roster() {
    let app = App::start().await;
    let api = app.api(Role::Coordinator).await;
    let person = |name: &str| json!({ "name": name, "email": format!("{name}@example.org"), "institutional_id": name });
    let sync = async |people: Value, dry_run| {
        api.post_json("/api/v1/people/sync", json!({ "people": people, "dry_run": dry_run })).await
    };
    let all = json!([person("ana"), person("ben"), person("cy")]);
    assert_eq!(sync(all.clone(), true).await.json()["new"], 3);
    assert_eq!(sync(all.clone(), false).await.json()["new"], 3);
    assert_eq!(
        sync(all, false).await.json(),
        json!({ "new": 0, "changed": 0, "unchanged": 3, "withdrawn": 0, "left_out": 0 })
    );

    let faulty = sync(json!([person("dee"), { "name": "Eve", "email": "eve" }]), false).await;
    assert_eq!(
        (faulty.status, &faulty.json()["message"]),
        (422, &json!("row 2, email: it is not an email address"))
    );
    let misspelt = sync(json!([{ "name": "cy", "email": "cy@example.org", "enabled": false }]), false).await;
    assert!(misspelt.status == 422 && misspelt.text.contains("enabled"), "{}", misspelt.text);
    sync(json!([{ "name": "cy", "email": "cy@example.org", "active": false }]), false).await;

    let first = api.get("/api/v1/people?limit=2").await.json();
    let rest = api.get(&format!("/api/v1/people?limit=2&after={}", first["next"])).await.json();
    assert_eq!((&first["people"][1]["name"], &rest["next"]), (&json!("ben"), &Value::Null));
    assert_eq!(
        rest["people"].as_array().unwrap().iter().map(|one| &one["stage"]).collect::<Vec<_>>(),
        ["deactivated"]
    );
}

#[tokio::test]
async fn a_lab_system_and_a_door_run_a_day() {
    let app = App::on_mondays(1).await;
    let (ana, lab, door) = (app.enrolled("Ana").await, app.api(Role::Lab).await, app.api(Role::Gate).await);
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    let invitee = lab.get("/api/v1/schedule").await.json()["days"][0]["people"][0].clone();
    assert_eq!((&invitee["person"]["id"], &invitee["state"]), (&json!(ana.id), &json!("invited")));
    let check_in = async |tube| {
        lab.post_json("/api/v1/check-ins", json!({ "person": ana.id, "tube": tube })).await.json()
    };
    assert_eq!(check_in("T1").await["taken_at"], "2027-01-11T09:40:00Z");
    assert_eq!(check_in("T2").await["error"], "already_checked_in");

    app.at("2027-01-11 12:00").await;
    let pool = async || lab.get("/api/v1/pools?date=2027-01-11").await.json()["pools"][0].clone();
    let with_call = |mut pool: Value, call: &str| {
        (pool["call"], pool["reason"]) = (call.into(), "Misread".into());
        pool
    };
    assert_eq!(
        lab.post_json("/api/v1/results", json!({ "results": [with_call(pool().await, "negative")] }))
            .await
            .status,
        204
    );
    assert_eq!(door.get("/api/v1/entry").await.json(), json!({ "people": [] }));
    assert_eq!(
        lab.post_json("/api/v1/releases", json!({ "pools": [pool().await] })).await.json()["released"],
        1
    );
    assert_eq!(door.get("/api/v1/entry").await.json()["people"][0]["until"], "2027-01-14T09:40:00Z");

    lab.post_json("/api/v1/corrections", with_call(pool().await, "positive")).await;
    assert_eq!(door.get(&format!("/api/v1/entry/{}", ana.id)).await.json()["may_enter"], false);
}

#[tokio::test]
async fn a_negative_is_doubtful_with_a_viral_cq_and_not_with_a_control() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.api(Role::Lab).await;
    let pools = async || lab.get("/api/v1/pools").await.json()["pools"].clone();
    let mut results = pools().await;
    for (place, target) in ["E", "IC"].into_iter().enumerate() {
        results[place]["call"] = "negative".into();
        results[place]["cqs"] = json!({ target: 22.0 });
    }
    assert_eq!(lab.post_json("/api/v1/results", json!({ "results": results })).await.status, 204);
    let entered = pools().await;
    assert_eq!([&entered[0]["doubtful"], &entered[1]["doubtful"]], [true, false]);
}

#[tokio::test]
async fn a_run_is_uploaded_and_confirmed_and_a_foreign_file_is_refused() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.api(Role::Lab).await;
    let upload =
        async |file: String| lab.send(Method::POST, "/api/v1/runs?name=run.csv", "text/csv", file).await;
    assert_eq!(upload("name,email\nAna,ana@example.org\n".into()).await.status, 422);

    let run = upload(export_of(&app, ["NaN", "30.1"]).await).await.json();
    assert_eq!((&run["valid"], &run["proposals"][1]["call"]), (&json!(true), &json!("positive")));
    assert_eq!(
        lab.post_json(&format!("/api/v1/runs/{}/confirmation", run["id"]), json!({})).await.status,
        204
    );
    assert_eq!(lab.get("/api/v1/pools").await.json()["pools"][0]["entered"], "negative");
}
