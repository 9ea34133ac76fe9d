//! Sorts a person's pools into *tangles*, which share nobody but that person.
//!
//! Once the person is healthy, tangles are independent. Pools of two are each a tangle of their own.

use crate::problem::Groups;

pub(super) struct Untangler<'a> {
    groups: &'a Groups,
    /// For each member: whose pools they were last met in, and at which position among those.
    met: Vec<Option<(usize, usize)>>,
}

impl<'a> Untangler<'a> {
    pub fn new(groups: &'a Groups, people: usize) -> Self {
        Self { groups, met: vec![None; people] }
    }

    /// To be asked once for each person.
    pub fn tangles(&mut self, person: usize, pools: &[usize]) -> Vec<Vec<usize>> {
        let mut leaders: Vec<usize> = (0..pools.len()).collect();
        for (position, &pool) in pools.iter().enumerate() {
            for &member in self.groups[pool].iter().filter(|&&member| member != person) {
                let before = self.met[member].replace((person, position));
                if let Some((_, earlier)) = before.filter(|met| met.0 == person) {
                    let leader = leader_of(&mut leaders, earlier);
                    leaders[leader] = position;
                }
            }
        }
        let mut tangles = vec![Vec::new(); pools.len()];
        for (position, &pool) in pools.iter().enumerate() {
            tangles[leader_of(&mut leaders, position)].push(pool);
        }
        tangles.retain(|tangle| !tangle.is_empty());
        tangles
    }
}

fn leader_of(leaders: &mut [usize], mut position: usize) -> usize {
    while leaders[position] != position {
        leaders[position] = leaders[leaders[position]];
        position = leaders[position];
    }
    position
}
