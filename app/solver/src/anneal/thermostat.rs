//! Decides which moves a chain makes.

use std::sync::LazyLock;

use crate::random::Dice;

/// Quantiles of the exponential distribution, which spare each move a logarithm.
static LOSSES: LazyLock<[f64; 1024]> =
    LazyLock::new(|| std::array::from_fn(|index| -libm::log((index as f64 + 0.5) / 1024.0)));

pub(crate) struct Thermostat<'a> {
    pub dice: &'a mut Dice,
    temperature: f64,
    losses: &'static [f64; 1024],
}

impl<'a> Thermostat<'a> {
    pub(super) fn new(dice: &'a mut Dice, temperature: f64) -> Self {
        // The floor lets a chain cross level ground when nothing has any welfare yet.
        Self { dice, temperature: temperature.max(f64::MIN_POSITIVE), losses: &LOSSES }
    }

    #[inline(always)]
    pub fn accepts(&mut self, gain: f64) -> bool {
        gain > -self.temperature * self.losses[self.dice.below(1024) as usize]
    }
}
