//! Plays seasons through the service's use cases on SQLite, and the same ones as `simulate` does. It
//! prints Markdown tables, and fails if the service misses a target. A number after `--` sets the seeds.

use std::process::ExitCode;
use std::time::Instant;

use anyhow::Result;
use protocol::{Settings, WeekLimits};
use season::play::{Played, Programme, Summary, USUAL_DECLINING, WeekTally, World, play};
use service::demo::rehearsal::Rehearsal;
use service::mail::Transport;
use service::{Clock, Config, Key};

const SEEDS: u64 = 20;
const WEEKS: usize = 8;
/// `simulate`'s means may differ from the service's by this share.
const AGREEMENT: f64 = 0.05;

#[derive(Clone, Copy)]
struct Case {
    people: usize,
    tests: u32,
    attendance: f64,
    /// In place of the wave.
    steady: Option<f64>,
}

const MAIN: Case = Case { people: 600, tests: 40, attendance: 0.75, steady: None };
const OTHERS: [(&str, Case); 7] = [
    ("130 people, 100 reactions", Case { people: 130, tests: 100, ..MAIN }),
    ("5,000 people", Case { people: 5_000, ..MAIN }),
    ("50% attendance", Case { attendance: 0.5, ..MAIN }),
    ("95% attendance", Case { attendance: 0.95, ..MAIN }),
    ("Steady at 0.5%", Case { steady: Some(0.005), ..MAIN }),
    ("Steady at 2%", Case { steady: Some(0.02), ..MAIN }),
    ("Steady at 6%", Case { steady: Some(0.06), ..MAIN }),
];

impl Case {
    fn world(self, programme: &Programme, seed: u64) -> World {
        let risk = |week, group| match week {
            0..2 => 0.005,
            2..5 if group < 2 => 0.08,
            2..5 => 0.015,
            _ => 0.01,
        };
        let of_week = |week| {
            programme.people.iter().map(|one| self.steady.unwrap_or(risk(week, one.prior.group))).collect()
        };
        let risks = (0..WEEKS).map(of_week).collect();
        World { seed, weeks: WEEKS, attendance: self.attendance, declining: USUAL_DECLINING, risks }
    }

    /// The folder holds its database.
    async fn rehearsal(self, rules: Settings) -> Result<(Rehearsal, tempfile::TempDir)> {
        let folder = tempfile::tempdir()?;
        let ctx = service::start(Config {
            database_url: format!("sqlite:{}", folder.path().join("poolwise.db").display()),
            key: Key::generate(),
            clock: Clock::stopped_at("2027-01-07T13:00:00Z".parse()?),
            public_url: "http://localhost".parse()?,
            transport: Transport::memory(),
        })
        .await?;
        let limits = WeekLimits { tests: self.tests, pool_size: 8, daily_min: 0, daily_max: 12 };
        Ok((Rehearsal::prepare(&ctx, Settings { limits, ..rules }, self.people).await?, folder))
    }

    /// Also gives the invitees who were turned away.
    async fn through_the_service(self, rules: Settings, seeds: u64) -> Result<(Vec<Played>, usize)> {
        let (mut played, mut turned_away) = (Vec::new(), 0);
        for seed in 0..seeds {
            let (mut rehearsal, _folder) = self.rehearsal(rules.clone()).await?;
            played.push(rehearsal.play(&self.world(&rehearsal.programme, seed)).await?);
            turned_away += rehearsal.turned_away;
            eprintln!("season {} of {seeds}", seed + 1);
        }
        Ok((played, turned_away))
    }

    fn simulated(self, programme: &Programme, seeds: u64) -> Result<Vec<Played>> {
        Ok((0..seeds).map(|seed| play(programme, &self.world(programme, seed))).collect::<Result<_, _>>()?)
    }
}

