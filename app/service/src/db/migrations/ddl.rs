//! What the steps build tables with, on either database. Released steps rely on each function as it is.

use sea_orm::sea_query::{ColumnDef, Index, Table};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, DbErr, QueryResult, Statement};

type Name = &'static str;

pub fn int(name: Name) -> ColumnDef {
    ColumnDef::new(name).big_integer().not_null().take()
}

pub fn int_null(name: Name) -> ColumnDef {
    ColumnDef::new(name).big_integer().null().take()
}

pub fn text(name: Name) -> ColumnDef {
    ColumnDef::new(name).text().not_null().take()
}

pub fn text_null(name: Name) -> ColumnDef {
    ColumnDef::new(name).text().null().take()
}

pub fn text_uniq(name: Name) -> ColumnDef {
    text(name).unique_key().take()
}

pub fn blob(name: Name) -> ColumnDef {
    ColumnDef::new(name).blob().not_null().take()
}

pub fn blob_null(name: Name) -> ColumnDef {
    ColumnDef::new(name).blob().null().take()
}

pub fn boolean(name: Name) -> ColumnDef {
    ColumnDef::new(name).boolean().not_null().take()
}

/// Creates a table whose first column is its primary key, with an index on each of `indexed`.
pub async fn create(
    db: &DatabaseTransaction,
    name: Name,
    mut columns: Vec<ColumnDef>,
    indexed: &[Name],
) -> Result<(), DbErr> {
    columns[0].primary_key();
    let mut table = Table::create();
    table.table(name);
    for column in columns {
        table.col(column);
    }
    db.execute(&table).await?;
    for &column in indexed {
        index(db, &format!("{name}_{column}"), name, &[column]).await?;
    }
    Ok(())
}

pub async fn index(db: &DatabaseTransaction, name: &str, table: Name, columns: &[Name]) -> Result<(), DbErr> {
    let mut index = Index::create();
    index.name(name).table(table);
    for &column in columns {
        index.col(column);
    }
    db.execute(&index).await.map(drop)
}

/// Makes each column refer to the id of a table. No other table may refer to this one yet.
pub async fn add_foreign_keys(
    db: &DatabaseTransaction,
    table: Name,
    keys: &[(Name, Name)],
) -> Result<(), DbErr> {
    let key =
        |(column, parent): &(Name, Name)| format!(r#"FOREIGN KEY ("{column}") REFERENCES "{parent}" ("id")"#);
    if db.get_database_backend() != DbBackend::Sqlite {
        let additions: Vec<String> = keys.iter().map(|one| format!("ADD {}", key(one))).collect();
        return execute(db, &format!(r#"ALTER TABLE "{table}" {}"#, additions.join(", "))).await;
    }
    // SQLite cannot add a constraint, so the table is made anew from its own definition.
    let definitions = format!(
        "SELECT sql FROM sqlite_master WHERE tbl_name = '{table}' AND sql IS NOT NULL ORDER BY type DESC"
    );
    let definitions = query(db, &definitions).await?;
    let definitions =
        definitions.iter().map(|row| row.try_get_by_index(0)).collect::<Result<Vec<String>, _>>()?;
    let [definition, indexes @ ..] = &definitions[..] else {
        return Err(DbErr::Migration(format!("the table {table} is missing")));
    };
    let columns = definition.strip_suffix(')').unwrap_or(definition);
    let keys: Vec<String> = keys.iter().map(key).collect();
    let (keys, indexes) = (keys.join(", "), indexes.join("; "));
    let rebuild = format!(
        r#"ALTER TABLE "{table}" RENAME TO replaced; {columns}, {keys});
        INSERT INTO "{table}" SELECT * FROM replaced; DROP TABLE replaced; {indexes}"#
    );
    execute(db, &rebuild).await
}

pub async fn execute(db: &DatabaseTransaction, sql: &str) -> Result<(), DbErr> {
    db.execute_unprepared(sql).await.map(drop)
}

pub async fn query(db: &impl ConnectionTrait, sql: &str) -> Result<Vec<QueryResult>, DbErr> {
    db.query_all_raw(Statement::from_string(db.get_database_backend(), sql)).await
}
