//! Bell and McCaffrey's CR2 standard error, with Satterthwaite's degrees of freedom.
//!
//! A cluster with rows Q of the design's Q has the adjusted weights a = (I − QQ')^(−1/2) Qz, and the
//! variance is Σ (a'e)² over clusters. With u = Q'a, let Ω have a'a − u'u on its diagonal and −uᵢ'uⱼ
//! off it. The degrees of freedom are tr(Ω)² / ‖Ω‖².
//!
//! Since f(QQ') Q = Q f(Q'Q), and the squares off the diagonal follow from a running sum of uu', no
//! square matrix here is larger than the number of terms, however large or many the clusters.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};

use super::Design;
use crate::{ByArm, Estimated, Reason};

/// Directions that a cluster alone determines are left out, as a pseudo-inverse does.
const SINGULAR: f64 = 1e-10;

/// The standard error of `(Qz)'y`, and its degrees of freedom.
pub(super) fn cr2(design: &Design, z: &DVector<f64>, residuals: &DVector<f64>) -> Estimated<(f64, f64)> {
    let mut clusters: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (row, &cluster) in design.clusters.iter().enumerate() {
        clusters.entry(cluster).or_default().push(row);
    }
    let reaches = |rows: &[usize], arm| rows.iter().any(|&row| design.arms[row] == arm);
    let counts = ByArm::from_fn(|arm| clusters.values().filter(|rows| reaches(rows, arm)).count());
    if let Some(arm) = counts.arm_where(|&count| count < 2) {
        return Err(Reason::OneCluster { arm });
    }

    let (mut variance, mut trace, mut squares) = (0.0, 0.0, 0.0);
    let mut earlier = DMatrix::zeros(z.len(), z.len());
    for rows in clusters.values() {
        let q = design.q.select_rows(rows);
        let adjusted = if rows.len() < z.len() {
            adjust(&q * q.transpose(), &(&q * z))
        } else {
            &q * adjust(q.tr_mul(&q), z)
        };
        let u = q.tr_mul(&adjusted);
        let diagonal = adjusted.norm_squared() - u.norm_squared();
        variance += adjusted.dot(&residuals.select_rows(rows)).powi(2);
        trace += diagonal;
        squares += diagonal * diagonal + 2.0 * u.dot(&(&earlier * &u));
        earlier.ger(1.0, &u, &u, 1.0);
    }
    // The ratio is below 1 only through rounding.
    Ok((variance.sqrt(), (trace * trace / squares).max(1.0)))
}

/// (I − leverage)^(−1/2) times `vector`.
fn adjust(leverage: DMatrix<f64>, vector: &DVector<f64>) -> DVector<f64> {
    let eigen = leverage.symmetric_eigen();
    let factors = eigen
        .eigenvalues
        .map(|value| if 1.0 - value > SINGULAR { (1.0 - value).sqrt().recip() } else { 0.0 });
    &eigen.eigenvectors * eigen.eigenvectors.tr_mul(vector).component_mul(&factors)
}
