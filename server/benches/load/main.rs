//! The real program under load on loopback: `cargo bench -p poolwise`. It fails on any error or lost write.

mod client;
mod installation;
mod scaling;

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use client::Client;
use installation::{Installation, SIGNED_IN};

const PEOPLE: usize = 5000;
const LOAD_FOR: Duration = Duration::from_secs(60);

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let small = Installation::populate(PEOPLE).await?;
    let small_times = scaling::measure(&small, PEOPLE).await?;
    // Not the one just measured, whose import has filled the mail queue.
    drop(small);
    under_load(&Installation::populate(PEOPLE).await?).await?;
    let large_times = scaling::measure(&Installation::populate(10 * PEOPLE).await?, 10 * PEOPLE).await?;

    println!("\n| | 5,000 people | 50,000 people | Ratio | Target |\n|---|--:|--:|--:|--:|");
    for ((name, small, target), (_, large, _)) in small_times.into_iter().zip(large_times) {
        let (small, large) = (small.as_secs_f64() * 1e3, large.as_secs_f64() * 1e3);
        println!("| {name} | {small:.1} ms | {large:.1} ms | {:.1} | {target} |", large / small);
    }
    Ok(())
}

async fn under_load(installation: &Installation) -> Result<()> {
    let server = installation.serve()?;
    let (week, started) = (installation.open_week().await?, Instant::now());
    let staff = &installation.crowd.staff_session;
    let mut users = tokio::task::JoinSet::new();
    for (number, session) in installation.crowd.participant_sessions.iter().enumerate() {
        let (own, gate) = (
            Client::connect(&server.address, session).await?,
            Client::connect(&server.address, staff).await?,
        );
        users.spawn(user(own, gate, installation.pass(number).await?, week.to_string(), started + LOAD_FOR));
    }
    let solver = tokio::spawn(solve(
        Client::connect(&server.address, staff).await?,
        week.to_string(),
        started + LOAD_FOR,
    ));

    let mut times: Vec<Duration> = users.join_all().await.into_iter().collect::<Result<Vec<_>>>()?.concat();
    let rate = times.len() as f64 / started.elapsed().as_secs_f64();
    let drafts = solver.await??;
    times.sort();
    let percentile = |share: usize| times[times.len() * share / 100].as_millis();
    println!(
        "{SIGNED_IN} users for {} s, while {drafts} drafts of 300 tests were solved: no error, no lost write",
        LOAD_FOR.as_secs()
    );
    println!(
        "{rate:.0} requests a second, median {} ms, 95th percentile {} ms",
        percentile(50),
        percentile(95)
    );
    println!("Peak memory: {}", server.peak_memory()?);
    Ok(())
}

/// Asks again as soon as each answer is in. Of ten requests, one changes tokens, and one reads them back.
async fn user(
    mut own: Client,
    mut gate: Client,
    pass: String,
    week: String,
    until: Instant,
) -> Result<Vec<Duration>> {
    let mut times = Vec::new();
    for round in (1..=9).cycle() {
        for step in 0..10 {
            let started = Instant::now();
            match step {
                0..5 => ensure!(own.get("/me").await?.contains("You can come in until"), "a wrong status"),
                5..8 => ensure!(
                    gate.post("/gate", &format!("text={pass}")).await?.contains("Made-up"),
                    "a wrong answer at the gate"
                ),
                8 => _ = own.post("/me/days", &format!("week={week}&mon={round}")).await?,
                _ => ensure!(
                    own.get("/me/days").await?.contains(&format!(r#"name="mon" value="{round}""#)),
                    "a lost write"
                ),
            }
            times.push(started.elapsed());
            if Instant::now() > until {
                return Ok(times);
            }
        }
    }
    Ok(times)
}

/// Keeps the solver busy for the whole time.
async fn solve(mut coordinator: Client, week: String, until: Instant) -> Result<usize> {
    let mut drafts = 0;
    while Instant::now() < until {
        coordinator
            .post("/week", &format!("week={week}&tests=300&pool_size=10&daily_min=0&daily_max=100"))
            .await?;
        drafts += 1;
    }
    Ok(drafts)
}
