//! Whose rows a query reads.

use sea_orm::sea_query::SelectStatement;
use sea_orm::{ColumnTrait, Condition};

use crate::PersonId;

#[derive(Clone, Copy, Debug)]
pub enum Scope<'a> {
    Everyone,
    One(PersonId),
    /// Those whose ids the query gives.
    Among(&'a SelectStatement),
}

impl Scope<'_> {
    /// `column` holds a person's id.
    pub fn by(self, column: impl ColumnTrait) -> Condition {
        Condition::all().add_option(match self {
            Self::Everyone => None,
            Self::One(id) => Some(column.eq(id)),
            Self::Among(ids) => Some(column.in_subquery(ids.clone())),
        })
    }
}
