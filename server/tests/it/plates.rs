//! A plate and its wells stay as they were downloaded.

use protocol::Call::{Negative, Positive};
use protocol::WeekLimits;
use service::Role;
use service::lab::plates::{self, Layout};

use crate::runs::{confirm, export, upload};
use crate::support::forms::links;
use crate::support::http::Client;
use crate::support::{App, WEEK};

async fn download(app: &App, number: usize) -> Layout {
    plates::download(&app.ctx, &app.staff, "", Some(number)).await.unwrap()
}

#[tokio::test]
async fn the_plate_layout_names_the_open_pools_and_the_controls() {
    let (app, _) = App::with_two_pools().await;
    let pools = app.tests().await;
    let table = app.signed_in("Lee", Role::Lab).await.get("/lab/runs/plate.csv").await.text;
    let expected = [
        "Well,Sample Name",
        &format!("A1,{}", pools[0].code),
        &format!("A2,{}", pools[1].code),
        "A3,NTC",
        "A4,PC",
    ];
    assert_eq!(Vec::from_iter(table.lines()), expected);
}

#[tokio::test]
async fn confirming_the_first_plate_leaves_the_second_as_it_was() {
    const POOLS: u32 = 97;
    let app = App::on_mondays(1).await;
    app.set(|settings| {
        settings.limits = WeekLimits { tests: POOLS, pool_size: 1, daily_min: 0, daily_max: POOLS }
    })
    .await;
    let mut people = Vec::new();
    for number in 0..POOLS {
        people.push(app.enrolled(&format!("Person {number}")).await);
    }
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-11 12:00").await;
    let (first, second) = (download(&app, 1).await, download(&app, 2).await);
    assert_eq!((first.wells.len(), second.wells.len()), (94 + 2, 3 + 2));

    let rows: String = first.wells[..94].iter().map(|(_, code)| format!("{code},negative\n")).collect();
    confirm(&app, upload(&app, &format!("pool,result\n{rows}")).await.0, false, Vec::new()).await.unwrap();
    assert_eq!(plates::layouts(&app.ctx, &app.staff, "").await.unwrap(), [second]);
}

#[tokio::test]
async fn a_result_moves_no_well_and_retests_get_a_plate_of_their_own_until_the_lab_starts_afresh() {
    let (app, _) = App::with_two_pools().await;
    let loaded = download(&app, 1).await;
    app.report(&[Positive]).await;
    assert_eq!(download(&app, 1).await, loaded);
    assert_eq!(download(&app, 2).await.wells.len(), 3 + 2);

    plates::start_afresh(&app.ctx, &app.staff).await.unwrap();
    assert_eq!(download(&app, 1).await.wells.len(), 1 + 3 + 2);
    app.report(&[Negative, Positive, Negative, Negative]).await;
    assert_eq!(plates::layouts(&app.ctx, &app.staff, "").await.unwrap(), []);
}

async fn equip(lab: &Client, typed: &[(&str, &str)]) -> u16 {
    lab.get("/lab/equipment").await.form("/lab/equipment").submit(lab, typed).await.status
}

