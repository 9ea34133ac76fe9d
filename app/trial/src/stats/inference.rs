//! From an estimate and its standard error to p-values and intervals.

use statrs::distribution::{ContinuousCDF, Normal, StudentsT};

/// The level of every test.
pub const SIGNIFICANCE: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    fn around(centre: f64, reach: f64) -> Self {
        Self { low: centre - reach, high: centre + reach }
    }

    /// Whether it lies strictly between `-margin` and `margin`.
    pub fn is_within(&self, margin: f64) -> bool {
        -margin < self.low && self.high < margin
    }
}

/// A two-sided t-test of no effect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Inference {
    pub se: f64,
    pub df: f64,
    pub p: f64,
    pub interval_95: Interval,
    /// The interval that matches an equivalence test at 5%.
    pub interval_90: Interval,
}

impl Inference {
    pub(crate) fn new(estimate: f64, se: f64, df: f64) -> Self {
        let interval = |tail: f64| Interval::around(estimate, se * t_quantile(1.0 - tail, df));
        let p = 2.0 * t_tail((estimate / se).abs(), df);
        Self { se, df, p, interval_95: interval(SIGNIFICANCE / 2.0), interval_90: interval(SIGNIFICANCE) }
    }
}

/// The log of an odds ratio, treatment over control, with its Wald test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LogOdds {
    pub n: usize,
    pub estimate: f64,
    pub se: f64,
    pub p: f64,
    pub interval_95: Interval,
}

impl LogOdds {
    pub(crate) fn new(n: usize, estimate: f64, se: f64) -> Self {
        let reach = se * Normal::standard().inverse_cdf(1.0 - SIGNIFICANCE / 2.0);
        let p = 2.0 * normal_cdf(-(estimate / se).abs());
        Self { n, estimate, se, p, interval_95: Interval::around(estimate, reach) }
    }
}

pub(crate) fn normal_cdf(z: f64) -> f64 {
    Normal::standard().cdf(z)
}

/// The chance of a value above `t`.
pub(crate) fn t_tail(t: f64, df: f64) -> f64 {
    StudentsT::new(0.0, 1.0, df).expect("every estimator refuses data without a degree of freedom").sf(t)
}

/// For `p` from 0.5 to 0.9995. The library's own inverse loses digits when `df` is large.
pub(crate) fn t_quantile(p: f64, df: f64) -> f64 {
    bisect(0.0, 1_000.0, |t| t_tail(t, df) <= 1.0 - p)
}

/// The point between `low` and `high` from which on `is_past` holds.
pub(crate) fn bisect(mut low: f64, mut high: f64, is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..50 {
        let middle = low.midpoint(high);
        if is_past(middle) {
            high = middle;
        } else {
            low = middle;
        }
    }
    high
}
