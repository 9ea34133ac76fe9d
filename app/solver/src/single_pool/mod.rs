//! The best single pool: the one with the highest *value*, ln U - Σcost.
//!
//! For every slope x > 0, ln U <= x·U - ln x - 1, and the right side is a sum over the members. So
//! the k highest scores x·u - cost bound all pools of k people, and are a good pool themselves. The
//! size with the highest bound is worked on first: by a better slope while there is one, then by
//! branching, and last by a table. Each size may have a bonus on its value.
//!
//! Rests on U·Q: with risks as costs, the value is the logarithm of the welfare.

mod branching;
mod ranking;
mod relaxation;
mod table;

use ranking::Query;
pub(crate) use ranking::Ranking;
use relaxation::{Probe, Relaxation};

use crate::sieve::Sieve;
use crate::work::Work;

/// Rough costs in units of work. A probe allocates, and each size takes a logarithm.
const WORK_FOR_A_PROBE: u64 = 100;
const WORK_FOR_A_SIZE: u64 = 8;

/// What to look for, and how hard.
#[derive(Debug)]
pub(crate) struct Goal<'a> {
    pub pool_size: usize,
    /// A difference in value that does not matter.
    pub tolerance: f64,
    /// Pools of no more than this value are not worth branching for.
    pub floor: f64,
    /// The most work to spend on branching for one size.
    pub branching_work: u64,
    /// What a pool of each size, from 1, has on top. Sizes that are not listed have nothing.
    pub bonuses: &'a [f64],
    /// Has a table bound what branching leaves open, as tightly as pools of this total utility need.
    pub table_from: Option<f64>,
}

impl Goal<'_> {
    /// The best pool of all, with no bonus and no table.
    pub fn plain(pool_size: usize, tolerance: f64, branching_work: u64) -> Self {
        Self {
            pool_size,
            tolerance,
            floor: f64::NEG_INFINITY,
            branching_work,
            bonuses: &[],
            table_from: None,
        }
    }

    fn bonus(&self, size: usize) -> f64 {
        self.bonuses.get(size - 1).copied().unwrap_or(0.0)
    }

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
    let sizes = 1..=goal.pool_size.min(ranking.people());
    let mut sizes: Vec<Relaxation> = sizes.map(|size| Relaxation::new(goal.bonus(size))).collect();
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
        if complete {
            size.bound = goal.target(&best);
        } else if let Some(least_utility) = goal.table_from {
            best.bound = tabulate(ranking, &mut sizes, goal, least_utility, &mut best, work);
            return best;
        } else {
            return best;
        }
    }
}

/// A bound on all sizes, from a table of the people who can be in a pool that beats the target.
fn tabulate(
    ranking: &Ranking,
    sizes: &mut [Relaxation],
    goal: &Goal,
    least_utility: f64,
    best: &mut BestPool,
    work: &mut Work,
) -> f64 {
    // A better slope shuts more people out, or the whole size.
    while let Some(slope) = (sizes.iter().filter(|size| size.bound > goal.target(best)))
        .find_map(|size| size.next_slope(goal.tolerance))
        .filter(|_| !work.is_used_up())
    {
        probe(ranking, slope, sizes, best, work);
    }
    let target = goal.target(best);
    let largest = 1 + sizes.iter().rposition(|size| size.bound > target).unwrap_or(0);
    let cutoff = |size: &Relaxation| match size.tightest {
        Some(probe) => (probe.slope, probe.cutoff(size.bonus, target)),
        None => (0.0, f64::NEG_INFINITY),
    };
    let cutoffs: Vec<(f64, f64)> = sizes.iter().filter(|size| size.bound > target).map(cutoff).collect();
    let (mut sieve, mut contenders) = (Sieve::new(largest), Vec::new());
    for (point, count) in ranking.kinds() {
        if cutoffs.iter().any(|&(slope, cutoff)| point.score(slope) > cutoff) {
            contenders.extend(std::iter::repeat_n(point, count).take_while(|_| sieve.admits(-point.cost)));
        }
    }
    work.spend((ranking.people() * cutoffs.len()) as u64);
    if !table::is_quick(contenders.len(), largest) {
        return sizes.iter().map(|size| size.bound).fold(best.value, f64::max);
    }
    let ceilings = table::ceilings(&contenders, largest, least_utility, work);
    let open = sizes.iter().zip(ceilings).filter(|(size, _)| size.bound > target);
    open.map(|(size, ceiling)| size.bound.min(ceiling + size.bonus)).fold(target, f64::max)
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
            best.offer(libm::log(utility) - cost + size.bonus, members);
        }
    }
    work.spend(WORK_FOR_A_PROBE + WORK_FOR_A_SIZE * picks.len() as u64);
}
