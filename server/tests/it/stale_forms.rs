//! Of two people who edit the same thing, the second is told, and overwrites nothing.

use service::Role;

use crate::support::App;
use crate::support::forms::{Form, forms};
use crate::support::http::Client;

/// Sends the page's first form with this field twice, as from two tabs.
async fn check(browser: &Client, path: &str, field: &str, [first, second]: [&str; 2]) {
    let has_field = |form: &Form| form.controls.iter().any(|control| control.name == field);
    let open = async || forms(&browser.get(path).await.text).into_iter().find(has_field).unwrap();
    let form = open().await;
    assert_eq!(form.submit(browser, &[(field, first)]).await.status, 303, "{path}");
    assert_eq!(
        form.submit(browser, &[(field, first)]).await.status,
        303,
        "{path}: the same twice is harmless"
    );
    assert_eq!(form.submit(browser, &[(field, second)]).await.status, 409, "{path}");
    assert_eq!(open().await.value(field), first, "{path}");
    assert_eq!(open().await.submit(browser, &[(field, second)]).await.status, 303, "{path}");
}

#[tokio::test]
async fn every_form_that_edits_stored_values_is_guarded() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    let staff = app.browser(&app.member("Cy", &[Role::Coordinator, Role::Admin, Role::Lab]).await.token);
    check(&staff, "/risk", "prevalence", ["2", "3"]).await;
    check(&staff, "/admin/settings", "place", ["Hall", "Yard"]).await;
    check(&staff, "/lab/equipment", "replicates", ["2", "3"]).await;
    check(&staff, "/admin/assays", "cutoff", ["35", "36"]).await;
    check(&staff, &format!("/people/{}", ana.id), "group", ["Law", "Art"]).await;
    check(&app.browser(&ana.session), "/me/days", "mon", ["3", "4"]).await;
}

#[tokio::test]
async fn a_role_that_was_taken_away_does_not_come_back_from_an_open_tab() {
    let app = App::start().await;
    let admin = app.signed_in("Cy", Role::Admin).await;
    let id = app.member("Lee", &[Role::Lab, Role::Gate]).await.actor.staff_id().unwrap().to_string();
    let mut all = forms(&admin.get("/admin/staff").await.text).into_iter();
    let form = all.find(|form| form.path() == "/admin/staff/roles" && form.value("id") == id).unwrap();
    assert_eq!(form.submit(&admin, &[("roles", "gate")]).await.status, 303);
    assert_eq!(form.submit(&admin, &[("roles", "lab"), ("roles", "researcher")]).await.status, 409);
}
