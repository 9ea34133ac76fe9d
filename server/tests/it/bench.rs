//! Filling pools with a scanner.

use service::Role;

use crate::support::App;
use crate::support::http::{Client, Reply};

/// Types into the page that is open.
async fn scan(lab: &Client, page: Reply, code: &str) -> Reply {
    page.form("/lab/bench").submit(lab, &[("code", code)]).await
}

#[tokio::test]
async fn scanned_tubes_are_ticked_off_and_a_missing_one_is_named() {
    let (app, _) = App::with_two_pools().await;
    let (lab, pools) = (app.signed_in("Lee", Role::Lab).await, app.tests().await);
    let mut page = lab.get("/lab/bench").await;
    for code in [&pools[0].code, &pools[0].tubes[0].code, &pools[1].tubes[0].code, &pools[0].tubes[2].code] {
        page = scan(&lab, page, code).await;
    }
    assert_eq!(page.text.matches(">Scanned<").count(), 2);
    page = scan(&lab, page, &pools[0].tubes[0].code).await;
    page.assert_says("was scanned before");

    page = scan(&lab, page, &pools[1].code).await;
    page.assert_says(&format!("Not scanned: {}.", pools[0].tubes[1].code));
    for tube in &pools[1].tubes {
        page = scan(&lab, page, &tube.code).await;
    }
    page.assert_says("All its tubes are in");
    assert!(!scan(&lab, page, &pools[0].code).await.text.contains("Not scanned"));
}

#[tokio::test]
async fn new_codes_have_no_punctuation_and_old_ones_scan_on_any_layout() {
    let (app, _) = App::with_two_pools().await;
    assert!(app.tests().await.iter().all(|pool| pool.code.chars().all(|c| c.is_ascii_alphanumeric())));
    app.database.execute("UPDATE test SET code = replace(code, 'N', '-')").await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    for typed in ["P270111-01", "P270111ß01", "P270111'01", "p270111/01"] {
        scan(&lab, lab.get("/lab/bench").await, typed).await.assert_says("Pool in hand: P270111-01");
    }
}
