//! Starting the service on its database.

use crate::{Config, Context, Result, StartError, documents};

/// Opens the database, checks the key against it, and brings its tables up to date.
pub async fn start(config: Config) -> Result<Context, StartError> {
    let ctx = Context::open(config).await?;
    documents::install_defaults(&ctx).await?;
    Ok(ctx)
}
