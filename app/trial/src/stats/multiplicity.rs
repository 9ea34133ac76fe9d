//! Adjusts a family of p-values for its size. Both functions keep the family's order.

/// Controls the chance of any false finding.
pub(crate) fn holm(family: &[f64]) -> Vec<f64> {
    let mut adjusted = family.to_vec();
    let mut floor: f64 = 0.0;
    for (smaller, index) in ascending(family).into_iter().enumerate() {
        floor = floor.max(family[index] * (family.len() - smaller) as f64);
        adjusted[index] = floor.min(1.0);
    }
    adjusted
}

/// Controls the expected share of false findings.
pub(crate) fn benjamini_hochberg(family: &[f64]) -> Vec<f64> {
    let mut adjusted = family.to_vec();
    let mut ceiling: f64 = 1.0;
    for (smaller, index) in ascending(family).into_iter().enumerate().rev() {
        ceiling = ceiling.min(family[index] * family.len() as f64 / (smaller + 1) as f64);
        adjusted[index] = ceiling;
    }
    adjusted
}

fn ascending(family: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..family.len()).collect();
    order.sort_by(|&a, &b| family[a].total_cmp(&family[b]));
    order
}
