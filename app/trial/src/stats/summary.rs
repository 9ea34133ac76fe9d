//! Counts, means and standard deviations.

use statrs::statistics::Statistics;

/// A spread below this share of the mean is rounding, as between 0.3 − 0.1 and 0.4 − 0.2.
const ROUNDING: f64 = 1e-12;

/// Squares of anything smaller would underflow.
const LEAST_SPREAD: f64 = 1e-100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    pub n: usize,
    /// `None` without values.
    pub mean: Option<f64>,
    /// `None` with fewer than two values.
    pub sd: Option<f64>,
}

impl Summary {
    pub(crate) fn of(values: &[f64]) -> Self {
        let n = values.len();
        let mean = (n > 0).then(|| values.mean());
        let sd = mean.filter(|_| n > 1).map(|mean| {
            let sd = (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (n - 1) as f64).sqrt();
            if sd > LEAST_SPREAD.max(ROUNDING * mean.abs()) { sd } else { 0.0 }
        });
        Self { n, mean, sd }
    }

    /// The mean and the standard deviation, if the values vary.
    pub(crate) fn if_varying(&self) -> Option<(f64, f64)> {
        self.mean.zip(self.sd.filter(|&sd| sd > 0.0))
    }

    /// The sum of squared deviations from the mean.
    pub(crate) fn squares(&self) -> f64 {
        self.sd.map_or(0.0, |sd| sd * sd * (self.n - 1) as f64)
    }
}
