//! The calculator agrees with R's `power.t.test(strict = TRUE)`.

use poolwise_trial::{ByArm, MAX_PER_ARM, Sizing, SizingFault};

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

#[test]
fn a_design_effect_of_four_doubles_the_detectable_effect() {
    let sizing = Sizing { cluster_size: 13.0, icc: 0.25, ..Sizing::default() };
    assert_close(sizing.detectable_effect(each(60)).unwrap(), 2.0 * 0.515_706_559, 1e-4);
}

#[test]
fn impossible_questions_are_refused() {
    let usual = Sizing::default();
    let cases = [
        (Sizing { power: 80.0, ..usual }, 60, SizingFault::Power),
        (Sizing { significance: 0.0, ..usual }, 60, SizingFault::Significance),
        (Sizing { cluster_size: 0.5, ..usual }, 60, SizingFault::ClusterSize),
        (Sizing { icc: f64::NAN, ..usual }, 60, SizingFault::Icc),
        (usual, 1, SizingFault::People),
        (usual, MAX_PER_ARM + 1, SizingFault::People),
    ];
    for (sizing, people, fault) in cases {
        assert_eq!(sizing.detectable_effect(each(people)), Err(fault));
    }
    assert_eq!(usual.people_per_arm(0.0), Err(SizingFault::Effect));
    assert_eq!(usual.people_per_arm(0.001), Err(SizingFault::Undetectable));
}
