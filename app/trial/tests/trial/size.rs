//! How often the tests reject when the treatment does nothing.

use poolwise_trial::{Model, Plan, SIGNIFICANCE, estimate};

use crate::made_up;

const TRIALS: u64 = 2_000;

#[test]
fn under_no_effect_cr2_rejects_5_percent_of_the_time_and_hc1_far_more() {
    let plan = Plan::read(b"cluster = 'cluster'\noutcomes = ['y']\ncovariates = ['age']").unwrap();
    let sizes = [2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 10, 10, 12, 14, 1, 1, 1, 1];
    let (mut cr2, mut hc1) = (0, 0);
    for seed in 0..TRIALS {
        let effect =
            estimate(&made_up::trial(&plan, &sizes, seed), &plan, Model::Ancova).unwrap().remove(0).unwrap();
        cr2 += u32::from(effect.cr2.unwrap().p < SIGNIFICANCE);
        hc1 += u32::from(effect.hc1.p < SIGNIFICANCE);
    }
    println!("of {TRIALS} trials, CR2 rejected in {cr2} and HC1 in {hc1}");
    // 5% is 100, with a standard deviation of 10.
    assert!((70..=130).contains(&cr2), "{cr2}");
    assert!(hc1 > 200, "{hc1}");
}
