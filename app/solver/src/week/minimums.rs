//! Meets the daily minimums as far as any plan can, earlier days first.
//!
//! A test needs one person, its *founder*, who is then lost to the next day. Let r be the number
//! of neighbouring days in a row, from this one, on which someone is available. Taking them costs
//! later days nothing if r = 1, and more in the order r = 3, 5, …, 6, 4, 2: each takes a test from
//! all the stretches of days that the one before does. So choosing in that order is optimal.

use super::day::Day;

/// For each day, different people who can each found a pool on it.
pub(crate) fn founders(days: &[Day], population: usize, mut tests_left: usize) -> Vec<Vec<usize>> {
    let mut last_day = vec![None; population];
    let mut choose = |day: usize| {
        let wanted = days[day].min_tests.min(tests_left);
        if wanted == 0 {
            return Vec::new();
        }
        let is_rested = |&person: &usize| last_day[person].is_none_or(|last| last < days[day].near.start);
        let mut people: Vec<usize> =
            (0..population).filter(|&person| days[day].is_open_to(person)).filter(is_rested).collect();
        people.sort_by_cached_key(|&person| {
            let run = days_in_a_row(days, day, person);
            let harm = if run % 2 == 1 { run } else { usize::MAX - run };
            // The least useful, as a founder is held back from the best pools.
            (harm, days[day].people[person].utility().to_bits())
        });
        people.truncate(wanted);
        tests_left -= people.len();
        people.iter().for_each(|&person| last_day[person] = Some(day));
        people
    };
    (0..days.len()).map(&mut choose).collect()
}

fn days_in_a_row(days: &[Day], first: usize, person: usize) -> usize {
    let goes_on = |&day: &usize| days[day].near.start < day && days[day].is_open_to(person);
    1 + (first + 1..days.len()).take_while(goes_on).count()
}