#[tokio::test]
async fn the_labs_plan_and_the_assays_dyes_give_the_file_that_its_instrument_imports() {
    let (app, _) = App::with_two_pools().await;
    let (lab, admin) = (app.signed_in("Lee", Role::Lab).await, app.signed_in("Ade", Role::Admin).await);
    assert_eq!(equip(&lab, &[("negative_wells", "P24")]).await, 422, "a plate of 96 has no such well");
    let plan =
        [("plate", "Wells384"), ("order", "by_column"), ("replicates", "2"), ("negative_wells", "A1, p24")];
    assert_eq!(equip(&lab, &[&plan[..], &[("instrument", "quant_studio")]].concat()).await, 303);
    lab.get("/lab/runs").await.assert_says("has no dye");

    let assay = admin.get("/admin/assays").await.form("/admin/assays");
    assert_eq!(assay.submit(&admin, &[("dyes", "E=FAM, N=VIC/NFQ-MGB, IC=CY5")]).await.status, 303);
    let link =
        links(&lab.get("/lab/runs").await.text).into_iter().find(|link| link.contains("/setup")).unwrap();
    let file = lab.get(&link).await.text;
    let rows =
        file.lines().map(|line| Vec::from_iter(line.split('\t').filter(|cell| !cell.is_empty())).join(" "));
    let expected = [
        "1 A1 NTC",
        "25 B1 P270111N01",
        "49 C1 P270111N01",
        "73 D1 P270111N02",
        "97 E1 P270111N02",
        "121 F1 PC",
        "384 P24 NTC",
    ];
    let expected = expected.map(|start| {
        format!("{start} N {} VIC NFQ-MGB", if start.ends_with("NTC") { "NTC" } else { "UNKNOWN" })
    });
    assert_eq!(Vec::from_iter(rows.filter(|row| row.contains("VIC"))), expected);

    let fixed = download(&app, 1).await;
    equip(&lab, &[("order", "by_row"), ("instrument", "cfx_maestro")]).await;
    assert_eq!(download(&app, 1).await, fixed, "a plate that is fixed stays as it is");
    assert_eq!(
        links(&lab.get("/lab/runs").await.text).iter().filter(|link| link.contains("/setup")).count(),
        3
    );
}

#[tokio::test]
async fn the_transfer_list_has_each_tube_with_its_pool_and_its_share() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    equip(&lab, &[("microlitres", "600"), ("measured", "in_each_pool")]).await;
    app.report(&[Negative]).await;
    let pool = &app.tests().await[1];
    let rows = pool.tubes.iter().map(|tube| format!("{},{},200", tube.code, pool.code));
    let expected: Vec<_> = ["tube,pool,volume_ul".to_owned()].into_iter().chain(rows).collect();
    assert_eq!(Vec::from_iter(lab.get("/lab/pools/transfers.csv").await.text.lines()), expected);
}

#[tokio::test]
async fn an_export_that_differs_from_its_layout_says_so_before_it_is_confirmed() {
    let (app, _) = App::with_two_pools().await;
    let (lab, api) = (app.signed_in("Lee", Role::Lab).await, app.api(Role::Lab).await);
    download(&app, 1).await;
    let [first, second, blank, positive] =
        [("P270111N01", "NaN"), ("P270111N02", "NaN"), ("NTC", "NaN"), ("PC", "25.0")];
    for (wells, warning) in [
        (&[first, second, blank, positive][..], None),
        (&[second, first, blank, positive], Some("has P270111N02 in well A1, and the layout has it in A2")),
        (&[first, second, blank], Some("lacks well A4, where the layout has PC")),
    ] {
        let (id, _) = upload(&app, &export(wells)).await;
        let page = lab.get(&format!("/lab/runs/{id}")).await;
        let doubts = api.get(&format!("/api/v1/runs/{id}")).await.json()["doubts"].to_string();
        assert_eq!([page.text.contains("doubts_checked"), doubts != "[]"], [warning.is_some(); 2]);
        assert!(
            warning.is_none_or(|warning| page.text.contains(warning) && doubts.contains(warning)),
            "{doubts}"
        );
    }
}

#[tokio::test]
async fn a_run_says_when_its_wells_could_not_be_compared() {
    let (app, _) = App::with_two_pools().await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    let is_unchecked = async |heading| {
        let file = format!("{heading},Sample,Target,Cq\nA1,P270111N01,E,30\n");
        let (id, _) = upload(&app, &file).await;
        lab.get(&format!("/lab/runs/{id}")).await.text.contains("The wells were not compared")
    };
    assert!(is_unchecked("Well").await, "no layout has been downloaded");
    download(&app, 1).await;
    assert_eq!([is_unchecked("Well ID").await, is_unchecked("Location").await], [false, true]);
}
