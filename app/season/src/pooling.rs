//! The pools of the tubes that came. Every tube gets a place, whatever that costs.

use std::num::NonZeroUsize;

use solver::{Error, Limits, MAX_TESTS, Options, Person, Population, Retests};

use crate::Lab;

/// What was foreseen for the tubes that share pools.
#[derive(Clone, Copy, Debug)]
pub struct Closing {
    pub planned_pools: usize,
    /// `None` where the planned pools stand, however many come.
    pub expected_tubes: Option<f64>,
    /// It is passed only if the tubes do not fit into so many full pools.
    pub most_pools: usize,
    /// Where the solver would have to search, the tubes are only cut in the order of their risk.
    pub is_quick: bool,
}

/// Positions among the tubes.
#[derive(Clone, Debug, PartialEq)]
pub struct Pool {
    pub members: Vec<usize>,
    /// Tested next if it is positive. Without any, its members are.
    pub parts: Vec<Vec<usize>>,
}

impl Closing {
    /// For a lab whose retests do not count.
    pub fn pools_for(&self, tubes: usize, pool_size: usize) -> usize {
        let wanted = match self.expected_tubes {
            Some(expected) => {
                let scaled = self.planned_pools as f64 * tubes as f64 / expected.max(1.0);
                (scaled.round() as usize).min(self.most_pools)
            }
            None => self.planned_pools,
        };
        wanted.min(tubes).max(tubes.div_ceil(pool_size))
    }
}

/// With retests, those that take the fewest reactions. Without, those that do the most good.
pub fn pools(lab: &Lab, tubes: &[Person], closing: Closing) -> Result<Vec<Pool>, Error> {
    let fewest = tubes.len().div_ceil(lab.pool_size);
    let (wanted, most) = match lab.has_retests() {
        true => {
            let ideal: f64 = tubes.iter().map(|tube| lab.share(tube.p_healthy()).pools).sum();
            ((ideal.round() as usize).max(fewest), closing.most_pools.max(fewest))
        }
        false => (closing.pools_for(tubes.len(), lab.pool_size), usize::MAX),
    };
    if !closing.is_quick || lab.testing.retests == Retests::All {
        let mut options = Options::default();
        (options.test_everyone, options.testing) = (true, lab.testing);
        options.threads = closing.is_quick.then_some(NonZeroUsize::MIN);
        let limits = Limits::new(if lab.has_retests() { MAX_TESTS } else { wanted }, lab.pool_size)?;
        let solved = solver::allocate(&Population::new(tubes.to_vec())?, limits, &options)?.pools;
        if solved.len() <= most {
            return Ok(solved
                .into_iter()
                .map(|pool| Pool { members: pool.members, parts: pool.parts })
                .collect());
        }
    }
    Ok(cut_by_risk(lab, tubes, wanted.min(most)))
}

/// Into pools of nearly one size, of which the larger ones take the safer tubes.
fn cut_by_risk(lab: &Lab, tubes: &[Person], count: usize) -> Vec<Pool> {
    let mut line: Vec<usize> = (0..tubes.len()).collect();
    line.sort_by(|&a, &b| tubes[b].p_healthy().total_cmp(&tubes[a].p_healthy()));
    let mut rest = &line[..];
    let pool = |pools_left: usize| {
        let members;
        (members, rest) = rest.split_at(rest.len().div_ceil(pools_left));
        Pool { members: members.to_vec(), parts: parts_of(lab, tubes, members) }
    };
    (1..=count).rev().map(pool).collect()
}

/// The best parts of a pool of these tubes. There are none unless the lab splits its pools.
pub fn parts_of(lab: &Lab, tubes: &[Person], members: &[usize]) -> Vec<Vec<usize>> {
    let chances: Vec<f64> = members.iter().map(|&member| tubes[member].p_healthy()).collect();
    let of_tubes = |part: Vec<usize>| part.into_iter().map(|place| members[place]).collect();
    lab.evaluate(&chances).map_or(Vec::new(), |pool| pool.parts).into_iter().map(of_tubes).collect()
}
