use poolwise_season::{Closing, Lab, Load, pools};
use solver::{Person, Retests};

use crate::{assert_near, lab};

/// The probability of each number of arrivals.
fn arrivals(chances: &[f64]) -> Vec<f64> {
    chances.iter().fold(vec![1.0], |before, chance| {
        let at = |count: usize| before.get(count).unwrap_or(&0.0);
        (0..=before.len())
            .map(|count| at(count) * (1.0 - chance) + at(count.wrapping_sub(1)) * chance)
            .collect()
    })
}

fn load(lab: &Lab, chances: &[f64]) -> Load {
    let mut load = Load::default();
    chances.iter().for_each(|&chance| load.add(lab, 0.999, chance, false));
    load
}

#[test]
fn a_full_day_passes_its_limit_at_most_one_time_in_twenty_and_nearly_that_often() {
    let lab = lab(Retests::None, 8);
    for (attendance, most) in [0.3, 0.5, 0.75, 0.95].into_iter().flat_map(|rate| [(rate, 2), (rate, 12)]) {
        let chances: Vec<f64> =
            (0..500).map(|person| attendance + 0.04 * f64::from(person % 3 - 1)).collect();
        let invited =
            (1..).take_while(|&count| load(&lab, &chances[..count]).keeps_within(&lab, most)).count();
        let p_over = |count: usize| arrivals(&chances[..count]).iter().skip(8 * most + 1).sum::<f64>();
        assert!(p_over(invited) <= 0.05 && p_over(invited + 2) > 0.05, "{invited} at {attendance}");

        let exact =
            (0..).zip(arrivals(&chances[..invited])).map(|(count, p)| p * f64::from(u32::div_ceil(count, 8)));
        assert_near(load(&lab, &chances[..invited]).pools(&lab), exact.sum(), 0.03);
    }
}

#[test]
fn the_best_yield_is_that_of_the_formulas() {
    for prevalence in [0.005, 0.02, 0.06, 0.2, 0.4] {
        let q: f64 = 1.0 - prevalence;
        let best = |each: &dyn Fn(f64) -> f64| (2..=8).map(f64::from).map(each).fold(q, f64::max);
        let (once, dorfman) = (best(&|k| k * q.powf(k)), best(&|k| k * q / (1.0 + k * (1.0 - q.powf(k)))));
        assert_near(lab(Retests::None, 8).cleared_per_reaction(prevalence), once, 1e-9);
        assert_near(lab(Retests::All, 8).cleared_per_reaction(prevalence), dorfman, 1e-9);
    }
}

#[test]
fn every_tube_gets_a_seat_and_the_daily_limit_gives_way_last() {
    for (retests, is_quick) in [Retests::None, Retests::All, Retests::Split]
        .into_iter()
        .flat_map(|rule| [(rule, true), (rule, false)])
    {
        for (count, most_pools, expected) in [(0, 2, 0), (16, 2, 2), (17, 2, 3)] {
            let closing = Closing { planned_pools: 2, expected_tubes: Some(12.0), most_pools, is_quick };
            let made =
                pools(&lab(retests, 8), &vec![Person::new(1.0, 0.9).unwrap(); count], closing).unwrap();
            let mut seated: Vec<usize> = made.iter().flat_map(|pool| pool.members.clone()).collect();
            seated.sort_unstable();
            assert_eq!((made.len(), seated), (expected, Vec::from_iter(0..count)), "{retests:?}");
        }
    }
}
