//! What a pool of one day is worth to the bound, where that is not plain U·Q.
//!
//! A pool of k has the welfare a·U·Q + m·Σw. With a perfect test a = 1 and m = 0. With one that errs,
//! m = 1 - Se is the chance of a miss, a = Sp - m, and w is what letting a person in untested is worth.

use std::ops::Range;

use crate::kinds::Kind;
use crate::welfare::Totals;

/// The coefficients a and m of one size.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct SizeTerms {
    pub on_welfare: f64,
    pub on_unchecked: f64,
}

#[derive(Debug, Clone)]
pub(crate) struct Terms {
    /// From a pool of one upwards. Each a is above 0.
    pub by_size: Vec<SizeTerms>,
    /// The w of each kind.
    pub unchecked: Vec<f64>,
}

impl Terms {
    pub fn perfect(kinds: usize, pool_size: usize) -> Self {
        let plain = SizeTerms { on_welfare: 1.0, on_unchecked: 0.0 };
        Self { by_size: vec![plain; pool_size], unchecked: vec![0.0; kinds] }
    }

    pub fn of_size(&self, size: usize) -> SizeTerms {
        self.by_size[size - 1]
    }

    /// Of a pool that has members.
    pub fn welfare(&self, kinds: &[Kind], pool: &[usize]) -> f64 {
        let totals: Totals = pool.iter().map(|&kind| kinds[kind].totals()).sum();
        let unchecked: f64 = pool.iter().map(|&kind| self.unchecked[kind]).sum();
        let terms = self.of_size(pool.len());
        terms.on_welfare * totals.welfare() + terms.on_unchecked * unchecked
    }

    /// No pool's m·Σw is further from 0.
    pub fn greatest_linear_part(&self) -> f64 {
        self.by_size.len() as f64 * self.unchecked.iter().fold(0.0, |most, worth| worth.abs().max(most))
    }

    /// The stretches of `by_size` with one m. Without dilution, all sizes form one.
    pub fn bands(&self) -> Vec<Range<usize>> {
        let mut end = 0;
        let band = |alike: &[SizeTerms]| {
            end += alike.len();
            end - alike.len()..end
        };
        self.by_size.chunk_by(|a, b| a.on_unchecked == b.on_unchecked).map(band).collect()
    }
}
