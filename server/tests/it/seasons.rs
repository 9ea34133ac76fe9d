//! A small season through the use cases, and the rules of a new or an upgraded programme.

use std::collections::BTreeSet;

use protocol::{Rules, Settings, WeekLimits};
use season::play::{Summary, World, play};
use service::Role;
use service::demo::rehearsal::Rehearsal;
use service::mail::Transport;
use service::programme::settings;

use crate::support::{App, Database, config};

#[tokio::test]
async fn a_season_keeps_its_budget_and_its_promises_as_simulate_foresees() {
    let database = Database::new().await;
    let ctx = service::start(config(&database, Transport::memory())).await.unwrap();
    let limits = WeekLimits { tests: 12, pool_size: 6, daily_min: 0, daily_max: 4 };
    let rules = Rules { longest_wait: 3, ..settings::get(&ctx).await.unwrap().rules };
    assert!(rules.one_budget && rules.full_pools && rules.learn_risk, "a new installation has the rules on");
    let mut rehearsal =
        Rehearsal::prepare(&ctx, Settings { limits, rules, ..Settings::default() }, 70).await.unwrap();
    rehearsal.composer = Some(pages::letters::compose);
    let risks = [0.005, 0.05, 0.01].map(|risk| vec![risk; 70]).into();
    let world = World { seed: 1, weeks: 4, attendance: 0.75, declining: 0.07, risks };
    let played = [rehearsal.play(&world).await.unwrap()];

    let summary = Summary(&played);
    let reactions = summary.in_all(|week| week.reactions).mean;
    assert!((42.0..=54.0).contains(&reactions), "{played:?}");
    assert_eq!((rehearsal.turned_away, summary.in_all(|week| week.infected_cleared).mean), (0, 0.0));
    assert_eq!((summary.never_invited().mean, summary.longest_wait().mean <= 3.0), (0.0, true), "{played:?}");

    let others: Vec<_> =
        (0..40).map(|seed| play(&rehearsal.programme, &World { seed, ..world.clone() }).unwrap()).collect();
    let band = Summary(&others).in_all(|week| week.cleared);
    assert!(
        (band.low..=band.high).contains(&summary.in_all(|week| week.cleared).mean),
        "{band:?} {played:?}"
    );

    let mut mails = ctx.transport.kept();
    mails.retain(|mail| {
        ["Your invitation to", "Reminder: your test", "We did not get"]
            .iter()
            .any(|start| mail.content.subject.starts_with(start))
    });
    let days: BTreeSet<_> =
        mails.iter().map(|mail| (mail.recipient, Settings::default().calendar().date_of(mail.at))).collect();
    assert!(mails.len() > 200);
    assert_eq!(days.len(), mails.len(), "someone had two mails about invitations in a day");
}

#[tokio::test]
async fn the_admin_of_an_upgraded_programme_is_offered_the_rules() {
    let upgraded: Settings = serde_json::from_str(r#"{ "retests": true }"#).unwrap();
    assert!(!upgraded.rules.choose_invitees() && !upgraded.rules.learn_risk && !upgraded.splits_pools());

    let app = App::start().await;
    let admin = app.signed_in("Al", Role::Admin).await;
    assert!(admin.get("/admin").await.text.contains("/admin/rules"));
    admin.post("/admin/rules", &[]).await;
    assert_eq!(settings::get(&app.ctx).await.unwrap().rules, Settings::of_a_new_programme().rules);
    assert!(!admin.get("/admin").await.text.contains("/admin/rules"));
}
