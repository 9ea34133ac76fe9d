//! How often the tests reject when the treatment does nothing.

use poolwise_trial::{Model, Plan, SIGNIFICANCE, estimate};

use crate::made_up;

/// A rate near 5% then has a standard deviation of 0.3 points.
const TRIALS: u32 = 5_000;

/// The percentages of trials in which CR2 and HC1 reject.
fn rejection_rates(cluster_sizes: &[usize]) -> (f64, f64) {
    let plan = Plan::read(b"cluster = 'cluster'\noutcomes = ['y']\ncovariates = ['age']").unwrap();
    let (mut cr2, mut hc1) = (0, 0);
    for seed in 0..TRIALS {
        let data = made_up::trial(&plan, cluster_sizes, seed.into());
        let effect = estimate(&data, &plan, Model::Ancova).unwrap().remove(0).unwrap();
        cr2 += u32::from(effect.cr2.unwrap().p < SIGNIFICANCE);
        hc1 += u32::from(effect.hc1.p < SIGNIFICANCE);
    }
    let [cr2, hc1] = [cr2, hc1].map(|count| f64::from(100 * count) / f64::from(TRIALS));
    println!("CR2 rejected in {cr2}% of {TRIALS} trials, and HC1 in {hc1}%");
    (cr2, hc1)
}

#[test]
fn with_equal_clusters_cr2_rejects_5_percent_of_the_time_and_hc1_far_more() {
    let (cr2, hc1) = rejection_rates(&[6; 20]);
    assert!((4.0..=6.0).contains(&cr2) && hc1 > 10.0);
}

/// Satterthwaite's degrees of freedom are worked out for independent errors, so they are a little
/// generous when clusters are both correlated and unequal.
#[test]
fn with_very_unequal_clusters_cr2_stays_near_5_percent() {
    let (cr2, hc1) = rejection_rates(&[2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 10, 10, 12, 14, 1, 1, 1, 1]);
    assert!((4.0..=7.0).contains(&cr2) && hc1 > 10.0);
}
