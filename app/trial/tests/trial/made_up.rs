//! Made-up trials in which the treatment does nothing. The benchmark uses them too.

use poolwise_trial::{Dataset, Draw, Plan, Values, Wave};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use statrs::distribution::{ContinuousCDF, Normal};

/// Has the columns that `plan` names. A fifth of each outcome's variance is shared within a
/// cluster, and a tenth of its endlines are missing.
pub fn trial(plan: &Plan, cluster_sizes: &[usize], seed: u64) -> Dataset {
    let mut generator = Pcg64::seed_from_u64(seed);
    let draw = Draw::of_groups(0..cluster_sizes.len(), generator.random()).expect("there are groups");
    let mut normal = || Normal::standard().inverse_cdf(generator.random_range(1e-9..1.0));
    let clusters: Vec<usize> =
        (0..).zip(cluster_sizes).flat_map(|(cluster, &size)| vec![cluster; size]).collect();
    let texts = |of: &dyn Fn(&usize) -> String| Values::Texts(clusters.iter().map(|c| Some(of(c))).collect());
    let mut columns = vec![
        ("arm".to_owned(), texts(&|cluster| draw.arms[cluster].to_string())),
        ("cluster".to_owned(), texts(&|cluster| format!("c{cluster}"))),
    ];
    for outcome in plan.all_outcomes() {
        for wave in Wave::ALL {
            let shared: Vec<f64> = cluster_sizes.iter().map(|_| 0.5 * normal()).collect();
            let value = |&cluster: &usize| {
                let value = 3.0 + shared[cluster] + normal();
                let value =
                    if plan.ordinal.contains(outcome) { value.round().clamp(1.0, 5.0) } else { value };
                (wave == Wave::Baseline || normal() < 1.28).then_some(value)
            };
            columns.push((wave.column(outcome), Values::Numbers(clusters.iter().map(value).collect())));
        }
    }
    for name in plan.covariates.iter().filter(|name| !name.ends_with("_baseline")) {
        let values = clusters.iter().map(|_| Some(normal()));
        let gender = |value: f64| if value > 0.0 { "female" } else { "male" }.to_owned();
        let values = match &**name {
            "gender" => Values::Texts(values.map(|value| value.map(gender)).collect()),
            _ => Values::Numbers(values.collect()),
        };
        columns.push((name.clone(), values));
    }
    Dataset::new(columns).expect("the columns are of one length")
}
