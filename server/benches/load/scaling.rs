//! How the time of one action grows with the programme.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use service::Context;
use service::lab::{release, worksheet};
use service::mail::{deliver_due, status};
use service::roster::import::{self, List};
use tokio::time::timeout;

use crate::client::Client;
use crate::installation::{Installation, SIGNED_IN};

const MAILING_FOR: Duration = Duration::from_secs(3);

/// Each action's name, its time, and the most that ten times the people may multiply it by.
pub async fn measure(
    installation: &Installation,
    people: usize,
) -> Result<[(&'static str, Duration, u32); 5]> {
    let server = installation.serve()?;
    let mut gate = Client::connect(&server.address, &installation.crowd.staff_session).await?;
    let (mut pages, mut checks) = (Vec::new(), Vec::new());
    for number in (0..SIGNED_IN).cycle().take(1000) {
        let mut own =
            Client::connect(&server.address, &installation.crowd.participant_sessions[number]).await?;
        let form = format!("text={}", installation.pass(number).await?);
        pages.push(timed(own.get("/me")).await?);
        checks.push(timed(gate.post("/gate", &form)).await?);
    }
    drop(server);

    let (ctx, staff) = (&installation.ctx, installation.staff().await?);
    let seen: Vec<_> = worksheet::queue(ctx, &staff).await?.tests.iter().map(|test| test.seen).collect();
    ensure!(seen.len() == people / 50, "a tenth of the people wait for release, in pools of five");
    let releasing = timed(release::release(ctx, &staff, &seen, &Default::default())).await?;
    let rows: String =
        (0..people).map(|number| format!("Made-up new {number},new.{number}@example.org\n")).collect();
    let importing = timed(async {
        let preview = import::preview(
            ctx,
            &staff,
            List { name: String::new(), content: format!("name,email\n{rows}").into() },
            words::languages(),
        )
        .await?;
        import::apply(ctx, &staff, &preview.ticket.unwrap_or_default(), &Default::default()).await
    });
    Ok([
        ("Status page, median", median(pages), 2),
        ("Gate check of a pass, median", median(checks), 2),
        ("Releasing a tenth of the people's results", releasing, 15),
        ("Previewing and importing as many new people", importing.await?, 15),
        ("One mail, with a welcome for each of them in the queue", time_for_a_mail(ctx).await?, 2),
    ])
}

/// It goes to memory, so this is the cost of the queue alone.
async fn time_for_a_mail(ctx: &Context) -> Result<Duration> {
    let waiting = async || status::counts_for_metrics(ctx).await.map(|counts| counts.waiting as u32);
    let (before, started) = (waiting().await?, Instant::now());
    if let Ok(outcome) = timeout(MAILING_FOR, deliver_due(ctx, pages::letters::compose)).await {
        outcome?;
    }
    Ok(started.elapsed() / (before - waiting().await?))
}

async fn timed<T, E>(work: impl Future<Output = Result<T, E>>) -> Result<Duration, E> {
    let started = Instant::now();
    work.await.map(|_| started.elapsed())
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}
