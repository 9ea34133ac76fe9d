//! Backups, which hold rows and not files, so that either database can restore one made from the other.

mod archive;
mod rows;

use std::io::{Read, Seek, Write};

use sea_orm::sea_query::Table;
use sea_orm::{ConnectionTrait, DatabaseTransaction, EntityTrait, QuerySelect};

use super::schema::programme;
use super::{connection, migrations};
use crate::{Key, StartError};
use archive::{Frame, Reader, Writer};

/// Other systems may remember ids that were given out after the backup. Those must not come to
/// mean someone else.
const IDS_SKIPPED: i64 = 10_000_000;

#[derive(Debug, thiserror::Error)]
pub enum BackupError {
    #[error("the database is empty")]
    NothingToBackUp,
    #[error("this is not a Poolwise backup")]
    NotABackup,
    #[error("the backup is damaged or cut short")]
    Damaged,
    #[error("this key is not the one that the backup was sealed with")]
    WrongKey,
    #[error("the backup was written by a newer Poolwise")]
    Newer,
    #[error("the database already holds a programme")]
    Occupied,
    #[error(transparent)]
    Start(#[from] StartError),
    #[error("database: {0}")]
    Database(#[from] sea_orm::DbErr),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

type Result<T = ()> = std::result::Result<T, BackupError>;

/// Writes the database as it was at one moment, while the service may go on. Gives the number of rows.
pub async fn write(url: &str, key: &Key, file: impl Write) -> Result<usize> {
    let connection = connection::connect(url, false, 1).await?;
    let db = connection::begin_reading(&connection).await?;
    let migrations = connection::applied_migrations(&db, key).await?;
    if migrations.is_empty() {
        return Err(BackupError::NothingToBackUp);
    }
    let (mut archive, mut count) = (Writer::begin(file, key)?, 0);
    archive.add(&Frame::Start { migrations })?;
    for table in migrations::TABLES {
        let mut after = None;
        while let Some(batch) = rows::read(&db, table, after).await? {
            (count, after) = (count + batch.rows.len(), batch.last_id());
            archive.add(&Frame::Rows(batch))?;
        }
    }
    archive.finish().map(|()| count)
}

/// Reads the whole backup before it touches the database, and then restores all of it or nothing.
/// Gives the number of rows, once they have been upgraded.
pub async fn restore(url: &str, key: &Key, mut file: impl Read + Seek, overwrite: bool) -> Result<usize> {
    let steps = check(&mut file, key)?;
    file.rewind()?;

    let connection = connection::connect(url, true, 1).await?;
    let db = connection::begin_alone(&connection).await?;
    let mut replaced_id = 0;
    if migrations::has_programme(&db).await? {
        match connection::applied_migrations(&db, key).await {
            // It has tables that we do not know of, and so could not clear.
            Err(newer @ StartError::NewerDatabase) => return Err(newer.into()),
            _ if !overwrite => return Err(BackupError::Occupied),
            _ => {}
        }
        replaced_id = last_id(&db).await?;
        for &table in migrations::TABLES.iter().rev().chain(&[migrations::LEDGER]) {
            db.execute(Table::drop().table(table).if_exists()).await?;
        }
    }
    migrations::run(&db, 0..steps).await?;
    let mut archive = Reader::open(file, key)?;
    while let Some(frame) = archive.next()? {
        if let Frame::Rows(batch) = frame {
            rows::insert(&db, batch).await?;
        }
    }
    migrations::run(&db, steps..migrations::COUNT).await?;
    let skipped = (last_id(&db).await?.max(replaced_id) + IDS_SKIPPED).into();
    programme::Entity::update_many().col_expr(programme::Column::LastId, skipped).exec(&db).await?;
    let count = count_rows(&db).await?;
    db.commit().await?;
    connection.close().await?;
    Ok(count)
}

async fn count_rows(db: &DatabaseTransaction) -> Result<usize> {
    let mut count = 0;
    for table in migrations::TABLES {
        let mut after = None;
        while let Some(batch) = rows::read(db, table, after).await? {
            (count, after) = (count + batch.rows.len(), batch.last_id());
        }
    }
    Ok(count)
}

async fn last_id(db: &DatabaseTransaction) -> Result<i64> {
    let query = programme::Entity::find().select_only().column(programme::Column::LastId);
    Ok(query.into_tuple().one(db).await?.unwrap_or(0))
}

/// Gives how many migrations the backup's rows have had.
fn check(file: impl Read, key: &Key) -> Result<usize> {
    let mut archive = Reader::open(file, key)?;
    let Some(Frame::Start { migrations }) = archive.next()? else { return Err(BackupError::Damaged) };
    if !migrations::names().starts_with(&migrations) {
        return Err(BackupError::Newer);
    }
    while archive.next()?.is_some() {}
    Ok(migrations.len())
}
