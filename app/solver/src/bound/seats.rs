//! Limits on small pools, when everyone must be tested and few seats are to spare.
//!
//! A pool of k leaves d = G - k seats empty, and all pools together leave at most the s spare ones.
//! The linear program knows that, but it can use a third of a very small pool. Whole pools obey more:
//! Σf(d) <= f(s) for every rising f with f(a) + f(b) <= f(a + b). These are the *dual feasible
//! functions* of bin packing.

use super::{Auction, Limit};

/// Where this many pools can be as good as empty, a part of one hardly matters.
const MOST_SMALL_POOLS: usize = 8;

/// Adds those limits to an auction of one day, as resources that have no price yet.
pub(crate) fn limit_empty_seats(auction: &mut Auction, spare: usize) {
    let market = &mut auction.markets[0];
    let pool_size = market.pool_size;
    if spare >= MOST_SMALL_POOLS * pool_size {
        return;
    }
    let mut add = |f: &dyn Fn(usize) -> usize| {
        let greatest = f(pool_size - 1) as f64;
        if greatest > 0.0 {
            let amounts = (1..=pool_size).map(|size| f(pool_size - size) as f64 / greatest).collect();
            market.size_uses.push((auction.supply.len(), amounts));
            auction.supply.push(f(spare) as f64 / greatest);
            auction.limits.push(Limit::AtMost);
        }
    };
    add(&|empty| usize::from(empty > spare));
    for step in 1..=spare.div_ceil(2).min(pool_size) {
        add(&|empty| in_steps(empty.min(spare), step, spare));
    }
    if let Some((prices, _)) = &mut auction.best {
        prices.resize(auction.supply.len(), 0.0);
    }
}

/// Carlier, Clautiaux and Moukrim's function. It counts whole steps, twice over, and a pool with more
/// than half of the spare seats takes all the steps that it does not leave.
fn in_steps(empty: usize, step: usize, spare: usize) -> usize {
    match (2 * empty).cmp(&spare) {
        std::cmp::Ordering::Less => 2 * (empty / step),
        std::cmp::Ordering::Equal => spare / step,
        std::cmp::Ordering::Greater => 2 * (spare / step - (spare - empty) / step),
    }
}
