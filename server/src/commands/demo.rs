//! `poolwise demo`

use std::sync::Arc;

use anyhow::{Context as _, Result};
use clap::Args;
use service::demo::Demo;
use service::mail::Transport;
use service::{Clock, Config, Key};
use tracing::Level;

use super::hosting::{self, Address, Listening, LogFormat};
use crate::http::{self, Options};

/// Show the whole service on made-up people. It sends no mail, and keeps nothing
#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    address: Address,
}

pub async fn run(arguments: Arguments) -> Result<()> {
    hosting::start_log(Level::WARN, LogFormat::Text);
    let Listening { listener, local_url, public_url } = arguments.address.listen().await?;
    let folder = tempfile::Builder::new()
        .prefix("poolwise-demo-")
        .tempdir()
        .context("cannot make a temporary folder")?;
    let config = Config {
        database_url: hosting::sqlite_url(folder.path())?,
        key: Key::generate(),
        clock: Clock::default(),
        public_url,
        transport: Transport::memory(),
    };
    eprintln!("Making up 130 people and their last two weeks...");
    let ctx = service::start(config).await?;
    let demo = Demo::populate(&ctx).await?;
    println!("The demo is at {local_url}");
    Ok(http::serve(listener, None, ctx, Options { demo: Some(Arc::new(demo)), ..Options::default() }).await?)
}
