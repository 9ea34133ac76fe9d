//! Rows of any table, by the columns that the database itself names. Today's models would not fit
//! a backup from before a migration.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sea_orm::sea_query::{Alias, Expr, ExprTrait, Order, Query};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, QueryResult, Statement, Value};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Cell, json};

use super::{BackupError, Result};

const ROWS_AT_ONCE: u64 = 500;
const WITH_LARGE_ROWS: [&str; 3] = ["plan", "run_file", "draw"];

#[derive(Serialize, Deserialize)]
pub struct Batch {
    table: String,
    /// The first is the primary key.
    columns: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Batch {
    pub fn last_id(&self) -> Option<Cell> {
        self.rows.last()?.first().cloned()
    }
}

#[derive(Clone, Copy)]
enum Kind {
    Integer,
    Boolean,
    Text,
    Bytes,
}

impl Kind {
    fn read(self, row: &QueryResult, place: usize) -> Result<Cell> {
        Ok(match self {
            Self::Integer => json!(row.try_get_by_index::<Option<i64>>(place)?),
            Self::Boolean => json!(row.try_get_by_index::<Option<bool>>(place)?),
            Self::Text => json!(row.try_get_by_index::<Option<String>>(place)?),
            Self::Bytes => {
                json!(row.try_get_by_index::<Option<Vec<u8>>>(place)?.map(|bytes| STANDARD.encode(bytes)))
            }
        })
    }

    fn value(self, cell: &Cell) -> Value {
        match self {
            Self::Integer => cell.as_i64().into(),
            Self::Boolean => cell.as_bool().into(),
            Self::Text => cell.as_str().map(str::to_owned).into(),
            Self::Bytes => cell.as_str().and_then(|text| STANDARD.decode(text).ok()).into(),
        }
    }
}

/// None for a table that does not exist yet.
async fn columns(db: &DatabaseTransaction, table: &str) -> Result<Vec<(String, Kind)>> {
    let sql = match db.get_database_backend() {
        DbBackend::Sqlite => "SELECT name, lower(type) FROM pragma_table_info(?) ORDER BY cid",
        _ => {
            "SELECT column_name::text, data_type::text FROM information_schema.columns \
             WHERE table_schema = current_schema() AND table_name = $1 ORDER BY ordinal_position"
        }
    };
    let rows = db
        .query_all_raw(Statement::from_sql_and_values(db.get_database_backend(), sql, [table.into()]))
        .await?;
    let column = |row: &QueryResult| {
        let kind = match &*row.try_get_by_index::<String>(1)? {
            "bigint" | "integer" => Kind::Integer,
            "boolean" => Kind::Boolean,
            "blob" | "bytea" => Kind::Bytes,
            _ => Kind::Text,
        };
        Ok((row.try_get_by_index(0)?, kind))
    };
    rows.iter().map(column).collect()
}

/// The rows that follow the one with this id, or `None` if there are no more.
pub async fn read(db: &DatabaseTransaction, table: &str, after: Option<Cell>) -> Result<Option<Batch>> {
    let (columns, kinds): (Vec<String>, Vec<Kind>) = columns(db, table).await?.into_iter().unzip();
    let Some(id_kind) = kinds.first() else { return Ok(None) };
    let query = Query::select()
        .columns(columns.iter().map(Alias::new))
        .from(Alias::new(table))
        .and_where_option(after.map(|id| Expr::col("id").gt(id_kind.value(&id))))
        .order_by("id", Order::Asc)
        .limit(if WITH_LARGE_ROWS.contains(&table) { 1 } else { ROWS_AT_ONCE })
        .take();
    let cells =
        |row: &QueryResult| kinds.iter().enumerate().map(|(place, kind)| kind.read(row, place)).collect();
    let rows: Vec<Vec<Cell>> = db.query_all(&query).await?.iter().map(cells).collect::<Result<_>>()?;
    Ok((!rows.is_empty()).then(|| Batch { table: table.into(), columns, rows }))
}

/// Gives the number of rows.
pub async fn insert(db: &DatabaseTransaction, batch: Batch) -> Result<()> {
    let (names, kinds): (Vec<String>, Vec<Kind>) = columns(db, &batch.table).await?.into_iter().unzip();
    if names != batch.columns {
        return Err(BackupError::Damaged);
    }
    let mut statement = Query::insert();
    statement.into_table(Alias::new(&batch.table)).columns(names.iter().map(Alias::new));
    for row in &batch.rows {
        let values = kinds.iter().zip(row).map(|(kind, cell)| Expr::value(kind.value(cell)));
        statement.values(values).map_err(|_| BackupError::Damaged)?;
    }
    db.execute(&statement).await?;
    Ok(())
}
