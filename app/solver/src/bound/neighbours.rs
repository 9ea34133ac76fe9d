//! A quick source of columns: the best change of one member in a pool that is already good.
//!
//! A pool improves the linear program if its surplus, which is its welfare less its members' prices,
//! exceeds the price of a test.

use super::Market;
use crate::kinds::Kind;
use crate::welfare::Totals;
use crate::work::Work;

/// The rough cost of adding up one who stays, where trying a newcomer costs 1.
const WORK_FOR_A_MEMBER: usize = 8;

/// A day's kinds at one set of prices.
pub(super) struct PricedKinds<'a> {
    market: &'a Market<'a>,
    totals: Vec<Totals>,
    prices: Vec<f64>,
}

impl<'a> PricedKinds<'a> {
    pub fn new(market: &'a Market<'a>, of_resources: &[f64]) -> Self {
        let kinds = &market.kinds.kinds;
        Self { market, totals: kinds.iter().map(Kind::totals).collect(), prices: market.prices(of_resources) }
    }

    /// The pool with the most surplus that adds, drops or replaces one member, and that surplus.
    pub fn best_neighbour(&self, pool: &[usize], work: &mut Work) -> Option<(Vec<usize>, f64)> {
        let (mut best, mut change) = (f64::NEG_INFINITY, None);
        let has_room = pool.len() < self.market.pool_size;
        for leaving in (0..pool.len()).map(Some).chain(has_room.then_some(None)) {
            let staying = || (0..pool.len()).filter(move |&at| Some(at) != leaving).map(|at| pool[at]);
            let rest: Totals = staying().map(|kind| self.totals[kind]).sum();
            let paid: f64 = staying().map(|kind| self.prices[kind]).sum();
            if leaving.is_some() && pool.len() > 1 && rest.welfare() - paid > best {
                (best, change) = (rest.welfare() - paid, Some((leaving, None)));
            }
            for (kind, (&newcomer, price)) in self.totals.iter().zip(&self.prices).enumerate() {
                let surplus = rest.welfare_with(newcomer) - price - paid;
                if surplus > best && leaving.is_none_or(|at| pool[at] != kind) && self.has_another(pool, kind)
                {
                    (best, change) = (surplus, Some((leaving, Some(kind))));
                }
            }
            work.spend((self.prices.len() + WORK_FOR_A_MEMBER * pool.len()) as u64);
        }
        let (leaving, joining) = change?;
        let staying = (0..pool.len()).filter(|&at| Some(at) != leaving).map(|at| pool[at]);
        Some((staying.chain(joining).collect(), best))
    }

    fn has_another(&self, pool: &[usize], kind: usize) -> bool {
        pool.iter().filter(|&&member| member == kind).count() < self.market.kinds.kinds[kind].members.len()
    }
}
