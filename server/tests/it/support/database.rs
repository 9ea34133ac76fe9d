//! A database of its own for each test.

use std::path::PathBuf;

use sea_orm::{ConnectionTrait, Statement, TryGetable};
use tempfile::TempDir;

pub struct Database {
    pub url: String,
    folder: TempDir,
}

impl Database {
    pub fn sqlite() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { url: format!("sqlite://{}/poolwise.db", folder.path().display()), folder }
    }

    /// On the PostgreSQL server that `POOLWISE_TEST_POSTGRES` names, or else on SQLite.
    pub async fn new() -> Self {
        let Ok(server) = std::env::var("POOLWISE_TEST_POSTGRES") else { return Self::sqlite() };
        let folder = tempfile::tempdir().unwrap();
        let name =
            format!("test_{}", folder.path().file_name().unwrap().display()).replace('.', "").to_lowercase();
        let connection = sea_orm::Database::connect(format!("{server}/postgres")).await.unwrap();
        connection.execute_unprepared(&format!("CREATE DATABASE {name}")).await.unwrap();
        Self { url: format!("{server}/{name}"), folder }
    }

    pub fn sqlite_file(&self) -> Option<&str> {
        self.url.strip_prefix("sqlite://")
    }

    pub async fn execute(&self, sql: &str) {
        self.try_to_execute(sql).await.unwrap();
    }

    pub async fn try_to_execute(&self, sql: &str) -> Result<(), sea_orm::DbErr> {
        let connection = sea_orm::Database::connect(&self.url).await?;
        let outcome = connection.execute_unprepared(sql).await.map(drop);
        connection.close().await.and(outcome)
    }

    /// A line for each table, column, constraint and index.
    pub async fn schema(&self) -> Vec<String> {
        self.column(match self.sqlite_file() {
            Some(_) => "SELECT sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY 1",
            None => {
                "SELECT concat_ws(' ', table_name, ordinal_position, column_name, data_type, is_nullable)
                    FROM information_schema.columns WHERE table_schema = 'public'
                UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
                UNION SELECT conname || ' ' || pg_get_constraintdef(oid)
                    FROM pg_constraint WHERE connamespace = 'public'::regnamespace
                ORDER BY 1"
            }
        })
        .await
    }

    /// The first column of a query's rows.
    pub async fn column<T: TryGetable>(&self, sql: &str) -> Vec<T> {
        let connection = sea_orm::Database::connect(&self.url).await.unwrap();
        let query = Statement::from_string(connection.get_database_backend(), sql);
        let rows = connection.query_all_raw(query).await.unwrap();
        connection.close().await.unwrap();
        rows.iter().map(|row| row.try_get_by_index(0).unwrap()).collect()
    }

    async fn tables(&self) -> Vec<String> {
        self.column(match self.url.starts_with("sqlite") {
            true => "SELECT name FROM sqlite_master WHERE type = 'table'",
            false => "SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'",
        })
        .await
    }

    /// In all tables but that of the migrations.
    pub async fn rows(&self) -> usize {
        let tables = self.tables().await.into_iter().filter(|table| table != "seaql_migrations");
        let counts: Vec<_> = tables.map(|table| format!("SELECT count(*) FROM \"{table}\"")).collect();
        self.column::<i64>(&counts.join(" UNION ALL ")).await.iter().sum::<i64>() as usize
    }

    /// All that is stored: SQLite's files as they lie on the disk, or every row of PostgreSQL.
    pub async fn bytes(&self) -> Vec<u8> {
        if self.url.starts_with("sqlite") {
            let files = self.folder.path().read_dir().unwrap().map(|entry| entry.unwrap().path());
            return files.flat_map(|file: PathBuf| std::fs::read(file).unwrap()).collect();
        }
        let mut bytes = Vec::new();
        for table in self.tables().await {
            bytes.extend(
                self.column::<Vec<u8>>(&format!("SELECT record_send(t) FROM \"{table}\" t")).await.concat(),
            );
        }
        bytes
    }
}
