//! Meets the daily minimums as far as any plan can, earlier days first.
//!
//! A test needs one person, its *founder*, who is then lost to the next day. Let r be the number
//! of neighbouring days in a row, from this one, on which someone is available. Taking them costs
//! later days nothing if r = 1, and more in the order r = 3, 5, …, 6, 4, 2: each takes a test from
//! all the stretches of days that the one before does. So choosing in that order is optimal.

use super::problem::WeekProblem;

/// For each day, different people who can each found a pool on it.
pub(super) fn founders(problem: &WeekProblem) -> Vec<Vec<usize>> {
    let mut tests_left = problem.tests;
    let mut last_day = vec![None; problem.people()];
    let mut choose = |day: usize| {
        let wanted = problem.days[day].min_tests.min(tests_left);
        if wanted == 0 {
            return Vec::new();
        }
        let is_rested =
            |&person: &usize| last_day[person].is_none_or(|last| last < problem.days[day].near.start);
        let mut people: Vec<usize> = problem.available(day).filter(is_rested).collect();
        people.sort_by_cached_key(|&person| {
            let run = days_in_a_row(problem, day, person);
            let harm = if run % 2 == 1 { run } else { usize::MAX - run };
            // The least useful, as a founder is held back from the best pools.
            (harm, problem.days[day].people[person].utility().to_bits())
        });
        people.truncate(wanted);
        tests_left -= people.len();
        people.iter().for_each(|&person| last_day[person] = Some(day));
        people
    };
    (0..problem.days.len()).map(&mut choose).collect()
}

fn days_in_a_row(problem: &WeekProblem, first: usize, person: usize) -> usize {
    let goes_on = |&day: &usize| problem.days[day].near.start < day && problem.days[day].is_open_to(person);
    1 + (first + 1..problem.days.len()).take_while(goes_on).count()
}
