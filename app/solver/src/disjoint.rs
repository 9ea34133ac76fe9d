//! Hands a question about disjoint pools to the method that it asks for.

use crate::exact::{self, Exact};
use crate::fptas::Fptas;
use crate::monitor::Stopped;
use crate::search::Search;
use crate::{Algorithm, Error, Limits, Options, Population, Solution, Watcher};
use crate::{milp, ordered};

/// If everyone must be tested, the limits have room for them.
pub(crate) fn allocate(
    population: &Population,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Solution, Error> {
    let search = Search::new(population, limits, options, watcher);
    Ok(match options.algorithm {
        Algorithm::Auto => {
            let exact = Exact::within(exact::MOST_STEPS_FOR_AUTO, &search.problem);
            search.optimise(exact)
        }
        Algorithm::Search => search.optimise(None),
        Algorithm::Exact => {
            let exact =
                Exact::within(exact::MOST_STEPS_FOR_EXACT, &search.problem).ok_or(Error::NoExactMethod)?;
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
