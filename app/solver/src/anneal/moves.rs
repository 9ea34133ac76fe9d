//! The moves. Each exchanges up to two people of one pool for up to two people of one other place,
//! which is another pool or the untested.

use super::dice::Dice;
use super::seating::{Seating, Totals};
use crate::problem::Problem;

#[derive(Debug)]
pub(super) struct Exchange {
    pool: u32,
    other: Option<u32>,
    leaving: [Option<u32>; 2],
    joining: [Option<u32>; 2],
    /// The change in welfare.
    pub gain: f64,
}

impl Exchange {
    /// A random move that involves `pool`, or `None` if the one drawn is not allowed.
    #[inline]
    pub fn draw(problem: &Problem, seating: &Seating, pool: u32, dice: &mut Dice) -> Option<Self> {
        let members = &seating.pool(pool).members;
        let has_room = |pool: u32| seating.pool(pool).members.len() < problem.pool_size;
        if members.is_empty() {
            let joiner = dice.below(seating.seats.len());
            let other = seating.seat(joiner).pool;
            return Some(Self::new(seating, pool, other, [None; 2], [Some(joiner), None]));
        }
        let member = dice.pick(members);
        let partner = draw_partner(member, seating.seats.len(), dice)?;
        let other = seating.seat(partner).pool;
        if other == Some(pool) && problem.test_everyone {
            return None;
        }
        let (one, none) = (|person| [Some(person), None], [None; 2]);
        if other == Some(pool) {
            return Some(Self::new(seating, pool, None, one(member), none));
        }
        Some(match dice.below(16) {
            0..3 if has_room(pool) => Self::new(seating, pool, other, none, one(partner)),
            3 if !problem.test_everyone => Self::new(seating, pool, None, one(member), none),
            4..6 if other.is_none_or(has_room) => {
                let second = Some(dice.pick(members)).filter(|&second| second != member);
                Self::new(seating, pool, other, [Some(member), second], one(partner))
            }
            6..8 if has_room(pool) && other.is_none() => {
                let second = draw_partner(partner, seating.seats.len(), dice)
                    .filter(|&second| seating.seat(second).pool.is_none());
                Self::new(seating, pool, other, one(member), [Some(partner), second])
            }
            _ => Self::new(seating, pool, other, one(member), one(partner)),
        })
    }

    #[inline(always)]
    fn new(
        seating: &Seating,
        pool: u32,
        other: Option<u32>,
        leaving: [Option<u32>; 2],
        joining: [Option<u32>; 2],
    ) -> Self {
        let gain_there = other.map_or(0.0, |other| gain(seating, other, joining, leaving));
        Self { pool, other, leaving, joining, gain: gain(seating, pool, leaving, joining) + gain_there }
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
pub(crate) fn draw_partner(person: u32, people: usize, dice: &mut Dice) -> Option<u32> {
    let scales = people.ilog2();
    let reach = 8u64 << dice.below(scales as usize + 2);
    let partner = if 2 * reach >= people as u64 {
        dice.below(people)
    } else {
        (person + dice.below(2 * reach as usize + 1)).checked_sub(reach as u32)?
    };
    (partner != person && (partner as usize) < people).then_some(partner)
}

#[inline(always)]
fn gain(seating: &Seating, pool: u32, leaving: [Option<u32>; 2], joining: [Option<u32>; 2]) -> f64 {
    let pool = seating.pool(pool);
    let with = |totals: Totals, &person: &u32| totals.and(seating.seat(person).own);
    let staying = match leaving {
        [None, None] => pool.totals,
        [Some(person), None] | [None, Some(person)] => seating.seat(person).others,
        [Some(first), Some(second)] => (pool.members.iter())
            .filter(|&&member| member != first && member != second)
            .fold(Totals::NOBODY, with),
    };
    joining.iter().flatten().fold(staying, with).welfare() - pool.totals.welfare()
}
