//! Double clicks, and two people acting at once.

use protocol::Call;
use service::lab::results::{self, Entry};
use service::lab::{Cqs, check_in, pooling, release};
use service::{Refusal, invitations, programme, schedule};
use tokio::join;

use crate::support::{App, MONDAY, WEEK, refusal};

#[tokio::test(flavor = "multi_thread")]
async fn every_step_of_a_week_done_twice_at_once_happens_once() {
    let app = App::on_mondays(1).await;
    let (people, ctx, staff) = (app.crowd(3).await, &app.ctx, &app.staff);
    macro_rules! twice {
        ($step:expr) => {{
            let (first, second) = join!($step, $step);
            (first.unwrap(), second.unwrap())
        }};
    }
    let limits = programme::settings::get(ctx).await.unwrap().limits;
    let (plan, same) = twice!(schedule::draft(ctx, staff, WEEK, limits));
    assert_eq!(plan, same);
    twice!(schedule::publish(ctx, staff, plan));
    assert_eq!(app.mail().await.len(), 3);

    app.at("2027-01-11 09:40").await;
    twice!(invitations::decline(ctx, &people[2].actor, MONDAY));
    let (tube, same) = twice!(check_in::check_in(ctx, staff, people[0].id, "T1"));
    assert_eq!(tube.id, same.id);
    twice!(pooling::close_intake(ctx, staff, MONDAY));
    assert_eq!((app.tests().await.len(), app.mailed().await), (1, vec!["Person B".to_owned()]));

    let entries = [Entry { seen: app.tests().await[0].seen, call: Some(Call::Negative), cqs: Cqs::new() }];
    twice!(results::enter(ctx, staff, &entries));
    let seen = [app.tests().await[0].seen];
    let no_assurances = release::Assurances::default();
    let (first, second) = twice!(release::release(ctx, staff, &seen, &no_assurances));
    assert_eq!((first + second, app.mail().await.len()), (1, 1));

    let seen = app.tests().await[0].seen;
    twice!(app.try_to_correct(seen, Call::Positive, "Misread"));
    assert_eq!(app.mail().await.len(), 1);
    assert_eq!(service::lab::worksheet::pool(ctx, staff, seen.pool).await.unwrap().history.len(), 3);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_two_rival_actions_one_wins_and_the_other_is_told() {
    let app = App::on_mondays(1).await;
    let (people, ctx, staff) = (app.crowd(3).await, &app.ctx, &app.staff);
    let limits = programme::settings::get(ctx).await.unwrap().limits;
    let one = schedule::draft(ctx, staff, WEEK, limits).await.unwrap();
    let other =
        schedule::draft(ctx, staff, WEEK, protocol::WeekLimits { daily_max: 9, ..limits }).await.unwrap();
    let (first, second) = join!(schedule::publish(ctx, staff, one), schedule::publish(ctx, staff, other));
    assert_ne!(first.is_ok(), second.is_ok());
    assert_eq!(app.mail().await.len(), 3);

    let walk_ins = (app.enrolled("Walk One").await, app.enrolled("Walk Two").await);
    app.at("2027-01-11 09:40").await;
    invitations::decline(ctx, &people[0].actor, MONDAY).await.unwrap();
    let (first, second) = join!(app.check_in(&walk_ins.0), app.check_in(&walk_ins.1));
    assert_ne!(first.is_ok(), second.is_ok());
    assert_eq!(refusal(first.and(second)), Refusal::NoPlace);

    app.at("2027-01-11 12:00").await;
    let seen = app.tests().await[0].seen;
    let enter =
        async |call| results::enter(ctx, staff, &[Entry { seen, call: Some(call), cqs: Cqs::new() }]).await;
    let (first, second) = join!(enter(Call::Negative), enter(Call::Positive));
    assert_eq!(
        app.tests().await[0].state.entered(),
        Some(if first.is_ok() { Call::Negative } else { Call::Positive })
    );
    assert_eq!(refusal(first.and(second)), Refusal::Stale);
}
