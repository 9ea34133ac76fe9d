//! The steps that build the tables. A released step never changes: add another, and list its tables in `backup`.

mod m1_enrolment;
mod m2_testing;
mod m3_trial;

use sea_orm_migration::prelude::*;

pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        vec![
            Box::new(m1_enrolment::Migration),
            Box::new(m2_testing::Migration),
            Box::new(m3_trial::Migration),
        ]
    }
}

/// In the order in which they run.
pub fn names() -> Vec<String> {
    Migrator::migrations().iter().map(|migration| migration.name().to_owned()).collect()
}

/// Creates a table whose first column is its primary key, with an index on each of `indexed`.
async fn create(
    manager: &SchemaManager<'_>,
    name: &'static str,
    mut columns: Vec<ColumnDef>,
    indexed: &[&'static str],
) -> Result<(), DbErr> {
    columns[0].primary_key();
    let mut table = Table::create();
    table.table(name);
    for column in columns {
        table.col(column);
    }
    manager.create_table(table).await?;
    for &column in indexed {
        manager
            .create_index(Index::create().name(format!("{name}_{column}")).table(name).col(column).take())
            .await?;
    }
    Ok(())
}
