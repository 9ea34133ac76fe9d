//! Looks for pools that gain at the current prices, by changing one member at a time.
//!
//! One pass over the kinds finds those who would best replace a member drawn by lot. The other
//! members are then compared with that shortlist only.

use crate::bound::Market;
use crate::random::Rng;
use crate::welfare::Totals;
use crate::work::Work;

/// The shortlist has a kind for each member, and this many more.
const EXTRA_ON_SHORTLIST: usize = 24;

/// Of more kinds a scout sees an even sample. They then have many near twins.
const MOST_KINDS_SEEN: usize = 1_500;

/// Rough costs in units of work.
const WORK_FOR_A_KIND: usize = 2;
const WORK_FOR_A_TRY: usize = 4;

/// All that the gain of some people depends on, if they share a pool.
#[derive(Clone, Copy)]
struct Priced {
    totals: Totals,
    unchecked: f64,
    price: f64,
}

impl Priced {
    const NOBODY: Self = Self { totals: Totals::NOBODY, unchecked: 0.0, price: 0.0 };

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self {
            totals: self.totals.and(other.totals),
            unchecked: self.unchecked + other.unchecked,
            price: self.price + other.price,
        }
    }
}

/// A day's kinds at one set of prices.
pub(super) struct Scout<'a> {
    market: &'a Market<'a>,
    kinds: Vec<Priced>,
    /// What a pool of each size pays, beside its members' prices.
    charges: Vec<f64>,
    /// For each kind, how many are not in the pool at hand.
    left: Vec<usize>,
}

impl<'a> Scout<'a> {
    pub fn new(market: &'a Market<'a>, of_resources: &[f64], charges: Vec<f64>) -> Self {
        let kinds = market.kinds.kinds.iter().zip(&market.terms.unchecked).zip(market.prices(of_resources));
        Self {
            market,
            kinds: kinds
                .map(|((k, &unchecked), price)| Priced { totals: k.totals(), unchecked, price })
                .collect(),
            charges,
            left: market.kinds.kinds.iter().map(|kind| kind.members.len()).collect(),
        }
    }

    #[inline(always)]
    fn gain(&self, pool: Priced, size: usize) -> f64 {
        let terms = self.market.terms.of_size(size);
        terms.on_welfare * pool.totals.welfare() + terms.on_unchecked * pool.unchecked
            - pool.price
            - self.charges[size - 1]
    }

    /// Of all members but the one at `leaving`.
    fn rest(&self, pool: &[usize], leaving: usize) -> Priced {
        let staying = pool.iter().enumerate().filter(|&(at, _)| at != leaving);
        staying.fold(Priced::NOBODY, |rest, (_, &kind)| rest.and(self.kinds[kind]))
    }

    /// Improves a pool that has members, and returns its gain.
    pub fn improve(&mut self, pool: &mut Vec<usize>, rng: &mut Rng, work: &mut Work) -> f64 {
        pool.iter().for_each(|&kind| self.left[kind] -= 1);
        let first = rng.below(pool.len()) as usize;
        pool.rotate_left(first);
        let mut shortlist = self.shortlist(pool, rng);
        let mut gain = self.gain(self.rest(pool, pool.len()), pool.len());
        let mut at = 0;
        // Past the last member nobody leaves, so the pool grows for as long as that pays.
        while at < self.market.pool_size && at <= pool.len() {
            let (rest, others) = (self.rest(pool, at), pool.len() - usize::from(at < pool.len()));
            let mut choice = None;
            if others > 0 && others < pool.len() && self.gain(rest, others) > gain {
                (gain, choice) = (self.gain(rest, others), Some(None));
            }
            for &kind in shortlist.iter().filter(|&&kind| self.left[kind] > 0) {
                let with_kind = self.gain(rest.and(self.kinds[kind]), others + 1);
                if with_kind > gain {
                    (gain, choice) = (with_kind, Some(Some(kind)));
                }
            }
            work.spend((WORK_FOR_A_TRY * (shortlist.len() + pool.len())) as u64);
            let Some(joining) = choice else {
                at += 1;
                continue;
            };
            if at < pool.len() {
                let leaving = pool.remove(at);
                self.left[leaving] += 1;
                shortlist.push(leaving);
            }
            if let Some(joining) = joining {
                self.left[joining] -= 1;
                pool.insert(at, joining);
                at += 1;
            }
        }
        pool.iter().for_each(|&kind| self.left[kind] += 1);
        work.spend((WORK_FOR_A_KIND * self.kinds.len().min(MOST_KINDS_SEEN)) as u64);
        gain
    }

    /// Those who would do best in place of the first member, or beside them if they are alone.
    fn shortlist(&self, pool: &[usize], rng: &mut Rng) -> Vec<usize> {
        let rest = self.rest(pool, usize::from(pool.len() == 1));
        let size = pool.len().max(2).min(self.market.pool_size);
        let wanted = pool.len() + EXTRA_ON_SHORTLIST;
        let best_first = |a: &(f64, usize), b: &(f64, usize)| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1));
        let (mut best, mut least) = (Vec::with_capacity(2 * wanted), f64::NEG_INFINITY);
        let stride = self.kinds.len().div_ceil(MOST_KINDS_SEEN);
        for kind in (rng.below(stride) as usize..self.kinds.len()).step_by(stride) {
            let gain = self.gain(rest.and(self.kinds[kind]), size);
            if gain > least && self.left[kind] > 0 {
                best.push((gain, kind));
                if best.len() == 2 * wanted {
                    least = best.select_nth_unstable_by(wanted, best_first).1.0;
                    best.truncate(wanted);
                }
            }
        }
        best.sort_unstable_by(best_first);
        best.iter().take(wanted).map(|&(_, kind)| kind).collect()
    }
}
