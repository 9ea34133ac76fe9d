//! An allocation in a form that prices a move in constant time.
//!
//! Each pool keeps its totals, and each member the totals of the others in their pool. These are
//! rebuilt whenever a pool changes, with no subtraction or division, so they never drift and
//! q = 0 needs no special case.

use crate::Solution;
use crate::problem::{Groups, Problem};
use crate::welfare::Totals;

/// One candidate's figures and place.
#[derive(Debug, Clone)]
pub(super) struct Seat {
    pub own: Totals,
    /// The rest of their pool.
    others: Totals,
    pool_welfare: f64,
    pub pool: Option<u32>,
}

impl Seat {
    /// The untested sit in a pool that is never negative, so pricing a move needs no case for them.
    fn untested(own: Totals) -> Self {
        Self { own, others: Totals::WORTHLESS, pool_welfare: 0.0, pool: None }
    }

    pub fn gain_if_replaced(&self, by: Totals) -> f64 {
        self.others.and(by).welfare() - self.pool_welfare
    }
}

#[derive(Debug, Clone)]
pub(super) struct SeatedPool {
    /// Positions among the candidates.
    pub members: Vec<u32>,
    pub totals: Totals,
}

#[derive(Debug, Clone)]
pub(super) struct Seating {
    pub seats: Vec<Seat>,
    /// One for each test, used or not.
    pub pools: Vec<SeatedPool>,
}

impl Seating {
    pub fn new(problem: &Problem, start: &Solution) -> Self {
        let position = problem.positions();
        let mut groups: Vec<Vec<u32>> = (start.pools.iter())
            .map(|pool| pool.members.iter().map(|&person| position[person]).collect())
            .collect();
        // Visiting the pools in turn then walks through memory in order.
        groups.sort_unstable_by_key(|members| members[0]);
        groups.resize(problem.tests, Vec::new());

        let seats = problem.candidates.iter().map(|candidate| Seat::untested(candidate.totals()));
        let pools = groups.into_iter().map(|members| SeatedPool { members, totals: Totals::NOBODY });
        let mut seating = Self { seats: seats.collect(), pools: pools.collect() };
        for pool in (0..).take(problem.tests) {
            seating.refresh(pool);
        }
        seating
    }

    pub fn seat(&self, person: u32) -> &Seat {
        &self.seats[person as usize]
    }

    pub fn pool(&self, pool: u32) -> &SeatedPool {
        &self.pools[pool as usize]
    }

    pub fn welfare(&self) -> f64 {
        self.pools.iter().map(|pool| pool.totals.welfare()).sum()
    }

    pub fn groups(&self, problem: &Problem) -> Groups {
        let person = |&member: &u32| problem.candidates[member as usize].person;
        let members = |pool: &SeatedPool| pool.members.iter().map(person).collect();
        self.pools.iter().map(members).collect()
    }

    /// Moves someone to a pool, or out of all. The pools concerned then need a [`Self::refresh`].
    pub fn reseat(&mut self, person: u32, to: Option<u32>) {
        let seat = &mut self.seats[person as usize];
        if let Some(from) = std::mem::replace(seat, Seat::untested(seat.own)).pool {
            let members = &mut self.pools[from as usize].members;
            if let Some(index) = members.iter().position(|&member| member == person) {
                members.swap_remove(index);
            }
        }
        if let Some(to) = to {
            self.pools[to as usize].members.push(person);
        }
    }

    pub fn refresh(&mut self, pool: u32) {
        let SeatedPool { members, totals } = &mut self.pools[pool as usize];
        let mut before = Totals::NOBODY;
        for &member in members.iter() {
            let seat = &mut self.seats[member as usize];
            seat.pool = Some(pool);
            seat.others = before;
            before = before.and(seat.own);
        }
        *totals = before;
        let mut after = Totals::NOBODY;
        for &member in members.iter().rev() {
            let seat = &mut self.seats[member as usize];
            (seat.others, seat.pool_welfare) = (seat.others.and(after), totals.welfare());
            after = after.and(seat.own);
        }
    }
}
