//! The probability that someone is in a negative pool, by inclusion and exclusion.
//!
//! P(A or B) = P(B) + P(A)·(1 - P(B given A)), and given that pool A is negative, its members are
//! healthy. With B for "one of the other pools is negative", each pool doubles the work.

use crate::problem::Groups;

#[derive(Debug, Clone)]
pub(crate) struct Chances {
    p_healthy: Vec<f64>,
    /// For each person, how many of the current suppositions make them healthy.
    supposed: Vec<u8>,
}

impl Chances {
    pub fn new(p_healthy: Vec<f64>) -> Self {
        Self { supposed: vec![0; p_healthy.len()], p_healthy }
    }

    /// Each *tangle* lists some of the person's pools. Pools of different tangles share nobody else.
    pub fn of_clearance<'t>(
        &mut self,
        person: usize,
        groups: &Groups,
        tangles: impl IntoIterator<Item = &'t [usize]>,
    ) -> f64 {
        self.supposed[person] += 1;
        let or = |any: f64, tangle| any + (1.0 - any) * self.of_any_negative(groups, tangle);
        let if_healthy = tangles.into_iter().fold(0.0, or);
        self.supposed[person] -= 1;
        self.p_healthy[person] * if_healthy.clamp(0.0, 1.0)
    }

    fn of_any_negative(&mut self, groups: &Groups, pools: &[usize]) -> f64 {
        let Some((&first, others)) = pools.split_first() else { return 0.0 };
        let unknown = groups[first].iter().filter(|&&member| self.supposed[member] == 0);
        let p_first: f64 = unknown.map(|&member| self.p_healthy[member]).product();
        if others.is_empty() || p_first == 1.0 {
            return p_first;
        }
        groups[first].iter().for_each(|&member| self.supposed[member] += 1);
        let given_first = self.of_any_negative(groups, others);
        groups[first].iter().for_each(|&member| self.supposed[member] -= 1);
        self.of_any_negative(groups, others) + p_first * (1.0 - given_first)
    }
}
