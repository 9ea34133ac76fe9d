//! A draft knows what it was made from.

use protocol::{Day, RiskTable};
use service::programme::settings;
use service::schedule::{self, Change, overview};
use service::{PlanId, Refusal, Role, roster};

use crate::support::{App, Participant, WEEK, refusal};

async fn drafted() -> (App, Vec<Participant>, PlanId) {
    let app = App::on_mondays(2).await;
    app.set(|settings| settings.lab_days = [Day::Mon, Day::Tue].into()).await;
    let people = app.crowd(6).await;
    let limits = settings::get(&app.ctx).await.unwrap().limits;
    let plan = schedule::draft(&app.ctx, &app.staff, WEEK, limits).await.unwrap();
    assert_eq!(changes(&app, plan).await, []);
    (app, people, plan)
}

async fn changes(app: &App, plan: PlanId) -> Vec<Change> {
    overview::draft(&app.ctx, &app.staff, plan).await.unwrap().changes
}

#[tokio::test]
async fn after_a_new_consent_it_says_so_and_is_not_published() {
    let (app, _, plan) = drafted().await;
    app.replace_consent().await;
    let page = app.signed_in("Cy", Role::Coordinator).await.get(&format!("/week/plans/{plan}")).await;
    page.assert_says("6 of its people can no longer be invited");
    assert!(!page.text.contains("Publish, and mail"));
    assert_eq!(refusal(schedule::publish(&app.ctx, &app.staff, plan).await), Refusal::DraftOutdated);
}

#[tokio::test]
async fn other_risks_or_days_outdate_it_and_it_offers_a_new_one() {
    let (app, _, plan) = drafted().await;
    settings::set_risk(&app.ctx, &app.staff, None, RiskTable { prevalence: 0.05, ..RiskTable::default() })
        .await
        .unwrap();
    assert_eq!(changes(&app, plan).await, [Change::Risks]);
    app.set(|settings| settings.lab_days = [Day::Mon].into()).await;
    assert_eq!(changes(&app, plan).await[0], Change::Days);

    let browser = app.signed_in("Cy", Role::Coordinator).await;
    let made = browser.get(&format!("/week/plans/{plan}")).await.form("/week").submit(&browser, &[]).await;
    let page = browser.get(made.header("location")).await;
    page.assert_says("Publish, and mail 6 people");
    assert!(!page.text.contains("have changed"));
}

#[tokio::test]
async fn publishing_counts_those_whom_it_invited_and_the_plan_shows_only_them() {
    let (app, people, plan) = drafted().await;
    roster::set_active(&app.ctx, &app.staff, people[0].id, false).await.unwrap();
    let (browser, path) = (app.signed_in("Cy", Role::Coordinator).await, format!("/week/plans/{plan}"));
    let page = browser.get(&path).await;
    page.assert_says("Publish, and mail 5 people");
    let published = page.form(&format!("{path}/publish")).submit(&browser, &[]).await;
    browser
        .follow(&published)
        .await
        .assert_says("5 people are invited. Left out, as they can no longer be invited: 1.");

    let days = overview::draft(&app.ctx, &app.staff, plan).await.unwrap().days;
    let mut shown: Vec<_> =
        days.into_iter().flat_map(|day| day.guests).filter_map(|guest| guest.person.name).collect();
    shown.sort();
    assert_eq!((shown.len(), shown), (5, app.mailed().await));
}
