//! `poolwise recover-admin`

use anyhow::Result;
use clap::Args;
use service::Clock;
use service::accounts::recovery;
use service::mail::Transport;
use url::Url;

use super::hosting::public_url;
use super::storage::Storage;

/// Let a locked-out admin back in: prints a link that sets their password, and removes their second factor
#[derive(Args)]
pub struct Arguments {
    /// Their address. If it has no admin's account, it gets one
    email: String,

    /// Where users reach the service
    #[arg(long, value_name = "URL", env = "POOLWISE_PUBLIC_URL", value_parser = public_url, default_value = "http://127.0.0.1:8080")]
    public_url: Url,

    #[command(flatten)]
    storage: Storage,
}

pub async fn run(Arguments { email, public_url, storage }: Arguments) -> Result<()> {
    // A mistyped folder must not become a new installation.
    storage.existing_key()?;
    let ctx = storage.open(Clock::default(), public_url, Transport::memory()).await?;
    let link = recovery::recover_admin(&ctx, &email).await?;
    println!("Open this link within 30 minutes to set the password. It works once:\n{link}");
    Ok(())
}
