//! The numbers are those of R.

use poolwise_trial::Analysis;

use crate::{DATA, PLAN, analysis, assert_close};

const AWKWARD: [&str; 2] = [include_str!("../files/awkward.csv"), include_str!("../files/awkward.toml")];

/// Gives how many figures it compared.
fn compare(analysis: &Analysis, expected: &str) -> usize {
    let figures = analysis.figures();
    assert_eq!(figures.not_estimated, []);
    let compared = expected.lines().skip(1).inspect(|line| {
        let (key, value) = line.rsplit_once(',').unwrap();
        let expected: f64 = value.parse().unwrap();
        let mut found =
            figures.results.iter().filter(|f| [&*f.outcome, &f.analysis, &f.term].join(",") == key);
        let value = found.next().unwrap_or_else(|| panic!("{key} is missing")).value;
        assert_eq!(found.next(), None);
        let tolerance = match key {
            // The ends are some 0.5 from the bounds, and 2,000 draws give an error to 1.6%.
            _ if key.contains(",lee,ci_") => 0.025,
            _ if key.contains(",ordered_logit,") => 1e-3 * expected.abs(),
            _ => 1e-5 * expected.abs(),
        };
        assert!((value - expected).abs() <= tolerance, "{key} is {value}, and R gives {expected}");
    });
    compared.count()
}

#[test]
fn the_reference_trial_gives_the_results_of_r() {
    assert_eq!(compare(&analysis(DATA, PLAN), include_str!("../files/expected.csv")), 132);
}

#[test]
fn so_does_a_trial_with_awkward_clusters_late_enrollers_and_a_scale() {
    let analysis = analysis(AWKWARD[0], AWKWARD[1]);
    assert_eq!(compare(&analysis, include_str!("../files/awkward-expected.csv")), 144);
    assert_eq!(analysis.outcomes[2].adjusted_p(poolwise_trial::Model::Ancova), None);
}

#[test]
fn the_flow_is_counted_from_the_data() {
    let counts = analysis(DATA, PLAN).participation;
    assert_eq!((counts.assigned.total(), counts.clusters.total()), (132, 37));
    // The last 18 rows are clusters of one. Five people have no endline, and five others no age.
    assert_eq!(counts.late.total(), 18);
    assert_eq!((counts.lost().treatment, counts.lost().control), (4, 1));
    // Two more lack a baseline that every ANCOVA adjusts for.
    assert_eq!(counts.analysed.total(), 132 - 5 - 5 - 2);
}

#[test]
fn the_bootstrap_follows_its_seed_and_not_the_order_of_rows() {
    let interval = |data: &str, plan: &str| analysis(data, plan).outcomes[0].lee.clone().unwrap().interval_95;
    let mut lines: Vec<&str> = DATA.lines().collect();
    lines[1..].reverse();
    assert_eq!(interval(&lines.join("\n"), PLAN), interval(DATA, PLAN));
    assert_ne!(interval(DATA, &format!("{PLAN}\nseed = 2")), interval(DATA, PLAN));
}

#[test]
fn densities_use_the_bandwidth_of_r() {
    let utilities = [("1", [1.0, 2.0, 2.5, 4.0, 9.0]), ("0", [2.0, 2.0, 2.0, 2.0, 3.0])];
    let rows = utilities.iter().flat_map(|(arm, values)| values.map(|value| format!("{arm},{value},1,2\n")));
    let data = "arm,utility,y_baseline,y_endline\n".to_owned() + &rows.collect::<String>();
    let curves = analysis(&data, "outcomes = ['y']").utility_density.unwrap().unwrap();
    // From bw.nrd0.
    let bandwidths = [0.973_584_622_9, 0.291_718_187_4];
    for ((curve, (_, values)), h) in [curves.treatment, curves.control].iter().zip(utilities).zip(bandwidths)
    {
        let (x, height) = curve[35];
        let kernels: f64 = values.iter().map(|value| (-0.5 * ((x - value) / h).powi(2)).exp()).sum();
        assert_close(height, kernels / (5.0 * h * std::f64::consts::TAU.sqrt()), 1e-6);
    }
}
