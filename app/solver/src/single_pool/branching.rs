//! Depth-first search through the pools of one size, in order of score.
//!
//! A pool's value is at most the offset plus its scores, and the best way to complete it is with
//! the next scores in line, so prefix sums prune. Passing someone over also rules out everyone who
//! is no better in both utility and cost: exchanging the two would do no harm.

use super::ranking::{Pick, Point, Query, Ranking};
use super::relaxation::{Probe, offset};
use super::{BestPool, Goal};
use crate::work::Work;

/// With more contenders than this, the search tries the best of them and proves nothing.
const MOST_CONTENDERS: usize = 1024;

/// Rough costs in units of work. A complete pool takes a logarithm.
const WORK_FOR_A_POOL: u64 = 8;
const WORK_FOR_A_NODE: u64 = 4;
const COMPARISONS_FOR_A_UNIT: u64 = 2;

/// Looks for a pool of `size` that beats both `best` and the goal's floor. Returns whether the
/// search was complete.
pub(super) fn search(
    ranking: &Ranking,
    size: usize,
    probe: Probe,
    goal: &Goal,
    best: &mut BestPool,
    work: &mut Work,
) -> bool {
    let bonus = goal.bonus(size);
    let query = Query {
        slope: probe.slope,
        wanted: MOST_CONTENDERS,
        above: probe.cutoff(bonus, goal.target(best)),
        most_of_a_kind: size,
    };
    let picks = ranking.top(query, work);
    let mut score_sums = vec![0.0];
    for (position, pick) in picks.iter().enumerate() {
        score_sums.push(score_sums[position] + pick.score);
    }
    let mut tree = Tree {
        ranking,
        picks: &picks,
        score_sums,
        goal,
        best,
        work,
        taken: Vec::with_capacity(size),
        passed_over: Vec::new(),
    };
    let empty = Point { utility: 0.0, cost: 0.0 };
    tree.extend(0, size, offset(probe.slope) + bonus, empty);
    picks.len() < MOST_CONTENDERS && !work.is_used_up()
}

struct Tree<'a> {
    ranking: &'a Ranking,
    picks: &'a [Pick],
    score_sums: Vec<f64>,
    goal: &'a Goal<'a>,
    best: &'a mut BestPool,
    work: &'a mut Work,
    taken: Vec<usize>,
    passed_over: Vec<Point>,
}

impl Tree<'_> {
    /// Fills `places` more places with people from position `from` on.
    fn extend(&mut self, from: usize, places: usize, score: f64, total: Point) {
        if places == 0 {
            self.work.spend(WORK_FOR_A_POOL);
            let value = libm::log(total.utility) - total.cost + self.goal.bonus(self.taken.len());
            return self.best.offer(value, self.taken.iter().copied());
        }
        let passed_before = self.passed_over.len();
        for next in from..(self.picks.len() + 1).saturating_sub(places) {
            let ceiling = score + (self.score_sums[next + places] - self.score_sums[next]);
            if ceiling <= self.goal.target(self.best) || self.work.is_used_up() {
                break;
            }
            self.work.spend(WORK_FOR_A_NODE + self.passed_over.len() as u64 / COMPARISONS_FOR_A_UNIT);
            let pick = self.picks[next];
            let point = self.ranking.point(pick.kind);
            if self.passed_over.iter().any(|other| other.is_as_good_as(point)) {
                continue;
            }
            let with_pick = Point { utility: total.utility + point.utility, cost: total.cost + point.cost };
            self.taken.push(pick.kind);
            self.extend(next + 1, places - 1, score + pick.score, with_pick);
            self.taken.pop();
            self.passed_over.push(point);
        }
        self.passed_over.truncate(passed_before);
    }
}
