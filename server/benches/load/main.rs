//! The real program under load on loopback: `cargo bench -p poolwise --bench load`. It fails on any error or
//! lost write.

mod client;
mod installation;
mod scaling;

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use client::Client;
use installation::{Installation, SIGNED_IN};

const PEOPLE: usize = 5000;
const LOAD_FOR: Duration = Duration::from_secs(60);
/// With this between one user's requests, all users make 500 a second.
const PACE: Duration = Duration::from_millis(400);

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let small = Installation::populate(PEOPLE).await?;
    let small_times = scaling::measure(&small, PEOPLE).await?;
    // Not the one just measured, whose import has filled the mail queue.
    drop(small);
    let loaded = Installation::populate(PEOPLE).await?;
    println!(
        "| {SIGNED_IN} users | Requests a second | Median | 95th percentile | Drafts solved | Peak memory |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    under_load(&loaded, "Each asks every 0.4 s", Some(PACE)).await?;
    under_load(&loaded, "Each asks again at once", None).await?;
    after_an_abandoned_draft(&loaded).await?;
    drop(loaded);
    let large_times = scaling::measure(&Installation::populate(10 * PEOPLE).await?, 10 * PEOPLE).await?;

    println!("\n| | 5,000 people | 50,000 people | Ratio | Target |\n|---|--:|--:|--:|--:|");
    for ((name, small, target), (_, large, _)) in small_times.into_iter().zip(large_times) {
        let (small, large) = (small.as_secs_f64() * 1e3, large.as_secs_f64() * 1e3);
        println!("| {name} | {small:.1} ms | {large:.1} ms | {:.1} | {target} |", large / small);
    }
    Ok(())
}

async fn under_load(installation: &Installation, name: &str, pace: Option<Duration>) -> Result<()> {
    let server = installation.serve()?;
    let mut passes = Vec::new();
    for number in 0..SIGNED_IN {
        passes.push(installation.pass(number).await?);
    }
    let (week, started) = (installation.open_week().await?, Instant::now());
    let staff = &installation.crowd.staff_session;
    let mut users = tokio::task::JoinSet::new();
    for (number, session) in installation.crowd.participant_sessions.iter().enumerate() {
        let (own, gate) = (
            Client::connect(&server.address, session).await?,
            Client::connect(&server.address, staff).await?,
        );
        let first = started + pace.unwrap_or_default() * number as u32 / SIGNED_IN as u32;
        let timetable = Timetable { first, pace, until: started + LOAD_FOR };
        users.spawn(user(own, gate, number, passes[number].clone(), week.to_string(), timetable));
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
    let (median, slow, memory) = (percentile(50), percentile(95), server.peak_memory()?);
    println!("| {name} | {rate:.0} | {median} ms | {slow} ms | {drafts} | {memory} |");
    Ok(())
}

struct Timetable {
    first: Instant,
    pace: Option<Duration>,
    until: Instant,
}

/// Of ten requests, one changes tokens, and one reads them back. A time counts from when its
/// request was due, so that a server which falls behind cannot hide it.
async fn user(
    mut own: Client,
    mut gate: Client,
    number: usize,
    pass: String,
    week: String,
    timetable: Timetable,
) -> Result<Vec<Duration>> {
    let (mut times, mut due) = (Vec::new(), timetable.first);
    // Users start at different steps, and none by reading back what it has not written.
    for turn in number % 9.. {
        if due.max(Instant::now()) > timetable.until {
            break;
        }
        tokio::time::sleep_until(due.into()).await;
        let tokens = 1 + turn / 10 % 9;
        match turn % 10 {
            0..5 => ensure!(own.get("/me").await?.contains("You can come in until"), "a wrong status"),
            5..8 => ensure!(
                gate.post("/gate", &format!("text={pass}")).await?.contains("Made-up"),
                "a wrong answer at the gate"
            ),
            8 => _ = own.post("/me/days", &format!("week={week}&mon={tokens}")).await?,
            _ => ensure!(
                own.get("/me/days").await?.contains(&format!(r#"name="mon" value="{tokens}""#)),
                "a lost write"
            ),
        }
        times.push(due.elapsed());
        due = timetable.pace.map_or_else(Instant::now, |pace| due + pace);
    }
    Ok(times)
}

/// Keeps the solver busy for the whole time.
async fn solve(mut coordinator: Client, week: String, until: Instant) -> Result<usize> {
    let mut drafts = 0;
    while Instant::now() < until {
        draft(&mut coordinator, &week).await?;
        drafts += 1;
    }
    Ok(drafts)
}

async fn draft(coordinator: &mut Client, week: &str) -> Result<Duration> {
    let started = Instant::now();
    coordinator
        .post("/week", &format!("week={week}&tests=300&pool_size=10&daily_min=0&daily_max=100"))
        .await?;
    Ok(started.elapsed())
}

/// Drafts take turns, so one that went on without its coordinator would nearly double the next one's time.
async fn after_an_abandoned_draft(installation: &Installation) -> Result<()> {
    let (server, week) = (installation.serve()?, installation.open_week().await?.to_string());
    let connect = || Client::connect(&server.address, &installation.crowd.staff_session);
    let alone = draft(&mut connect().await?, &week).await?;
    _ = tokio::time::timeout(alone / 4, draft(&mut connect().await?, &week)).await;
    let ratio = draft(&mut connect().await?, &week).await?.div_duration_f64(alone);
    println!(
        "\nAfter an abandoned draft, the next takes {ratio:.2} times as long as alone. The target is 1.3."
    );
    Ok(())
}
