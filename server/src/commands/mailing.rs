//! How an installation sends its mail.

use anyhow::{Result, anyhow};
use clap::Args;
use service::mail::Transport;
use url::Url;

use super::storage::Storage;

#[derive(Args)]
pub struct Mailing {
    /// The mail server: smtps://USER:PASSWORD@HOST, or smtp://HOST:587?tls=required. Without it,
    /// mail is written to the data folder
    #[arg(long, value_name = "URL", env = "POOLWISE_SMTP_URL", hide_env_values = true)]
    smtp_url: Option<String>,

    /// The sender of all mail [default: poolwise at the public address's host]
    #[arg(long, value_name = "ADDRESS", env = "POOLWISE_MAIL_FROM")]
    mail_from: Option<String>,
}

impl Mailing {
    pub fn transport(&self, storage: &Storage, public_url: &Url) -> Result<Transport> {
        let Some(url) = &self.smtp_url else { return Ok(Transport::folder(storage.mail_folder()?)) };
        let sender = self
            .mail_from
            .clone()
            .unwrap_or_else(|| format!("poolwise@{}", public_url.domain().unwrap_or("localhost")));
        Transport::smtp(url, &sender, public_url).map_err(|reason| anyhow!(reason))
    }
}
