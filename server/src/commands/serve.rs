//! `poolwise serve`

use std::net::IpAddr;

use anyhow::{Context as _, Result};
use clap::Args;
use service::Clock;
use service::accounts::staff;
use tokio::net::TcpListener;
use tracing::Level;

use super::hosting::{self, Address, Listening, LogFormat};
use super::mailing::Mailing;
use super::storage::Storage;
use crate::http::{self, Options};

/// Run the service
#[derive(Args)]
#[command(after_help = "Examples:
  poolwise serve
  poolwise serve --data-dir /var/lib/poolwise --public-url https://testing.example.edu \\
    --smtp-url smtps://user:password@mail.example.edu --mail-from testing@example.edu")]
pub struct Arguments {
    #[command(flatten)]
    address: Address,

    #[command(flatten)]
    storage: Storage,

    #[command(flatten)]
    mailing: Mailing,

    /// The proxies whose X-Forwarded-For is believed
    #[arg(long, value_name = "IP,IP", env = "POOLWISE_TRUSTED_PROXY", value_delimiter = ',')]
    trusted_proxy: Vec<IpAddr>,

    /// Where to serve /metrics, for Prometheus. Keep it private
    #[arg(long, value_name = "HOST:PORT", env = "POOLWISE_METRICS_ADDR")]
    metrics_addr: Option<String>,

    /// How to write the log, on standard error
    #[arg(long, value_enum, env = "POOLWISE_LOG_FORMAT", default_value = "text")]
    log_format: LogFormat,

    /// Starts the clock at this instant, for the browser tests
    #[cfg(debug_assertions)]
    #[arg(long, hide = true, env = "POOLWISE_NOW")]
    now: Option<jiff::Timestamp>,
}

pub async fn run(arguments: Arguments) -> Result<()> {
    hosting::start_log(Level::INFO, arguments.log_format);
    let clock = Clock::default();
    #[cfg(debug_assertions)]
    arguments.now.into_iter().for_each(|now| clock.set(now));

    let Listening { listener, local_url, public_url } = arguments.address.listen().await?;
    let metrics = match &arguments.metrics_addr {
        Some(address) => {
            Some(TcpListener::bind(address).await.with_context(|| format!("cannot listen on {address}"))?)
        }
        None => None,
    };
    let transport = arguments.mailing.transport(&arguments.storage, &public_url)?;
    let ctx = arguments.storage.open(clock, public_url, transport).await?;

    let first_admin = staff::first_admin_link(&ctx).await?;
    println!("Poolwise is listening at {local_url}");
    if let Some(listener) = &metrics {
        println!("Metrics are at http://{}/metrics", listener.local_addr()?);
    }
    if let Some(link) = first_admin {
        println!("Open this link to create the first admin. It works once:\n{link}");
    }
    if let Some(folder) = ctx.transport.folder_path() {
        tracing::warn!("no mail is sent without --smtp-url; it is written to {}", folder.display());
    }
    let options = Options { trusted_proxies: arguments.trusted_proxy, ..Options::default() };
    Ok(http::serve(listener, metrics, ctx, options).await?)
}
