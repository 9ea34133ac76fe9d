//! `poolwise backup` and `poolwise restore`

use std::fs::File;
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use service::backup::{self, BackupError};

use super::new_file::NewFile;
use super::storage::Storage;

/// Write a sealed backup, while the service runs or not. The key is not in it
#[derive(Args)]
pub struct Backup {
    /// The file to create
    file: PathBuf,

    #[command(flatten)]
    storage: Storage,
}

/// Restore a backup into SQLite or PostgreSQL, whichever it was made from. Stop the service first
#[derive(Args)]
#[command(after_help = "Example, from SQLite to PostgreSQL:
  poolwise backup move.backup
  poolwise restore move.backup --database-url postgres://poolwise@localhost/poolwise")]
pub struct Restore {
    file: PathBuf,

    /// Replace the programme that the database holds
    #[arg(long)]
    overwrite: bool,

    #[command(flatten)]
    storage: Storage,
}

pub async fn back_up(Backup { file, storage }: Backup) -> Result<()> {
    let name = file.display();
    ensure!(!file.exists(), "{name} exists already. Name a new file");
    let (key, new) =
        (storage.existing_key()?, NewFile::begin(&file).with_context(|| format!("cannot create {name}"))?);
    let rows = backup::write(&storage.database_url()?, &key, new.content())
        .await
        .map_err(|error| anyhow!("{error}"))?;
    new.finish().with_context(|| format!("cannot create {name}"))?;
    println!("Wrote {rows} rows of {} to {name}. Restoring it takes the key.", storage.database_name());
    Ok(())
}

pub async fn restore(Restore { file, overwrite, storage }: Restore) -> Result<()> {
    let name = file.display();
    let (key, content) =
        (storage.existing_key()?, File::open(&file).with_context(|| format!("cannot read {name}"))?);
    storage.make_folder()?;
    let rows = backup::restore(&storage.database_url()?, &key, content, overwrite).await.map_err(
        |error| match error {
            BackupError::Occupied => anyhow!("{error}, and was left as it is. --overwrite replaces it"),
            error => anyhow!("{name} was not restored, and nothing was changed: {error}"),
        },
    )?;
    println!("Restored {rows} rows from {name} into {}.", storage.database_name());
    println!(
        "Staff, passwords and API tokens are as they were then: remove again any that you removed since."
    );
    if let Some(file) = storage.unused_database() {
        println!("Once all works, delete {}*. No withdrawal will erase anything there.", file.display());
    }
    Ok(())
}
