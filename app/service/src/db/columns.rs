//! Column types that read the same on SQLite and PostgreSQL.

use std::marker::PhantomData;

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::days_after;
use sea_orm::sea_query::{ArrayType, ColumnType, Expr, Nullable, ValueType, ValueTypeErr};
use sea_orm::{ColIdx, ColumnTrait, DbErr, QueryResult, TryGetError, TryGetable, Value};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Error, Key, Result};

/// An instant, as seconds since 1970 in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct At(pub Timestamp);

/// A date in the programme's time zone, as ISO text, which sorts in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct On(pub Date);

/// For a column of [`On`]: the seven days from `week`.
pub fn in_week(column: impl ColumnTrait, week: Date) -> Expr {
    column.between(On(week), On(days_after(week, 6)))
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Json<T>(pub T);

/// JSON that only the key opens.
#[derive(Clone, Debug, PartialEq)]
pub struct Sealed<T>(Vec<u8>, PhantomData<T>);

pub trait Sealable: Serialize + DeserializeOwned {
    /// Part of the stored format: it must never change.
    const LABEL: &'static str;
}

impl<T: Sealable> Sealed<T> {
    /// Seals the value for the row with this id.
    pub fn new(key: &Key, id: impl Into<i64>, value: &T) -> Self {
        Self(key.seal(&Self::label(id), json(value).as_bytes()), PhantomData)
    }

    pub fn open(&self, key: &Key, id: impl Into<i64>) -> Result<T> {
        let label = Self::label(id);
        let value = key.open(&label, &self.0).and_then(|plain| serde_json::from_slice(&plain).ok());
        value.ok_or_else(|| Error::internal(format!("the sealed {label} is damaged")))
    }

    fn label(id: impl Into<i64>) -> String {
        format!("{} {}", T::LABEL, id.into())
    }
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("stored values are plain data")
}

macro_rules! column {
    ([$($generics:tt)*] $type:ty as $raw:ty, $store:expr, $load:expr) => {
        impl<$($generics)*> From<$type> for Value {
            fn from(value: $type) -> Self {
                let store: fn($type) -> $raw = $store;
                store(value).into()
            }
        }

        impl<$($generics)*> TryGetable for $type {
            fn try_get_by<I: ColIdx>(row: &QueryResult, index: I) -> Result<Self, TryGetError> {
                let raw = <$raw>::try_get_by(row, index)?;
                let unreadable = |_| DbErr::Type(format!("unreadable {}", std::any::type_name::<Self>()));
                Ok(<Self as ValueType>::try_from(raw.into()).map_err(unreadable)?)
            }
        }

        impl<$($generics)*> ValueType for $type {
            fn try_from(value: Value) -> Result<Self, ValueTypeErr> {
                let load: fn($raw) -> Option<$type> = $load;
                load(<$raw as ValueType>::try_from(value)?).ok_or(ValueTypeErr)
            }

            fn type_name() -> String {
                stringify!($type).into()
            }

            fn array_type() -> ArrayType {
                <$raw>::array_type()
            }

            fn column_type() -> ColumnType {
                <$raw>::column_type()
            }
        }

        impl<$($generics)*> Nullable for $type {
            fn null() -> Value {
                <$raw>::null()
            }
        }
    };
}

column!([] At as i64, |at| at.0.as_second(), |seconds| Timestamp::from_second(seconds).ok().map(At));
column!([] On as String, |on| on.0.to_string(), |text| text.parse().ok().map(On));
column!([T] Sealed<T> as Vec<u8>, |sealed| sealed.0, |bytes| Some(Sealed(bytes, PhantomData)));
column!(
    [T: Serialize + DeserializeOwned] Json<T> as String,
    |value| json(&value.0),
    |text| serde_json::from_str(&text).ok().map(Json)
);
