//! A made-up programme with ten weeks of history, on SQLite.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use anyhow::{Context as _, Result};
use jiff::civil::Date;
use service::accounts::sessions;
use service::demo::crowd::{self, Crowd};
use service::mail::Transport;
use service::programme::settings;
use service::{Actor, Clock, Config, Context, Key, access};
use tempfile::TempDir;

pub const SIGNED_IN: usize = 200;
const WEEKS: usize = 10;

pub struct Installation {
    pub ctx: Context,
    pub crowd: Crowd,
    folder: TempDir,
}

pub struct Server {
    pub address: String,
    process: Child,
}

impl Installation {
    pub async fn populate(people: usize) -> Result<Self> {
        eprintln!("Making up {people} people");
        let (folder, key) = (tempfile::tempdir()?, Key::generate());
        std::fs::write(folder.path().join("poolwise.key"), key.to_text())?;
        let database_url = format!("sqlite://{}/poolwise.db", folder.path().display());
        let (public_url, transport) = ("http://localhost".parse()?, Transport::memory());
        let ctx =
            service::start(Config { database_url, key, clock: Clock::default(), public_url, transport })
                .await?;
        // On the empty roster, so that no automatic draft disturbs a measurement.
        service::automatic::run_due(&ctx).await?;
        let mut wanted = settings::get(&ctx).await?;
        let crowd = crowd::populate(&ctx, people, WEEKS, SIGNED_IN).await?;
        let installation = Self { ctx, crowd, folder };

        // With no early freeze, the next week is open for tokens and for drafts on any day.
        let based_on = settings::fingerprint(&installation.ctx, &wanted);
        wanted.freeze_hours = 0;
        settings::update(&installation.ctx, &installation.staff().await?, &based_on, wanted).await?;
        Ok(installation)
    }

    pub async fn staff(&self) -> Result<Actor> {
        self.actor(&self.crowd.staff_session).await
    }

    pub async fn pass(&self, number: usize) -> Result<String> {
        let actor = self.actor(&self.crowd.participant_sessions[number]).await?;
        access::status::own(&self.ctx, &actor).await?.pass.context("no pass")
    }

    pub async fn open_week(&self) -> Result<Date> {
        Ok(settings::get(&self.ctx).await?.calendar().open_week(self.ctx.now()))
    }

    pub fn serve(&self) -> Result<Server> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_poolwise"));
        command.args(["serve", "--addr", "127.0.0.1:0", "--data-dir"]).arg(self.folder.path());
        let log = std::fs::File::create(self.folder.path().join("log"))?;
        let mut server =
            Server { process: command.stdout(Stdio::piped()).stderr(log).spawn()?, address: String::new() };
        let mut line = String::new();
        BufReader::new(server.process.stdout.as_mut().context("no output")?).read_line(&mut line)?;
        server.address =
            line.split("http://").nth(1).context("it did not start")?.trim_end_matches(['/', '\n']).into();
        Ok(server)
    }

    async fn actor(&self, session: &str) -> Result<Actor> {
        Ok(sessions::resolve(&self.ctx, Some(session)).await?.0.context("no session")?.actor)
    }
}

impl Server {
    pub fn peak_memory(&self) -> Result<String> {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", self.process.id())).unwrap_or_default();
        let Some(peak) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) else {
            return Ok("not known on this system".into());
        };
        Ok(format!("{} MB", peak.trim_end_matches("kB").trim().parse::<u64>()? * 1024 / 1_000_000))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}
