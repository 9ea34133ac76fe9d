//! `poolwise demo`

use anyhow::{Context, Result};
use clap::Args;

/// Show Poolwise on made-up people
#[derive(Args)]
pub struct Arguments {
    /// Where to listen
    #[arg(long, value_name = "HOST:PORT", env = "POOLWISE_ADDR", default_value = "127.0.0.1:8080")]
    addr: String,
}

#[tokio::main]
pub async fn run(arguments: Arguments) -> Result<()> {
    let listener = tokio::net::TcpListener::bind(&arguments.addr).await.context("cannot listen")?;
    println!("The demo is at http://{}/planner", listener.local_addr()?);
    Ok(axum::serve(listener, crate::http::router()).await?)
}
