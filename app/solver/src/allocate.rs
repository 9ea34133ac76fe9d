//! The way in for one day's pools.

use crate::watcher::Unwatched;
use crate::{Error, Limits, Options, Population, Retests, Solution, Watcher};
use crate::{disjoint, general, overlap};

/// Chooses pools within the limits, and bounds the welfare of all other choices.
///
/// # Errors
///
/// [`Error::TooFewPlaces`], [`Error::TooFewReactions`] or [`Error::RequiredExceedBudget`], if those
/// who must be tested do not fit, and [`Error::UselessAssay`]. Algorithms other than
/// the default also refuse what they do not apply to, or would take too long on.
pub fn allocate(population: &Population, limits: Limits, options: &Options) -> Result<Solution, Error> {
    allocate_with(population, limits, options, &mut Unwatched)
}

/// Does what [`allocate`] does, under the eyes of a watcher. A search that the watcher stops still
/// returns pools within the limits and a true bound.
///
/// # Errors
///
/// As for [`allocate`].
pub fn allocate_with(
    population: &Population,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Solution, Error> {
    let has_retests = options.testing.retests != Retests::None;
    if options.test_everyone && !has_retests && limits.tests() * limits.pool_size() < population.len() {
        return Err(Error::TooFewPlaces {
            people: population.len(),
            tests: limits.tests(),
            pool_size: limits.pool_size(),
        });
    }
    if general::is_needed(population.people().iter().copied(), options) {
        return general::allocate(population, limits, options, watcher);
    }
    if options.overlap {
        return overlap::allocate(population, limits, options, watcher);
    }
    disjoint::allocate(population, limits, options, watcher)
}
