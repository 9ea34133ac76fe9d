//! Randomisation is even, fair to every unit, and reproducible.

use std::collections::BTreeMap;

use poolwise_trial::{Arm, Draw, DrawFault};

const DRAWS: u64 = 4_000;

/// Within four standard deviations of what a chance of `p` gives.
#[track_caller]
fn assert_chance(count: usize, p: f64) {
    let draws = DRAWS as f64;
    assert!((count as f64 - draws * p).abs() < 4.0 * (draws * p * (1.0 - p)).sqrt(), "{count} for {p}");
}

fn treated(draw: &Draw<u32>) -> Vec<u32> {
    draw.arms.iter().filter(|(_, arm)| **arm == Arm::Treatment).map(|(&unit, _)| unit).collect()
}

#[test]
fn every_group_is_equally_likely_to_land_in_either_arm() {
    for groups in [2, 3, 8, 19] {
        let draws: Vec<_> =
            (0..DRAWS).map(|seed| treated(&Draw::of_groups(0..groups, seed).unwrap())).collect();
        assert!(draws.iter().all(|treated| (2 * treated.len() as u32).abs_diff(groups) <= 1));
        for group in 0..groups {
            assert_chance(draws.iter().filter(|treated| treated.contains(&group)).count(), 0.5);
        }
    }
}

#[test]
fn every_even_split_is_equally_likely() {
    let mut splits: BTreeMap<Vec<u32>, usize> = BTreeMap::new();
    for seed in 0..DRAWS {
        *splits.entry(treated(&Draw::of_groups(0..5, seed).unwrap())).or_default() += 1;
    }
    // Ten ways to pick two of five, and ten to pick three.
    assert_eq!(splits.len(), 20);
    splits.into_values().for_each(|count| assert_chance(count, 1.0 / 20.0));
}

#[test]
fn a_lone_late_enroller_gets_a_fair_toss() {
    assert_chance(
        (0..DRAWS).flat_map(|seed| treated(&Draw::of_late_enrollers([7], seed).unwrap())).count(),
        0.5,
    );
}

#[test]
fn a_draw_depends_only_on_its_seed_and_its_set_of_units() {
    assert_eq!(Draw::of_groups(0..20, 5), Draw::of_groups((0..20).rev().chain(3..9), 5));
    assert_ne!(Draw::of_groups(0..20, 5).unwrap().arms, Draw::of_groups(0..20, 6).unwrap().arms);
}

#[test]
fn a_stored_draw_can_be_checked() {
    let stored = serde_json::to_string(&Draw::of_groups(0..20, u64::MAX).unwrap()).unwrap();
    let restore = |json: &str| serde_json::from_str::<Draw<u32>>(json).unwrap();
    assert!(restore(&stored).is_reproducible());
    assert!(!restore(&stored.replacen("control", "treatment", 1)).is_reproducible());
}

#[test]
fn a_draw_needs_something_to_draw() {
    assert_eq!(Draw::of_groups(["a", "a"], 1), Err(DrawFault::TooFewGroups { count: 1 }));
    assert_eq!(Draw::of_late_enrollers(0..0, 1), Err(DrawFault::NobodyWaiting));
}
