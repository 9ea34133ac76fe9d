//! The best single pool: the one with the highest *value*, ln U - Σcost.
//!
//! For every slope x > 0, ln U <= x·U - ln x - 1, and the right side is a sum over the members. So
//! the k highest scores x·u - cost bound all pools of k people, and are a good pool themselves. The
//! size with the highest bound is worked on first: by a better slope while there is one, then by
//! branching.
//!
//! Rests on U·Q: with risks as costs, the value is the logarithm of the welfare.

mod branching;
mod ranking;
mod relaxation;

use ranking::Query;
pub(crate) use ranking::Ranking;
use relaxation::{Probe, Relaxation};

use crate::work::Work;

/// Rough costs in units of work. A probe allocates, and each size takes a logarithm.
const WORK_FOR_A_PROBE: u64 = 100;
const WORK_FOR_A_SIZE: u64 = 8;

/// What to look for, and how hard.
#[derive(Debug)]
pub(crate) struct Goal {
    pub pool_size: usize,
    /// A difference in value that does not matter.
    pub tolerance: f64,
    /// Pools of no more than this value are not worth branching for.
    pub floor: f64,
    /// The most work to spend on branching for one size.
    pub branching_work: u64,
}

impl Goal {
    /// The value that a pool must exceed to be of interest.
    fn target(&self, best: &BestPool) -> f64 {
        (best.value + self.tolerance).max(self.floor)
    }
}

#[derive(Debug)]
pub(crate) struct BestPool {
    /// The kind of each member.
    pub kinds: Vec<usize>,
    value: f64,
    /// No pool has a higher value. It holds, more loosely, when the work runs out.
    pub bound: f64,
}

impl BestPool {
    pub fn is_proven(&self, goal: &Goal) -> bool {
        self.bound <= self.value + goal.tolerance
    }

    fn offer(&mut self, value: f64, kinds: impl Iterator<Item = usize>) {
        if value > self.value {
            self.value = value;
            self.kinds.clear();
            self.kinds.extend(kinds);
        }
    }
}

/// Finds the best pool. The search starts from `utility_guess` as that pool's total utility.
pub(crate) fn best_pool(ranking: &Ranking, goal: &Goal, utility_guess: f64, work: &mut Work) -> BestPool {
    let mut best = BestPool { kinds: Vec::new(), value: f64::NEG_INFINITY, bound: f64::NEG_INFINITY };
    let mut sizes = vec![Relaxation::UNKNOWN; goal.pool_size.min(ranking.people())];
    if sizes.is_empty() {
        return best;
    }
    let first_slope = 1.0 / utility_guess.max(ranking::SMALLEST_UTILITY);
    probe(ranking, first_slope, &mut sizes, &mut best, work);
    loop {
        let highest = (0..sizes.len()).max_by(|&a, &b| sizes[a].bound.total_cmp(&sizes[b].bound));
        let index = highest.unwrap_or_default();
        let size = &mut sizes[index];
        best.bound = size.bound.max(best.value);
        if size.bound <= best.value + goal.tolerance || work.is_used_up() {
            return best;
        }
        if let Some(slope) = size.next_slope(goal.tolerance) {
            probe(ranking, slope, &mut sizes, &mut best, work);
            continue;
        }
        let Some(tightest) = size.tightest.filter(|_| size.bound > goal.floor) else {
            return best;
        };
        let mut branching_work = Work::new(goal.branching_work.min(work.left()));
        let complete = branching::search(ranking, index + 1, tightest, goal, &mut best, &mut branching_work);
        work.spend(branching_work.spent());
        if !complete {
            return best;
        }
        size.bound = goal.target(&best);
    }
}

/// Ranks people at one slope, which gives a pool and a bound for every size still in the running.
fn probe(ranking: &Ranking, slope: f64, sizes: &mut [Relaxation], best: &mut BestPool, work: &mut Work) {
    let wanted = 1 + sizes.iter().rposition(|size| size.bound > best.value).unwrap_or(0);
    let query = Query { slope, wanted, above: f64::NEG_INFINITY, most_of_a_kind: wanted };
    let picks = ranking.top(query, work);
    let is_true_top = !work.is_used_up();
    let offset = relaxation::offset(slope);
    let (mut utility, mut cost) = (0.0, 0.0);
    for (index, (pick, size)) in picks.iter().zip(sizes).enumerate() {
        let point = ranking.point(pick.kind);
        utility += point.utility;
        cost += point.cost;
        if is_true_top {
            let probe = Probe { slope, utility, cost, last_score: pick.score };
            size.record(probe, offset);
        }
        if size.bound > best.value {
            let members = picks[..=index].iter().map(|pick| pick.kind);
            best.offer(libm::log(utility) - cost, members);
        }
    }
    work.spend(WORK_FOR_A_PROBE + WORK_FOR_A_SIZE * picks.len() as u64);
}
