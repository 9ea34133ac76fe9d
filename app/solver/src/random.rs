//! Random choices that come out the same on 32-bit and 64-bit targets.

use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

/// How many different numbers the generator gives.
const OUTPUTS: f64 = (1u64 << 32) as f64;

#[derive(Debug, Clone)]
pub(crate) struct Rng(Pcg32);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    /// A new generator, seeded by this one.
    pub fn fork(&mut self) -> Self {
        Self(Pcg32::from_rng(&mut self.0))
    }

    /// A number below `limit`. Its slight bias does not matter to a search.
    pub fn below(&mut self, limit: usize) -> u32 {
        ((u64::from(self.0.next_u32()) * limit as u64) >> 32) as u32
    }

    /// One of `items`, of which there must be some.
    pub fn pick(&mut self, items: &[u32]) -> u32 {
        items[self.below(items.len()) as usize]
    }

    /// A number between 0 and 1.
    pub fn fraction(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / OUTPUTS
    }
}
