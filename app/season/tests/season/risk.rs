use poolwise_season::{Evidence, Prior};

use crate::assert_near;

fn of_group(group: usize) -> Prior {
    Prior { group, p_healthy: 0.995 }
}

fn add(evidence: &mut Evidence, age: u32, members: &[Prior], tests: usize, positive: usize) {
    (0..tests).for_each(|test| evidence.add(age, members, test < positive));
}

#[test]
fn without_results_the_table_stands() {
    assert_near(Evidence::new(2).risk().p_healthy(of_group(1)), 0.995, 1e-6);
}

#[test]
fn many_pools_give_the_prevalence_that_makes_them_likeliest() {
    let mut evidence = Evidence::new(1);
    add(&mut evidence, 0, &[of_group(0); 8], 2_000, 600);
    let (risk, everyone) = (evidence.risk(), [of_group(0)]);
    assert_near(risk.prevalence(&everyone), 1.0 - 0.7f64.powf(1.0 / 8.0), 2e-4);
    assert_near(risk.overridden(0.1, &everyone).prevalence(&everyone), 0.1, 1e-6);
}

#[test]
fn a_result_of_a_week_ago_counts_half() {
    let mut evidence = Evidence::new(1);
    add(&mut evidence, 0, &[of_group(0)], 10_000, 700);
    evidence.age(7);
    add(&mut evidence, 0, &[of_group(0)], 10_000, 100);
    assert_near(evidence.risk().prevalence(&[of_group(0)]), (100.0 + 700.0 / 2.0) / 15_000.0, 2e-4);
    assert_near(evidence.risk().usual_prevalence(&[of_group(0)]), 800.0 / 20_000.0, 2e-4);
}

#[test]
fn one_positive_does_not_brand_a_group_and_many_do() {
    let ratio = |tests, positive| {
        let mut evidence = Evidence::new(2);
        add(&mut evidence, 0, &[of_group(0)], 2_000, 20);
        add(&mut evidence, 0, &[of_group(1)], tests, positive);
        let risk = evidence.risk();
        risk.prevalence(&[of_group(1)]) / risk.prevalence(&[of_group(0)])
    };
    assert!((1.0..1.4).contains(&ratio(5, 1)), "{}", ratio(5, 1));
    assert!((6.0..8.0).contains(&ratio(2_000, 160)), "{}", ratio(2_000, 160));
}
