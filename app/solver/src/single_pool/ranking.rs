//! Finds the people with the highest scores x·u - cost, for any x > 0, without looking at them all.
//!
//! The kinds, in order of utility, are the leaves of a binary tree. Nobody under a node scores
//! more than its highest utility would with its lowest cost, so most nodes are never opened.

use crate::kinds::Kind;
use crate::work::Work;

/// Scanning this many is quicker than four more levels of the tree.
const KINDS_IN_A_LEAF: usize = 16;

/// Rough costs in units of work: to open a node, to collect a pick, and to sort one.
const WORK_FOR_A_NODE: u64 = 4;
const WORK_FOR_A_PICK: usize = 6;
const WORK_TO_SORT_A_PICK: u64 = 8;

/// Utilities are raised to this, so that 1/U is finite. That can only loosen a bound.
pub(super) const SMALLEST_UTILITY: f64 = 1e-200;

#[derive(Debug, Clone, Copy)]
pub(super) struct Point {
    pub utility: f64,
    pub cost: f64,
}

impl Point {
    const NOBODY: Self = Self { utility: 0.0, cost: f64::INFINITY };

    fn of(kind: &Kind) -> Self {
        Self { utility: kind.utility.max(SMALLEST_UTILITY), cost: kind.risk }
    }

    pub fn score(self, slope: f64) -> f64 {
        slope * self.utility - self.cost
    }

    fn best_of_both(self, other: Self) -> Self {
        Self { utility: self.utility.max(other.utility), cost: self.cost.min(other.cost) }
    }

    pub fn is_as_good_as(self, other: Self) -> bool {
        self.utility >= other.utility && self.cost <= other.cost
    }
}

/// One person of a kind, with their score.
#[derive(Debug, Clone, Copy)]
pub(super) struct Pick {
    pub score: f64,
    pub kind: usize,
}

/// The people still available for a pool, and what each costs.
#[derive(Debug)]
pub(crate) struct Ranking {
    points: Vec<Point>,
    counts: Vec<usize>,
    /// Node 1 is the root, and node i has the children 2i and 2i + 1.
    nodes: Vec<Point>,
    first_leaf: usize,
    people: usize,
}

impl Ranking {
    /// Everyone of these kinds, with their risk as their cost.
    pub fn new(kinds: &[Kind]) -> Self {
        let first_leaf = kinds.len().div_ceil(KINDS_IN_A_LEAF).next_power_of_two();
        let counts: Vec<usize> = kinds.iter().map(|kind| kind.members.len()).collect();
        let mut ranking = Self {
            points: kinds.iter().map(Point::of).collect(),
            people: counts.iter().sum(),
            counts,
            nodes: vec![Point::NOBODY; 2 * first_leaf],
            first_leaf,
        };
        ranking.refresh_all();
        ranking
    }

    /// Gives each kind a new cost, which may be negative.
    pub fn set_costs(&mut self, costs: impl Iterator<Item = f64>) {
        for ((point, &count), cost) in self.points.iter_mut().zip(&self.counts).zip(costs) {
            if count > 0 {
                point.cost = cost;
            }
        }
        self.refresh_all();
    }

    /// Removes one person of a kind, and tells how many of that kind remain.
    pub fn remove(&mut self, kind: usize) -> usize {
        self.people -= 1;
        self.counts[kind] -= 1;
        if self.counts[kind] == 0 {
            self.set_point(kind, Point::NOBODY);
        }
        self.counts[kind]
    }

    /// Undoes a removal, with the risk as the cost.
    pub fn restore(&mut self, index: usize, kind: &Kind) {
        self.people += 1;
        self.counts[index] += 1;
        self.set_point(index, Point::of(kind));
    }

    pub fn count(&self, kind: usize) -> usize {
        self.counts[kind]
    }

    pub fn people(&self) -> usize {
        self.people
    }

    pub(super) fn point(&self, kind: usize) -> Point {
        self.points[kind]
    }

    /// The figures of each kind with their number, by falling utility.
    pub(super) fn kinds(&self) -> impl Iterator<Item = (Point, usize)> {
        self.points.iter().copied().zip(self.counts.iter().copied())
    }

    /// The best people for a query, best first. If `work` runs out, better ones may be missing.
    pub(super) fn top(&self, mut query: Query, work: &mut Work) -> Vec<Pick> {
        let mut picks = Vec::with_capacity(2 * query.wanted);
        self.collect(1, &mut query, &mut picks, work);
        picks.sort_unstable_by(best_first);
        work.spend(WORK_TO_SORT_A_PICK * picks.len() as u64);
        picks.truncate(query.wanted);
        picks
    }

    fn collect(&self, node: usize, query: &mut Query, picks: &mut Vec<Pick>, work: &mut Work) {
        let ceiling = |node: usize, query: &Query| self.nodes[node].score(query.slope);
        if ceiling(node, query) <= query.above || work.is_used_up() {
            return;
        }
        if node < self.first_leaf {
            work.spend(WORK_FOR_A_NODE);
            let right_first = ceiling(2 * node + 1, query) > ceiling(2 * node, query);
            let first = 2 * node + usize::from(right_first);
            self.collect(first, query, picks, work);
            return self.collect(first ^ 1, query, picks, work);
        }
        let before = picks.len();
        for kind in self.kinds_in(node) {
            let score = self.points[kind].score(query.slope);
            if score > query.above {
                let copies = self.counts[kind].min(query.most_of_a_kind);
                picks.extend(std::iter::repeat_n(Pick { score, kind }, copies));
            }
        }
        work.spend((KINDS_IN_A_LEAF + WORK_FOR_A_PICK * (picks.len() - before)) as u64);
        // Selecting only once half as many again have gathered spreads its cost over them.
        if picks.len() > query.wanted + query.wanted / 2 {
            query.above = picks.select_nth_unstable_by(query.wanted - 1, best_first).1.score;
            picks.truncate(query.wanted);
        }
    }

    fn kinds_in(&self, leaf: usize) -> std::ops::Range<usize> {
        let start = (leaf - self.first_leaf) * KINDS_IN_A_LEAF;
        start.min(self.points.len())..(start + KINDS_IN_A_LEAF).min(self.points.len())
    }

    fn set_point(&mut self, kind: usize, point: Point) {
        self.points[kind] = point;
        let mut node = self.first_leaf + kind / KINDS_IN_A_LEAF;
        while node > 0 {
            self.refresh(node);
            node /= 2;
        }
    }

    fn refresh_all(&mut self) {
        (1..self.nodes.len()).rev().for_each(|node| self.refresh(node));
    }

    fn refresh(&mut self, node: usize) {
        let below = if node < self.first_leaf {
            &self.nodes[2 * node..2 * node + 2]
        } else {
            &self.points[self.kinds_in(node)]
        };
        self.nodes[node] = below.iter().copied().fold(Point::NOBODY, Point::best_of_both);
    }
}

/// Asks for the `wanted` highest scores that exceed `above`.
#[derive(Debug, Clone, Copy)]
pub(super) struct Query {
    pub slope: f64,
    pub wanted: usize,
    pub above: f64,
    pub most_of_a_kind: usize,
}

fn best_first(a: &Pick, b: &Pick) -> std::cmp::Ordering {
    b.score.total_cmp(&a.score).then(a.kind.cmp(&b.kind))
}
