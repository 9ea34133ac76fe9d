//! Decides which moves a chain makes.
//!
//! By Metropolis's rule, a move that gains d < 0 is made with probability e^(d/T). That is the same
//! as making it when d > -T·X, for X drawn from the exponential distribution.

use std::sync::LazyLock;

use crate::random::Rng;

/// The table takes 8 kB, and so stays in the fastest cache.
const QUANTILES: usize = 1024;

/// Quantiles of the exponential distribution, which spare each move a logarithm.
static LOSSES: LazyLock<[f64; QUANTILES]> =
    LazyLock::new(|| std::array::from_fn(|index| -libm::log((index as f64 + 0.5) / QUANTILES as f64)));

pub(crate) struct Metropolis<'a> {
    pub rng: &'a mut Rng,
    temperature: f64,
    losses: &'static [f64; QUANTILES],
}

impl<'a> Metropolis<'a> {
    pub(super) fn new(rng: &'a mut Rng, temperature: f64) -> Self {
        // The floor lets a chain cross level ground when nothing has any welfare yet.
        Self { rng, temperature: temperature.max(f64::MIN_POSITIVE), losses: &LOSSES }
    }

    #[inline(always)]
    pub fn accepts(&mut self, gain: f64) -> bool {
        gain > -self.temperature * self.losses[self.rng.below(QUANTILES) as usize]
    }
}
