//! Prices read off a good allocation.
//!
//! Near a pool of k people with welfare W = Q·U and total risk C, person i is worth Q·u - W·c.
//! Adding (W·C - μ)/k for each member makes the members' worth sum to W - μ, where μ is the price
//! of a test. A person's price is the highest bid that any pool makes on these terms.
//!
//! Far from its pool such a tangent plane overbids. So a bid is capped by what the person would
//! really bring in place of an average member, plus a margin that spares the pool's own members.
//!
//! Rests on U·Q: Q and -W are the slopes of U·e^-C in U and in C. With a wrong plane the prices would
//! be poor, and the bound still true.

use std::collections::BTreeMap;

use super::surplus::PricedPool;
use crate::kinds::Kind;
use crate::monitor::{Monitor, Stopped};
use crate::welfare::{Totals, risk};
use crate::{Person, Pool};

/// The most pairs of a kind and a pool to compare for one set of prices, of which a search tries dozens.
const MOST_BIDS: usize = 100_000_000;
/// A batch of this size also stays in the fastest cache while every pool bids for it.
const KINDS_BETWEEN_POLLS: usize = 256;

/// Bidders within 0.1% of each other are merged first. The cells grow slowly, so as to keep as many
/// bidders as are allowed.
const FIRST_CELL: f64 = 1e-3;
const CELL_GROWTH: f64 = 1.5;

/// A pool, as a bidder for people.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bidder {
    pub size: f64,
    p_negative: f64,
    welfare: f64,
    risk: f64,
    /// The pool without one average member.
    rest: Totals,
    margin: f64,
}

impl Bidder {
    /// `None` for a pool with no welfare, and for a pool of one,
    /// whose bids are known exactly.
    fn new(members: impl Iterator<Item = Totals> + Clone) -> Option<Self> {
        let size = members.clone().count() as f64;
        let pool: Totals = members.clone().sum();
        let p_negative = pool.p_negative();
        let rest = (size - 1.0) / size;
        let mut bidder = Self {
            size,
            p_negative,
            welfare: pool.welfare(),
            risk: risk(p_negative),
            rest: Totals::new(pool.utility() * rest, libm::pow(p_negative, rest)),
            margin: 0.0,
        };
        let overbid = |member: Totals| {
            bidder.on_plane(member.utility(), risk(member.p_negative())) - bidder.in_place(member)
        };
        bidder.margin = members.map(overbid).fold(0.0, f64::max);
        (size > 1.0 && bidder.welfare > 0.0).then_some(bidder)
    }

    pub fn of_pool(people: &[Person], pool: &Pool) -> Option<Self> {
        Self::new(pool.members.iter().map(|&member| Totals::of(people[member])))
    }

    /// The pools whose surplus is nearer to the greatest than to the price of a test.
    pub fn of_priced_pools(pools: &[PricedPool], kinds: &[Kind], test_price: f64) -> Vec<Self> {
        let greatest = pools.iter().map(|pool| pool.surplus).fold(test_price, f64::max);
        let admitted = pools.iter().filter(|pool| pool.surplus > (greatest + test_price) / 2.0);
        let totals = |&kind: &usize| kinds[kind].totals();
        admitted.filter_map(|pool| Self::new(pool.kinds.iter().map(totals))).collect()
    }

    /// What the pool offers for someone, before their share of the test's price.
    #[inline(always)]
    pub fn bid(&self, utility: f64, p_healthy: f64, risk: f64) -> f64 {
        let on_plane = self.on_plane(utility, risk);
        let cap = self.in_place(Totals::new(utility, p_healthy)) + self.margin;
        if on_plane < cap { on_plane } else { cap }
    }

    fn on_plane(&self, utility: f64, risk: f64) -> f64 {
        self.p_negative * utility - self.welfare * risk + self.welfare * self.risk / self.size
    }

    fn in_place(&self, newcomer: Totals) -> f64 {
        let paid_to_rest = self.rest.utility() * self.p_negative;
        self.rest.welfare_with(newcomer) - paid_to_rest
    }
}

/// Thins out bidders that are alike, and keeps the unusual ones, until pricing `kinds` is quick.
pub(crate) fn thin_out(
    mut bidders: Vec<Bidder>,
    kinds: usize,
    monitor: &mut Monitor,
) -> Result<Vec<Bidder>, Stopped> {
    let mut cell = FIRST_CELL;
    while bidders.len() > MOST_BIDS / kinds.max(1) {
        monitor.poll()?;
        let cell_of = |bidder: &Bidder| {
            let figures = [libm::log(bidder.welfare), bidder.risk, libm::log(bidder.size)];
            figures.map(|figure| (figure / cell) as i64)
        };
        let cells: BTreeMap<_, _> = bidders.iter().map(|bidder| (cell_of(bidder), *bidder)).collect();
        bidders = cells.into_values().collect();
        cell *= CELL_GROWTH;
    }
    Ok(bidders)
}

/// The price of each kind, when a test costs `test_price` and nobody less than `lowest`.
pub(crate) fn prices(
    bidders: &[Bidder],
    kinds: &[Kind],
    test_price: f64,
    lowest: f64,
    monitor: &mut Monitor,
) -> Result<Vec<f64>, Stopped> {
    // Plain comparisons and one list for each figure let the compiler use vector instructions.
    let larger = |a: f64, b: f64| if a > b { a } else { b };
    let mut prices = Vec::with_capacity(kinds.len());
    for batch in kinds.chunks(KINDS_BETWEEN_POLLS) {
        monitor.poll()?;
        let list = |figure: fn(&Kind) -> f64| batch.iter().map(figure).collect::<Vec<f64>>();
        let (utility, p_healthy, risk) = (list(|k| k.utility), list(|k| k.p_healthy), list(|k| k.risk));
        let alone = list(|kind| kind.totals().welfare());
        let mut best: Vec<f64> = alone.iter().map(|alone| (alone - test_price).max(lowest)).collect();
        for bidder in bidders {
            let share_of_test = test_price / bidder.size;
            for (((best, &u), &q), &c) in best.iter_mut().zip(&utility).zip(&p_healthy).zip(&risk) {
                *best = larger(bidder.bid(u, q, c) - share_of_test, *best);
            }
        }
        // Nobody adds more to a pool than they are worth alone.
        prices.extend(best.iter().zip(&alone).map(|(best, &alone)| best.min(alone - test_price.min(0.0))));
    }
    Ok(prices)
}
