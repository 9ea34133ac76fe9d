//! `poolwise serve`

use anyhow::{Result, anyhow};
use clap::Args;
use service::Clock;
use service::accounts::staff;
use service::mail::Transport;
use tracing::Level;
use url::Url;

use super::hosting::{self, Address, Listening};
use super::storage::Storage;
use crate::http;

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

    /// The mail server: smtps://USER:PASSWORD@HOST, or smtp://HOST:587?tls=required. Without it,
    /// mail is written to the data folder
    #[arg(long, value_name = "URL", env = "POOLWISE_SMTP_URL", hide_env_values = true)]
    smtp_url: Option<String>,

    /// The sender of all mail [default: poolwise at the public address's host]
    #[arg(long, value_name = "ADDRESS", env = "POOLWISE_MAIL_FROM")]
    mail_from: Option<String>,

    /// Starts the clock at this instant, for the browser tests
    #[cfg(debug_assertions)]
    #[arg(long, hide = true, env = "POOLWISE_NOW")]
    now: Option<jiff::Timestamp>,
}

#[tokio::main]
pub async fn run(arguments: Arguments) -> Result<()> {
    hosting::start_log(Level::INFO);
    let clock = Clock::default();
    #[cfg(debug_assertions)]
    arguments.now.into_iter().for_each(|now| clock.set(now));

    let Listening { listener, local_url, public_url } = arguments.address.listen().await?;
    let transport = match &arguments.smtp_url {
        Some(url) => {
            let sender = arguments.mail_from.unwrap_or_else(|| default_sender(&public_url));
            Transport::smtp(url, &sender).map_err(|reason| anyhow!(reason))?
        }
        None => Transport::folder(arguments.storage.mail_folder()?),
    };
    let ctx = arguments.storage.open(clock, public_url, transport).await?;

    let first_admin = staff::first_admin_link(&ctx).await?;
    println!("Poolwise is listening at {local_url}");
    if let Some(link) = first_admin {
        println!("Open this link to create the first admin. It works once:\n{link}");
    }
    if let Some(folder) = ctx.transport.folder_path() {
        eprintln!("note: no mail is sent without --smtp-url; it is written to {}", folder.display());
    }
    Ok(http::serve(listener, ctx, None).await?)
}

fn default_sender(public_url: &Url) -> String {
    format!("poolwise@{}", public_url.domain().unwrap_or("localhost"))
}
