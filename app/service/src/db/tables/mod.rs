//! The tables, a module each. Only `Sealed` columns hold personal data.

/// Declares a table whose primary key is `id`.
macro_rules! table {
    ($(#[$doc:meta])* $module:ident = $name:tt, $id:ident { $($columns:tt)* }) => {
        $(#[$doc])*
        pub mod $module {
            use sea_orm::{ActiveModelBehavior, DeriveEntityModel, DerivePrimaryKey, DeriveRelation};
            use sea_orm::{EntityTrait, EnumIter, PrimaryKeyTrait};

            #[allow(unused_imports)]
            use super::*;

            #[derive(Clone, Debug, PartialEq, DeriveEntityModel)]
            #[sea_orm(table_name = $name)]
            pub struct Model {
                #[sea_orm(primary_key, auto_increment = false)]
                pub id: $id,
                $($columns)*
            }

            #[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
            pub enum Relation {}

            impl ActiveModelBehavior for ActiveModel {}

            impl crate::db::tx::Row for Model {
                type Active = ActiveModel;
            }

            /// All rows, by rising id.
            #[allow(dead_code)]
            pub fn all() -> sea_orm::Select<Entity> {
                sea_orm::QueryOrder::order_by_asc(Entity::find(), Column::Id)
            }

            /// The rows that meet the condition, by rising id.
            #[allow(dead_code)]
            pub fn with(condition: impl sea_orm::sea_query::IntoCondition) -> sea_orm::Select<Entity> {
                sea_orm::QueryFilter::filter(all(), condition)
            }

            /// The rows that meet the condition, newest first.
            #[allow(dead_code)]
            pub fn newest(condition: impl sea_orm::sea_query::IntoCondition) -> sea_orm::Select<Entity> {
                sea_orm::QueryOrder::order_by_desc(sea_orm::QueryFilter::filter(Entity::find(), condition), Column::Id)
            }
        }
    };
}

mod accounts;
mod enrolment;
mod records;
mod research;
mod testing;

pub use accounts::*;
pub use enrolment::*;
pub use records::*;
pub use research::*;
pub use testing::*;
