//! A week's limits, in the settings and in a draft.

use protocol::WeekLimits;

use crate::web::fields::Numbers;
use crate::web::prelude::*;

pub fn fields(v: &Visit, f: Form, limits: WeekLimits) -> AnyView {
    let (most, largest) = (WeekLimits::MAX_TESTS, WeekLimits::MAX_POOL_SIZE);
    block(
        "fields",
        all![
            f.whole("tests", say!(v.l, schedule.tests_a_week), 0, most).value(limits.tests).required(),
            f.whole("pool_size", say!(v.l, schedule.pool_size), 1, largest)
                .value(limits.pool_size)
                .required(),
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
