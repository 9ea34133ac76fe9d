//! Hands a question to the method that it asks for.

use crate::exact::{self, Exact};
use crate::fptas::Fptas;
use crate::monitor::Stopped;
use crate::search::Search;
use crate::watcher::Unwatched;
use crate::{Algorithm, Error, Limits, Options, Population, Solution, Watcher};
use crate::{milp, ordered, overlap};

/// Chooses pools within the limits, and bounds the welfare of all other choices.
///
/// # Errors
///
/// [`Error::TooFewPlaces`], if everyone must be tested and the pools cannot hold them. Algorithms
/// other than the default also refuse what they do not apply to, or would take too long on.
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
    if options.test_everyone && limits.tests() * limits.pool_size() < population.len() {
        return Err(Error::TooFewPlaces {
            people: population.len(),
            tests: limits.tests(),
            pool_size: limits.pool_size(),
        });
    }
    if options.overlap {
        return overlap::allocate(population, limits, options, watcher);
    }
    let search = Search::new(population, limits, options, watcher);
    Ok(match options.algorithm {
        Algorithm::Auto => {
            let exact = Exact::within(exact::QUICK, &search.problem);
            search.optimise(exact)
        }
        Algorithm::Search => search.optimise(None),
        Algorithm::Exact => {
            let exact = Exact::within(exact::PATIENT, &search.problem).ok_or(Error::NoExactMethod)?;
            search.optimise(Some(exact))
        }
        Algorithm::Greedy => search.greedy(),
        Algorithm::Fptas => {
            let fptas = Fptas::new(&search.free_choice(), options.epsilon)?;
            search.follow(f64::INFINITY, |groups, monitor| fptas.choose_pools(groups, monitor))
        }
        Algorithm::Ordered => {
            let pools = ordered::choose_pools(&search.free_choice())?;
            search.follow(f64::INFINITY, |groups, _| {
                *groups = pools;
                Ok(())
            })
        }
        Algorithm::Milp => {
            let solved = milp::choose_pools(&search.problem, options)?;
            search.follow(solved.upper_bound, |groups, _| {
                *groups = solved.groups;
                if solved.is_complete { Ok(()) } else { Err(Stopped) }
            })
        }
    })
}
