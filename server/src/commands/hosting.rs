//! What `serve` and `demo` share.

use std::net::{Ipv4Addr, SocketAddr};
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use clap::{Args, ValueEnum};
use tokio::net::TcpListener;
use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;
use url::Url;

pub const DATABASE_FILE: &str = "poolwise.db";

#[derive(Args)]
pub struct Address {
    /// Where to listen
    #[arg(long, value_name = "HOST:PORT", env = "POOLWISE_ADDR", default_value = "127.0.0.1:8080")]
    addr: String,

    /// Where users reach the service, such as https://testing.example.edu. Links in mail start with it
    #[arg(long, value_name = "URL", env = "POOLWISE_PUBLIC_URL", value_parser = public_url)]
    public_url: Option<Url>,
}

pub struct Listening {
    pub listener: TcpListener,
    /// How this computer reaches it.
    pub local_url: Url,
    pub public_url: Url,
}

impl Address {
    pub async fn listen(self) -> Result<Listening> {
        let listener = TcpListener::bind(&self.addr).await;
        let listener =
            listener.with_context(|| format!("cannot listen on {} (--addr chooses another)", self.addr))?;
        let mut local: SocketAddr = listener.local_addr()?;
        if local.ip().is_unspecified() {
            local.set_ip(Ipv4Addr::LOCALHOST.into());
            if self.public_url.is_none() {
                eprintln!("warning: without --public-url, links in mail work on this computer only");
            }
        }
        let local_url = Url::parse(&format!("http://{local}"))?;
        Ok(Listening {
            listener,
            public_url: self.public_url.unwrap_or_else(|| local_url.clone()),
            local_url,
        })
    }
}

pub fn public_url(text: &str) -> Result<Url> {
    let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    let url = url.context("it must start with https:// or http://")?;
    ensure!(
        url.as_str().trim_end_matches('/') == url.origin().ascii_serialization(),
        "it must end after the host and port"
    );
    Ok(url)
}

pub fn sqlite_url(folder: &Path) -> Result<String> {
    let file = std::path::absolute(folder.join(DATABASE_FILE))?;
    let url = Url::from_file_path(&file).map_err(|()| anyhow!("{} is no usable path", file.display()))?;
    Ok(format!("sqlite://{}", url.path()))
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LogFormat {
    Text,
    Json,
}

/// Runs a command that needs the executor. It does not wait for a solver that is still at work.
pub fn block_on(command: impl Future<Output = Result<()>>) -> Result<()> {
    let runtime = tokio::runtime::Runtime::new()?;
    let outcome = runtime.block_on(command);
    runtime.shutdown_background();
    outcome
}

/// Libraries log errors only: their other lines may quote queries and addresses.
pub fn start_log(level: Level, format: LogFormat) {
    let ours = ["poolwise", "poolwise_service", "poolwise_pages"].map(|target| (target, level));
    let lines = tracing_subscriber::fmt::layer().with_writer(std::io::stderr).with_target(false);
    let lines = match format {
        LogFormat::Text => lines.boxed(),
        LogFormat::Json => lines.json().flatten_event(true).with_span_list(false).boxed(),
    };
    let filter = Targets::new().with_default(Level::ERROR).with_targets(ours);
    tracing_subscriber::registry().with(lines).with(filter).init();
}
