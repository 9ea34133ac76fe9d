//! Identical people, merged, so that a search never tries one in place of another.

use std::ops::Range;

use crate::problem::Candidate;

/// People with one utility and one probability.
#[derive(Debug, Clone)]
pub(crate) struct Kind {
    pub utility: f64,
    pub p_healthy: f64,
    pub risk: f64,
    /// Where they are in [`Kinds::people`].
    pub members: Range<usize>,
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
        let mut sorted = candidates.to_vec();
        sorted.retain(|candidate| candidate.p_healthy > 0.0);
        // The bits of numbers that are not negative sort as the numbers do.
        sorted.sort_unstable_by_key(|c| (!c.utility.to_bits(), !c.p_healthy.to_bits(), c.person));
        let mut end = 0;
        let kinds = sorted
            .chunk_by(|a, b| a.utility == b.utility && a.p_healthy == b.p_healthy)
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
