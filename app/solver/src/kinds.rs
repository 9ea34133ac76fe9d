//! Identical people, merged, so that a search never tries one in place of another.
//!
//! Exchanging two people with the same u and q changes no welfare. So a pool is known by how many of
//! each *kind* it holds.

use std::ops::Range;

use crate::problem::{Candidate, Groups};
use crate::welfare::Totals;

/// People with one utility and one probability.
#[derive(Debug, Clone)]
pub(crate) struct Kind {
    pub utility: f64,
    pub p_healthy: f64,
    pub risk: f64,
    /// Where they are in [`Kinds::people`].
    pub members: Range<usize>,
}

impl Kind {
    /// Of one of them.
    pub fn totals(&self) -> Totals {
        Totals::new(self.utility, self.p_healthy)
    }
}

#[derive(Debug)]
pub(crate) struct Kinds {
    /// By falling utility, then by rising risk.
    pub kinds: Vec<Kind>,
    /// Positions in the population, kind by kind.
    pub people: Vec<usize>,
}

impl Kinds {
    /// The kinds of those candidates who can be healthy.
    pub fn new(candidates: &[Candidate]) -> Self {
        Self::grouped(candidates, |a, b| a.utility == b.utility && a.p_healthy == b.p_healthy)
    }

    /// A kind for each of them, for when they differ in other ways.
    pub fn unmerged(candidates: &[Candidate]) -> Self {
        Self::grouped(candidates, |_, _| false)
    }

    /// The kinds of each pool's members, in order. Pools with someone of no kind are left out.
    pub fn of_pools(&self, pools: &Groups) -> impl Iterator<Item = Vec<usize>> {
        let mut kind_of = vec![None; self.people.iter().max().map_or(0, |last| last + 1)];
        for (index, kind) in self.kinds.iter().enumerate() {
            self.people[kind.members.clone()].iter().for_each(|&person| kind_of[person] = Some(index));
        }
        pools.iter().filter_map(move |pool| {
            let mut kinds = pool.iter().map(|&person| *kind_of.get(person)?).collect::<Option<Vec<_>>>()?;
            kinds.sort_unstable();
            Some(kinds)
        })
    }

    fn grouped(candidates: &[Candidate], are_alike: impl Fn(&Candidate, &Candidate) -> bool) -> Self {
        let mut sorted = candidates.to_vec();
        sorted.retain(|candidate| candidate.p_healthy > 0.0);
        // The bits of numbers that are not negative sort as the numbers do.
        sorted.sort_unstable_by_key(|c| (!c.utility.to_bits(), !c.p_healthy.to_bits(), c.person));
        let mut end = 0;
        let kinds = sorted
            .chunk_by(are_alike)
            .map(|alike| {
                end += alike.len();
                Kind {
                    utility: alike[0].utility,
                    p_healthy: alike[0].p_healthy,
                    risk: alike[0].risk,
                    members: end - alike.len()..end,
                }
            })
            .collect();
        let people = sorted.iter().map(|candidate| candidate.person).collect();
        Self { kinds, people }
    }
}
