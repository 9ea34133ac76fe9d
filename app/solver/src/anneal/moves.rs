//! The moves. Each exchanges up to two people of one pool for up to two people of one other place,
//! which is another pool or the untested. Each is `None` if what it has drawn is not allowed.

use super::seating::Seating;
use crate::random::Rng;
use crate::welfare::Totals;

/// The nearest few in the order of u/c often share the pool, so a partner is drawn from at least this far.
const SHORTEST_REACH: u64 = 8;
/// Scales beyond the size of the population, which raise the share of strangers.
const EXTRA_SCALES: usize = 2;

#[derive(Debug)]
pub(super) struct Exchange {
    pool: u32,
    other: Option<u32>,
    leaving: [Option<u32>; 2],
    joining: [Option<u32>; 2],
    /// The change in welfare.
    pub gain: f64,
}

const NONE: [Option<u32>; 2] = [None; 2];

fn one(person: u32) -> [Option<u32>; 2] {
    [Some(person), None]
}

/// A member of a pool that has some, and someone from elsewhere.
#[inline(always)]
fn draw_pair(seating: &Seating, pool: u32, rng: &mut Rng) -> Option<(u32, u32)> {
    let member = rng.pick(&seating.pool(pool).members);
    let partner = draw_partner(member, seating.seats.len(), rng)?;
    (seating.seat(partner).pool != Some(pool)).then_some((member, partner))
}

impl Exchange {
    #[inline(always)]
    pub fn swap(seating: &Seating, pool: u32, rng: &mut Rng) -> Option<Self> {
        let (member, partner) = draw_pair(seating, pool, rng)?;
        let (ours, theirs) = (seating.seat(member), seating.seat(partner));
        let gain = ours.gain_if_replaced(theirs.own) + theirs.gain_if_replaced(ours.own);
        Some(Self { pool, other: theirs.pool, leaving: one(member), joining: one(partner), gain })
    }

    /// The pool must have room, and may be empty.
    #[inline(always)]
    pub fn add(seating: &Seating, pool: u32, rng: &mut Rng) -> Option<Self> {
        let is_empty = seating.pool(pool).members.is_empty();
        let joiner = if is_empty { rng.below(seating.seats.len()) } else { draw_pair(seating, pool, rng)?.1 };
        let (before, theirs) = (seating.pool(pool).totals, seating.seat(joiner));
        let gain =
            before.and(theirs.own).welfare() - before.welfare() + theirs.gain_if_replaced(Totals::NOBODY);
        Some(Self { pool, other: theirs.pool, leaving: NONE, joining: one(joiner), gain })
    }

    #[inline(always)]
    pub fn drop(seating: &Seating, pool: u32, rng: &mut Rng) -> Self {
        let member = rng.pick(&seating.pool(pool).members);
        let gain = seating.seat(member).gain_if_replaced(Totals::NOBODY);
        Self { pool, other: None, leaving: one(member), joining: NONE, gain }
    }

    #[inline(always)]
    pub fn two_for_one(seating: &Seating, pool: u32, pool_size: usize, rng: &mut Rng) -> Option<Self> {
        let (first, partner) = draw_pair(seating, pool, rng)?;
        let (ours, theirs) = (seating.pool(pool), seating.seat(partner));
        let second = rng.pick(&ours.members);
        if second == first || theirs.pool.is_some_and(|other| seating.pool(other).members.len() == pool_size)
        {
            return None;
        }
        let staying = ours.members.iter().filter(|&&member| member != first && member != second);
        let after = staying.fold(theirs.own, |totals, &member| totals.and(seating.seat(member).own));
        let both = seating.seat(first).own.and(seating.seat(second).own);
        let gain = after.welfare() - ours.totals.welfare() + theirs.gain_if_replaced(both);
        Some(Self {
            pool,
            other: theirs.pool,
            leaving: [Some(first), Some(second)],
            joining: one(partner),
            gain,
        })
    }

    /// A member makes way for two of the untested. The pool must have room.
    #[inline(always)]
    pub fn one_for_two(seating: &Seating, pool: u32, rng: &mut Rng) -> Option<Self> {
        let is_untested = |&person: &u32| seating.seat(person).pool.is_none();
        let (member, first) = draw_pair(seating, pool, rng).filter(|pair| is_untested(&pair.1))?;
        let second = draw_partner(first, seating.seats.len(), rng).filter(is_untested)?;
        let gain =
            seating.seat(member).gain_if_replaced(seating.seat(first).own.and(seating.seat(second).own));
        Some(Self { pool, other: None, leaving: one(member), joining: [Some(first), Some(second)], gain })
    }

    /// Makes the move, and returns the number of people in the pools that it changed.
    pub fn apply(&self, seating: &mut Seating) -> usize {
        let before = cfg!(debug_assertions).then(|| self.welfare_of_pools(seating));
        for person in self.leaving.into_iter().flatten() {
            seating.reseat(person, self.other);
        }
        for person in self.joining.into_iter().flatten() {
            seating.reseat(person, Some(self.pool));
        }
        let mut people = 0;
        for pool in self.pools() {
            seating.refresh(pool);
            people += seating.pool(pool).members.len();
        }
        if let Some(before) = before {
            let after = self.welfare_of_pools(seating);
            let error = (after - before - self.gain).abs();
            debug_assert!(error <= 1e-9 * (before + after) + 1e-290, "{self:?} is mispriced");
        }
        people
    }

    fn pools(&self) -> impl Iterator<Item = u32> + use<> {
        std::iter::once(self.pool).chain(self.other)
    }

    fn welfare_of_pools(&self, seating: &Seating) -> f64 {
        self.pools().map(|pool| seating.pool(pool).totals.welfare()).sum()
    }
}

/// Someone other than `person`. In a large population a stranger is seldom a good exchange, so the
/// distance in the order of u/c is drawn on a logarithmic scale, with the far half as strangers.
#[inline(always)]
pub(crate) fn draw_partner(person: u32, people: usize, rng: &mut Rng) -> Option<u32> {
    let scales = people.ilog2();
    let reach = SHORTEST_REACH << rng.below(scales as usize + EXTRA_SCALES);
    let (near, anyone) = ((person.wrapping_sub(reach as u32), 2 * reach as usize + 1), (0, people));
    let (first, span) = std::hint::select_unpredictable(2 * reach < people as u64, near, anyone);
    let partner = first.wrapping_add(rng.below(span));
    (partner != person && (partner as usize) < people).then_some(partner)
}
