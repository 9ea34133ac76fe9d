//! Given pools, in a lab that may retest and whose test may err.

use super::{Evaluation, check_pools, evaluate};
use crate::model::{Model, Weights};
use crate::solution::total;
use crate::{Error, MAX_POOL_SIZE, Person, Pool, Population, Retests, Testing};

/// A pool that someone has chosen.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct GivenPool {
    members: Vec<usize>,
    parts: Vec<Vec<usize>>,
}

impl GivenPool {
    /// Of these positions in the population. Under [`Retests::Split`], it gets the parts that take the
    /// fewest reactions.
    pub fn new(members: Vec<usize>) -> Self {
        Self { members, parts: Vec::new() }
    }

    /// The same members and parts as a pool that the solver has chosen.
    pub fn like(pool: &Pool) -> Self {
        Self { members: pool.members.clone(), parts: pool.parts.clone() }
    }

    /// Of the people in these parts, which count under [`Retests::Split`] only.
    pub fn of_parts(mut parts: Vec<Vec<usize>>) -> Self {
        parts.retain(|part| !part.is_empty());
        Self { members: parts.concat(), parts }
    }
}

/// Does what [`evaluate`] does, for any way of testing.
///
/// # Errors
///
/// As for [`evaluate`]. With retests or a test that errs, also if pools overlap, or if a pool that
/// needs parts chosen has more than [`MAX_POOL_SIZE`] members.
pub fn evaluate_with(
    population: &Population,
    pools: &[GivenPool],
    testing: Testing,
    seed: u64,
) -> Result<Evaluation, Error> {
    let groups: Vec<Vec<usize>> = pools.iter().map(|pool| pool.members.clone()).collect();
    if testing.is_plain() {
        return evaluate(population, &groups, seed);
    }
    let people = population.people();
    check_pools(&groups, people.len())?;
    let mut is_pooled = vec![false; people.len()];
    if let Some(&person) =
        groups.iter().flatten().find(|&&person| std::mem::replace(&mut is_pooled[person], true))
    {
        return Err(Error::InSeveralPools(person));
    }

    let largest = groups.iter().map(Vec::len).max().unwrap_or(1);
    let model = Model::new(testing, people.iter().map(Person::utility), largest);
    let mut p_cleared = vec![0.0; people.len()];
    let appraise = |GivenPool { members, parts }: &GivenPool| {
        let parts = match testing.retests {
            Retests::Split if !parts.is_empty() => parts.clone(),
            Retests::Split if members.len() > MAX_POOL_SIZE => {
                return Err(Error::TooLargeToSplit(members.len()));
            }
            _ => model.best_parts(people, members, Weights::FEWEST_REACTIONS),
        };
        Ok(model.pool(people, members.clone(), parts, |member, chance| p_cleared[member] = chance))
    };
    let pools: Vec<_> = pools.iter().map(appraise).collect::<Result<_, _>>()?;
    Ok(Evaluation {
        welfare: total(pools.iter().map(|pool| pool.welfare)),
        standard_error: None,
        p_cleared,
        pools,
    })
}
