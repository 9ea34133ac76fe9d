//! Complete randomisation: half of the units to each arm.
//!
//! The seed starts a PCG-64 generator. Its first number decides which arm gets an odd unit. Then
//! each unit, in sorted order, gets the next number as a ticket, and the lowest tickets go to
//! treatment. A draw so depends on nothing but its seed and its set of units.

use std::collections::{BTreeMap, BTreeSet};

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;
use serde::{Deserialize, Serialize};

use crate::Arm;

/// A randomisation with all that it takes to reproduce it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draw<Unit: Ord> {
    pub seed: u64,
    pub arms: BTreeMap<Unit, Arm>,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum DrawFault {
    #[error("Randomising by group needs at least two groups, and there are {count}.")]
    TooFewGroups { count: usize },
    #[error("Nobody is waiting for an arm.")]
    NobodyWaiting,
}

impl<Unit: Ord + Clone> Draw<Unit> {
    /// The first draw, of whole groups. A group that is named several times counts once.
    pub fn of_groups(groups: impl IntoIterator<Item = Unit>, seed: u64) -> Result<Self, DrawFault> {
        let draw = Self::new(groups, seed);
        match draw.arms.len() {
            count @ 0..2 => Err(DrawFault::TooFewGroups { count }),
            _ => Ok(draw),
        }
    }

    /// A batch of people who enrolled after the first draw. A batch of one is a coin toss.
    pub fn of_late_enrollers(people: impl IntoIterator<Item = Unit>, seed: u64) -> Result<Self, DrawFault> {
        Some(Self::new(people, seed)).filter(|draw| !draw.arms.is_empty()).ok_or(DrawFault::NobodyWaiting)
    }

    /// Whether the recorded seed and units give the recorded arms.
    pub fn is_reproducible(&self) -> bool {
        *self == Self::new(self.arms.keys().cloned(), self.seed)
    }

    fn new(units: impl IntoIterator<Item = Unit>, seed: u64) -> Self {
        let units: BTreeSet<Unit> = units.into_iter().collect();
        let mut generator = Pcg64::seed_from_u64(seed);
        let treated = (units.len() + usize::from(generator.next_u64() % 2 == 1)) / 2;
        let mut tickets: Vec<(u64, Unit)> =
            units.into_iter().map(|unit| (generator.next_u64(), unit)).collect();
        tickets.sort();
        let arm = |place| if place < treated { Arm::Treatment } else { Arm::Control };
        let arms = tickets.into_iter().enumerate().map(|(place, (_, unit))| (unit, arm(place))).collect();
        Self { seed, arms }
    }
}
