//! How a subject declares its tables. Only `Sealed` columns hold personal data.

use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel, ModelTrait, Select};

/// A row of one of our tables.
pub trait Row: ModelTrait<Entity: EntityTrait<Model = Self>> + IntoActiveModel<Self::Active> + Sync {
    type Active: ActiveModelTrait<Entity = Self::Entity> + Send;
}

/// A query by a primary key or a unique index, so at most one row meets it. [`table`] makes these.
pub struct UniqueKey<E: EntityTrait>(pub(crate) Select<E>);

/// Declares a table whose primary key is `id`. After `unique` come its unique indexes, each as a
/// function and its columns.
macro_rules! table {
    (
        $(#[$doc:meta])* $module:ident = $name:tt, $id:ident { $($columns:tt)* }
        $(unique $($key:ident($($value:ident: $column:ident),+)),+)?
    ) => {
        $(#[$doc])*
        // No table needs every one of the queries.
        #[allow(dead_code)]
        pub(crate) mod $module {
            use sea_orm::sea_query::IntoCondition;
            use sea_orm::{ActiveModelBehavior, DeriveEntityModel, DerivePrimaryKey, DeriveRelation};
            use sea_orm::{EntityTrait, EnumIter, PrimaryKeyTrait, QueryFilter, QueryOrder, Select};

            #[allow(unused_imports)]
            use super::*;
            use $crate::db::{Row, UniqueKey};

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

            impl Row for Model {
                type Active = ActiveModel;
            }

            pub fn by_id(id: $id) -> UniqueKey<Entity> {
                UniqueKey(Entity::find_by_id(id))
            }

            $($(
                pub fn $key($($value: impl Into<sea_orm::Value>),+) -> UniqueKey<Entity> {
                    UniqueKey(Entity::find()$(.filter(sea_orm::ColumnTrait::eq(&Column::$column, $value)))+)
                }
            )+)?

            /// All rows, by rising id.
            pub fn all() -> Select<Entity> {
                Entity::find().order_by_asc(Column::Id)
            }

            /// The rows that meet the condition, by rising id.
            pub fn with(condition: impl IntoCondition) -> Select<Entity> {
                all().filter(condition)
            }

            /// The rows that meet the condition, newest first.
            pub fn newest(condition: impl IntoCondition) -> Select<Entity> {
                Entity::find().filter(condition).order_by_desc(Column::Id)
            }
        }
    };
}

pub(crate) use table;
