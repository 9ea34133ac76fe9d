//! A plate and its wells stay as they were downloaded.

use protocol::Call::{Negative, Positive};
use protocol::WeekLimits;
use service::lab::plates::{self, Layout};

use crate::runs::{confirm, upload};
use crate::support::{App, WEEK};

async fn download(app: &App, number: usize) -> Layout {
    plates::download(&app.ctx, &app.staff, "", Some(number)).await.unwrap()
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
