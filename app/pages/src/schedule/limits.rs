//! A week's limits, in the settings and in a draft.

use protocol::WeekLimits;

use crate::web::fields::Numbers;
use crate::web::prelude::*;

/// A top-up keeps the pool size.
pub fn fields(v: &Visit, f: Form, limits: WeekLimits, is_top_up: bool) -> AnyView {
    let (most, largest) = (WeekLimits::MAX_TESTS, WeekLimits::MAX_POOL_SIZE);
    let pool_size = match is_top_up {
        true => all![hidden("pool_size", limits.pool_size)],
        false => all![
            f.whole("pool_size", say!(v.l, schedule.pool_size), 1, largest)
                .value(limits.pool_size)
                .required()
        ],
    };
    block(
        "fields",
        all![
            f.whole("tests", say!(v.l, schedule.tests_a_week), 0, most).value(limits.tests).required(),
            pool_size,
            f.whole("daily_min", say!(v.l, schedule.daily_min), 0, most).value(limits.daily_min).required(),
            f.whole("daily_max", say!(v.l, schedule.daily_max), 1, most).value(limits.daily_max).required(),
        ],
    )
}

pub fn read(numbers: &mut Numbers) -> WeekLimits {
    let [tests, pool_size, daily_min, daily_max] =
        ["tests", "pool_size", "daily_min", "daily_max"].map(|name| numbers.whole(name));
    WeekLimits { tests, pool_size, daily_min, daily_max }
}

pub fn in_words(v: &Visit, limits: WeekLimits) -> String {
    let WeekLimits { tests, pool_size, daily_min, daily_max } = limits;
    say!(v.l, schedule.limits, tests, daily_min, daily_max, pool_size)
}
