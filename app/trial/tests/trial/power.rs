//! The calculator agrees with R's `power.t.test(strict = TRUE)`, and with simulated trials.

use poolwise_trial::{ByArm, MAX_PER_ARM, Sizing, SizingFault};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use statrs::distribution::{ContinuousCDF, Normal, StudentsT};
use statrs::statistics::Statistics;

use crate::assert_close;

fn each(people: usize) -> ByArm<usize> {
    ByArm::from_fn(|_| people)
}

#[test]
fn the_smallest_detectable_effect() {
    let cases = [
        (60, 0.8, 0.05, 0.515_706_559),
        (2, 0.8, 0.05, 5.653_489_266),
        (5, 0.95, 0.01, 3.421_813_055),
        (100_000, 0.9, 0.05, 0.014_496_565),
    ];
    for (people, power, significance, effect) in cases {
        let sizing = Sizing { power, significance, ..Sizing::default() };
        assert_close(sizing.detectable_effect(each(people)).unwrap(), effect, 1e-5);
    }
}

#[test]
fn the_people_needed_and_the_power_reached() {
    assert_eq!(Sizing::default().people_per_arm(0.5), Ok(64));
    assert_eq!(Sizing { power: 0.9, ..Sizing::default() }.people_per_arm(0.2), Ok(527));
    assert_eq!(Sizing::default().people_per_arm(50.0), Ok(2));
    assert_close(Sizing::default().power_for(0.5, each(20)).unwrap(), 0.337_939, 1e-5);
}

/// Five clusters an arm are five means, each with a variance of (1 + 12 × 0.25) / 13.
#[test]
fn clusters_detect_what_as_many_means_do() {
    let sizing = Sizing { power: 0.95, significance: 0.01, cluster_size: 13.0, icc: 0.25 };
    assert_close(sizing.detectable_effect(each(65)).unwrap(), (4.0_f64 / 13.0).sqrt() * 3.421_813_055, 1e-4);
}

/// The share of made-up trials in which a t-test of the clusters' means rejects at 5%.
fn simulated_power(clusters: usize, size: usize, icc: f64, effect: f64) -> f64 {
    const TRIALS: usize = 4_000;
    let mut generator = Pcg64::seed_from_u64(7);
    let mut normal = || Normal::standard().inverse_cdf(generator.random_range(1e-12..1.0));
    let critical = StudentsT::new(0.0, 1.0, 2.0 * clusters as f64 - 2.0).unwrap().inverse_cdf(0.975);
    let mut arm = |shift: f64| {
        let cluster_mean = |_| {
            let own = (0..size).map(|_| normal()).sum::<f64>() / size as f64;
            shift + icc.sqrt() * normal() + (1.0 - icc).sqrt() * own
        };
        let means: Vec<f64> = (0..clusters).map(cluster_mean).collect();
        (means.iter().mean(), means.iter().variance() / clusters as f64)
    };
    let rejects = |_: &usize| {
        let (treated, controls) = (arm(effect), arm(0.0));
        (treated.0 - controls.0).abs() > critical * (treated.1 + controls.1).sqrt()
    };
    (0..TRIALS).filter(rejects).count() as f64 / TRIALS as f64
}

/// The simulation's standard error is under 0.008.
#[test]
fn power_effect_and_size_agree_with_simulated_trials_of_few_clusters() {
    for (clusters, size, icc) in [(2, 15, 0.1), (3, 20, 0.05), (4, 10, 0.3), (12, 5, 0.2)] {
        let sizing = Sizing { cluster_size: size as f64, icc, ..Sizing::default() };
        let power = sizing.power_for(0.9, each(clusters * size)).unwrap();
        let simulated = simulated_power(clusters, size, icc, 0.9);
        assert!((power - simulated).abs() < 0.025, "{power} and {simulated} with {clusters} clusters");

        let effect = sizing.detectable_effect(each(clusters * size)).unwrap();
        assert!((simulated_power(clusters, size, icc, effect) - 0.8).abs() < 0.025);
    }
    let needed = Sizing { cluster_size: 20.0, icc: 0.05, ..Sizing::default() }.people_per_arm(0.8).unwrap();
    assert_eq!(needed % 20, 0);
    assert!(simulated_power(needed / 20, 20, 0.05, 0.8) > 0.8);
    assert!(simulated_power(needed / 20 - 1, 20, 0.05, 0.8) < 0.8);
}

#[test]
fn impossible_questions_are_refused() {
    let usual = Sizing::default();
    let cases = [
        (Sizing { power: 80.0, ..usual }, 60, SizingFault::Power),
        (Sizing { significance: 0.0, ..usual }, 60, SizingFault::Significance),
        (Sizing { cluster_size: 0.5, ..usual }, 60, SizingFault::ClusterSize),
        (Sizing { icc: f64::NAN, ..usual }, 60, SizingFault::Icc),
        (Sizing { cluster_size: 31.0, ..usual }, 60, SizingFault::Clusters),
        (usual, 1, SizingFault::People),
        (usual, MAX_PER_ARM + 1, SizingFault::People),
    ];
    for (sizing, people, fault) in cases {
        assert_eq!(sizing.detectable_effect(each(people)), Err(fault));
    }
    assert_eq!(usual.people_per_arm(0.0), Err(SizingFault::Effect));
    assert_eq!(usual.people_per_arm(0.001), Err(SizingFault::Undetectable));
}
