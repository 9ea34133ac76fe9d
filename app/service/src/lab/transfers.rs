//! The list from which a pipetting robot makes a day's pools.

use jiff::civil::Date;

use super::{equipment, worksheet};
use crate::{Actor, Context, Error, Result};

/// For the day's tests that have no result yet, its retests and repeats among them.
pub async fn as_csv(ctx: &Context, actor: &Actor, date: Option<Date>) -> Result<(Date, Vec<u8>)> {
    let day = worksheet::day(ctx, actor, date).await?;
    let pool = |test: worksheet::Test| {
        let usable = test.tubes.into_iter().filter(|tube| tube.rejected.is_none());
        (test.code, usable.map(|tube| tube.code).collect())
    };
    let pools: Vec<_> = day.tests.into_iter().filter(|test| test.state.call().is_none()).map(pool).collect();
    let list = tables::write_transfers(&pools, equipment::get(ctx, actor).await?.volume);
    Ok((day.date, list.map_err(Error::internal)?))
}
