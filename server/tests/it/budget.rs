//! One budget: what counts, what the evenings add, what carries over, and what the results teach.

use protocol::Call::{Invalid, Negative, Positive};
use protocol::{Day, Steering, days_after};
use season::Account;
use service::programme::settings;
use service::schedule::{self, estimates, overview};
use service::{Refusal, Role};

use crate::support::{App, MONDAY, WEEK, refusal};

impl App {
    async fn account(&self, date: jiff::civil::Date) -> Account {
        overview::week(&self.ctx, &self.staff, Some(date)).await.unwrap().standing.unwrap().account.unwrap()
    }

    async fn prevalence(&self) -> f64 {
        estimates::get(&self.ctx, &self.staff).await.unwrap().unwrap().prevalence
    }
}

/// Six people in two pools of three, of a budget of eight, with two controls in each run.
async fn two_pools() -> App {
    let app = App::with_rules(&[Day::Mon], 8, 3).await;
    app.set(|settings| settings.rules.controls = 2).await;
    let people = app.crowd(6).await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-11 12:00").await;
    app
}

#[tokio::test]
async fn pools_retests_repeats_and_controls_all_count_and_a_debt_carries_over() {
    let app = two_pools().await;
    let counts = async || {
        let account = app.account(MONDAY).await;
        (account.used, account.committed)
    };
    assert_eq!(counts().await, (0, 2 + 2));
    app.report(&[Positive, Invalid]).await;
    assert_eq!(counts().await, (2 + 2, (3 + 2) + (1 + 2)));
    app.report(&[Negative, Positive, Negative, Negative]).await;
    assert_eq!((counts().await, app.account(MONDAY).await.left()), ((12, 0), -4.0));

    let reactions = &app.api(Role::Coordinator).await.get("/api/v1/schedule").await.json()["reactions"];
    assert_eq!((&reactions["used"], &reactions["left"]), (&12.into(), &(-4.0).into()));
    let page = app.signed_in("Cora", Role::Coordinator).await.get("/week").await.text;
    assert!(page.contains("12 / 8") && page.contains("Over by 4"));

    let next = days_after(WEEK, 7);
    app.publish(next).await;
    assert_eq!(app.account(next).await.carried, -2);
}

#[tokio::test]
async fn a_result_moves_the_estimate_and_its_correction_moves_it_back() {
    let app = two_pools().await;
    let before = app.prevalence().await;
    app.report(&[Positive, Negative]).await;
    assert!(app.prevalence().await > 2.0 * before);
    app.correct(0, Negative).await;
    assert!(app.prevalence().await < before);
}

#[tokio::test]
async fn pools_shrink_at_the_prevalence_that_the_coordinator_sets() {
    let app = App::with_rules(&[Day::Mon], 20, 8).await;
    let people = app.crowd(8).await;
    let steering = Steering { prevalence: Some(0.1), case_share: 0.0 };
    settings::steer(&app.ctx, &app.staff, None, steering).await.unwrap();
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    for person in &people {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-11 12:00").await;
    // Dorfman's best size at 10%.
    assert_eq!(Vec::from_iter(app.tests().await.iter().map(|pool| pool.tubes.len())), [4, 4]);
}

#[tokio::test]
async fn an_evening_hands_out_the_reserve_once_and_takes_nothing_back() {
    let app = App::with_rules(&[Day::Mon, Day::Wed], 6, 4).await;
    app.crowd(26).await;
    app.publish(WEEK).await;
    let guests = async || {
        let week = overview::week(&app.ctx, &app.staff, Some(WEEK)).await.unwrap();
        Vec::from_iter(week.days[1].guests.iter().map(|guest| guest.person.id))
    };
    let (at_first, limits) = (guests().await, settings::get(&app.ctx).await.unwrap().limits);
    app.at("2027-01-11 17:59").await;
    let top_up = schedule::draft(&app.ctx, &app.staff, WEEK, limits).await.unwrap();
    assert_eq!(guests().await, at_first);

    // Nobody came on Monday, so Wednesday has the whole budget.
    app.at("2027-01-11 18:00").await;
    let then = guests().await;
    assert!(then.len() >= 20 && at_first.iter().all(|id| then.contains(id)), "{at_first:?} {then:?}");
    assert!(app.account(WEEK).await.left() >= 0.0);
    app.at("2027-01-11 18:01").await;
    assert_eq!(guests().await, then);
    assert_eq!(refusal(schedule::publish(&app.ctx, &app.staff, top_up).await), Refusal::Stale);

    let page = app.signed_in("Cora", Role::Coordinator).await.get("/week").await.text;
    let sentence =
        format!("On Monday evening the server sent {} more invitations", then.len() - at_first.len());
    assert!(page.contains(&sentence));
}