/// Prints the figures of some seasons as a row, and gives whether they meet the targets.
fn row(name: &str, case: Case, programme: &Programme, played: &[Played], turned_away: Option<usize>) -> bool {
    let (summary, world, budget) = (Summary(played), case.world(programme, 0), f64::from(case.tests));
    let share = |counts: &mut dyn Iterator<Item = bool>| {
        let (yes, all) = counts.fold((0.0, 0.0), |(yes, all), counts| (yes + f64::from(counts), all + 1.0));
        yes / all
    };
    let weeks = || played.iter().flat_map(|season| &season.weeks);
    let waits = || played.iter().flat_map(|season| season.waits.longest());
    let spent = summary.in_all(|week| week.reactions).mean / (budget * WEEKS as f64);
    let far_over = share(&mut weeks().map(|week| week.reactions as f64 > 1.25 * budget));
    let limit = |week| {
        summary.in_week(week, |week| week.reactions).mean
            * programme.lab.cleared_per_reaction(world.prevalence(week))
    };
    let of_limit = summary.in_all(|week| week.cleared).mean / (0..WEEKS).map(limit).sum::<f64>();
    let (in_time, longest) = (share(&mut waits().map(|wait| wait <= 4)), waits().max().unwrap_or(0));
    let infected_cleared: usize = weeks().map(|week| week.infected_cleared).sum();
    let covers =
        |truth: f64| share(&mut weeks().map(|week| (week.interval.0..=week.interval.1).contains(&truth)));
    let percent = |share: f64| format!("{:.1}%", 100.0 * share);
    let cells = [
        percent(spent),
        percent(far_over),
        format!("{:.2}", summary.cleared_per_reaction()),
        percent(of_limit),
        percent(in_time),
        longest.to_string(),
        format!("{:.0}", summary.never_invited().mean),
        percent(summary.share_invited_early()),
        format!("{:.0}", summary.welfare()),
        turned_away.map_or(String::new(), |count| count.to_string()),
        infected_cleared.to_string(),
        case.steady.map_or(String::new(), |truth| percent(covers(truth))),
    ];
    println!("| {name} | {} |", cells.join(" | "));
    let keeps_budget = (0.95..=1.02).contains(&spent) && far_over <= 0.1 && of_limit >= 0.93;
    keeps_budget && in_time >= 0.98 && longest <= 6 && turned_away == Some(0) && infected_cleared == 0
}

fn agree(service: &[Played], simulated: &[Played]) -> bool {
    println!("\n| In a season | The service | `simulate` |\n|---|--:|--:|");
    let compare = |name: &str, figure: fn(&WeekTally) -> usize| {
        let [ours, theirs] = [service, simulated].map(|played| Summary(played).in_all(figure).mean);
        println!("| {name} | {ours:.1} | {theirs:.1} |");
        (theirs / ours - 1.0).abs() <= AGREEMENT
    };
    let agreements = [
        compare("Reactions", |week| week.reactions),
        compare("Invited", |week| week.invited),
        compare("Tested", |week| week.tested),
        compare("Cleared", |week| week.cleared),
    ];
    !agreements.contains(&false)
}

#[tokio::main]
async fn main() -> Result<ExitCode> {
    // `cargo test --all-targets` runs this program too, but without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let seeds = std::env::args().find_map(|argument| argument.parse().ok()).unwrap_or(SEEDS);
    let rules = Settings::of_a_new_programme;
    let (service, old) = tokio::try_join!(
        MAIN.through_the_service(rules(), seeds),
        MAIN.through_the_service(Settings::default(), seeds)
    )?;
    println!(
        "| Seasons | Budget spent | Weeks above 125% | Cleared a reaction | Of the limit | Waits of up to 4 weeks | \
         Longest wait | Never invited | Two days' notice | Welfare | Turned away | Infected cleared | Interval covers |"
    );
    println!("|---|{}", "--:|".repeat(12));
    let mut programme = MAIN.rehearsal(rules()).await?.0.programme;
    let is_met = row("The service", MAIN, &programme, &service.0, Some(service.1));
    row("The service, by the paper's rules", MAIN, &programme, &old.0, Some(old.1));
    let simulated = MAIN.simulated(&programme, seeds)?;
    row("`simulate`", MAIN, &programme, &simulated, None);
    let started = Instant::now();
    row("`simulate`, 100 seeds", MAIN, &programme, &MAIN.simulated(&programme, 100)?, None);
    let seconds = started.elapsed().as_secs_f64();
    programme.rules.longest_wait = 0;
    row("`simulate`, without fair turns", MAIN, &programme, &MAIN.simulated(&programme, seeds)?, None);
    for (name, case) in OTHERS {
        let programme = case.rehearsal(rules()).await?.0.programme;
        row(name, case, &programme, &case.simulated(&programme, seeds)?, None);
    }
    let agrees = agree(&service.0, &simulated);
    println!("\n100 simulated seasons took {seconds:.1} s on one thread.");
    Ok(if is_met && agrees { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
