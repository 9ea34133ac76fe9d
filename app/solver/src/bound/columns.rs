//! Better prices, by column generation.
//!
//! The lowest bound that prices can prove is the value of a linear program that may use pools in
//! part, and its duals are those prices. We solve it over a growing list of pools. Left alone, its
//! duals swing wildly, so they are held in a box around the best prices so far: the program may
//! buy more of a resource at the top of the box, and sell what it leaves unused at the bottom.

use super::master::Master;
use super::{Auction, Effort, PoolColumn};
use crate::answer::Answer;
use crate::incumbent::Incumbent;
use crate::monitor::{Monitor, Stopped};
use crate::work::Work;

/// While neighbours abound, the prices are far from proving anything, and are seldom appraised.
const ROUNDS_BETWEEN_EARLY_APPRAISALS: usize = 8;
/// They abound while there is more than one for this many rows.
const ROWS_FOR_A_NEIGHBOUR: usize = 4;
/// With fewer than this, the prices are nearly the best, and worth the most careful appraisal.
const FEW_NEIGHBOURS: usize = 10;

/// Lowers the incumbent's bound, from the auction's best prices and with `pools` as first columns.
/// Returns the pools of the last solution with how often each is used, the most used first, or
/// nothing if the program is too large.
pub(crate) fn generate_columns<A: Answer>(
    auction: &mut Auction,
    mut pools: Vec<PoolColumn>,
    mut work: Work,
    incumbent: &mut Incumbent<A>,
    monitor: &mut Monitor,
) -> Result<Vec<(PoolColumn, f64)>, Stopped> {
    let welfare = incumbent.best().welfare();
    let Some(mut master) = Master::new(auction, welfare) else {
        return Ok(Vec::new());
    };
    let mut round = 0;
    while !work.is_used_up() && !incumbent.is_optimal() && !master.is_settled() {
        round += 1;
        pools.into_iter().for_each(|pool| master.add_pool(auction, pool, &mut work));
        master.solve(&mut work, monitor)?;
        let prices = master.prices();
        let mut found = master.neighbours(auction, &prices, &mut work);
        let neighbours_abound = ROWS_FOR_A_NEIGHBOUR * found.len() > master.rows();
        if !neighbours_abound || round % ROUNDS_BETWEEN_EARLY_APPRAISALS == 0 {
            let effort = if found.len() < FEW_NEIGHBOURS { Effort::EXACTING } else { Effort::THOROUGH };
            let proof = auction.appraise(&prices, effort, incumbent, monitor)?;
            work.spend(proof.work);
            for (day, priced) in proof.priced_pools.into_iter().enumerate() {
                let gaining = priced.into_iter().filter(|pool| master.gains(day, pool.surplus));
                found.extend(gaining.map(|pool| PoolColumn::new(day, pool.kinds)));
            }
            master.move_box(auction, prices, proof.bound, found.is_empty(), welfare);
        }
        pools = found.into_iter().collect();
    }
    Ok(master.used_pools())
}
