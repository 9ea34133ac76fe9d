//! Random sequences of actions over three weeks, checked against a ledger kept apart from the service.

mod actions;
mod checks;
mod mail;
mod plates;

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use jiff::{SignedDuration, Timestamp};
use protocol::{WeekLimits, Well};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use service::{Actor, Config, Context, PersonId, Role, automatic};

use crate::support::smtp::Server;
use crate::support::{App, Participant, config, instant};

const DAILY_MAX: u32 = 3;

struct Game {
    app: App,
    dice: Pcg64,
    pool_size: u32,
    /// Those of a new installation, with retests in parts.
    has_rules: bool,
    people: Vec<Participant>,
    /// Each tube that was taken in and not undone, with its giver and its time.
    tubes: BTreeMap<String, (PersonId, Timestamp)>,
    reports: Vec<(PersonId, Timestamp)>,
    /// Deactivated, or withdrawn.
    outside: BTreeSet<PersonId>,
    /// The most tests that were published for each week.
    budgets: BTreeMap<Date, u32>,
    reopened: BTreeSet<Date>,
    /// Releases what `app.staff` has entered.
    colleague: Actor,
    /// Where the lab has loaded each test that has no result yet, by its code and its repeats.
    loaded: BTreeMap<(String, i64), (usize, Well)>,
    /// A second instance, which sends the mail to `server`.
    mailer: Context,
    server: Server,
    /// What succeeded, to show that the game reaches it.
    done: BTreeSet<&'static str>,
}

async fn play(seed: u64) {
    let app = App::start().await;
    let has_rules = seed == 4;
    let (pool_size, people) = if has_rules { (8, 24) } else { (3, 14) };
    if has_rules {
        app.set(|settings| (settings.rules, settings.retest_in_parts) = (settings.rules.switched_on(), true))
            .await;
    }
    let limits = WeekLimits { tests: 8, pool_size, daily_min: 0, daily_max: DAILY_MAX };
    app.set(|settings| (settings.limits, settings.retests) = (limits, seed != 3)).await;
    let (server, transport) = Server::start();
    let mailer = Config { clock: app.ctx.clock.clone(), ..config(&app.database, transport) };
    let mut game = Game {
        people: app.crowd(people).await,
        pool_size,
        has_rules,
        colleague: app.member("Lee", &[Role::Lab]).await.actor,
        reopened: BTreeSet::new(),
        loaded: BTreeMap::new(),
        mailer: service::start(mailer).await.unwrap(),
        server,
        app,
        dice: Pcg64::seed_from_u64(seed),
        tubes: BTreeMap::new(),
        reports: Vec::new(),
        outside: BTreeSet::new(),
        budgets: BTreeMap::new(),
        done: BTreeSet::new(),
    };
    let sent_before = game.app.ctx.transport.kept().len();
    game.app.at("2027-01-09 12:00").await;
    while game.app.ctx.now() < instant("2027-01-30 00:00") {
        for _ in 0..game.dice.random_range(2..7) {
            game.act().await;
        }
        game.check().await;
        game.app.ctx.clock.advance(SignedDuration::from_mins(game.dice.random_range(60..600)));
        automatic::run_due(&game.app.ctx).await.unwrap();
        game.deliver_with_faults().await;
    }
    game.check_notices().await;
    game.check_that_no_mail_is_lost(sent_before).await;
    let steps = [
        "publish",
        "check in",
        "take back",
        "release",
        "correct",
        if has_rules { "part" } else { "several plates" },
        "settings",
        "outage",
        "admit",
    ];
    for reached in steps {
        assert!(game.done.contains(reached), "seed {seed} never came to {reached}");
    }
}

#[tokio::test]
async fn with_seed_1() {
    play(1).await;
}

#[tokio::test]
async fn with_seed_2() {
    play(2).await;
}

#[tokio::test]
async fn with_seed_3_and_no_retests() {
    play(3).await;
}

#[tokio::test]
async fn with_seed_4_and_all_rules() {
    play(4).await;
}
