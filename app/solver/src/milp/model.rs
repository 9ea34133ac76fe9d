//! States the allocation as a mixed-integer linear program.
//!
//! For each test, x counts its members from each cluster. One indicator g marks their total
//! utility, a whole number, which makes its logarithm linear. One indicator d marks the chord on
//! which the logarithm of the welfare lies, that chord's v takes its value, and the welfare w is at
//! most the chord's height there. Welfare is counted in units of a ceiling on that of one pool.
//!
//! Rests on U·Q: the logarithm of the welfare is ln U - Σc.

use std::ops::RangeInclusive;

use super::chords::Chord;
use super::program::{Limit, Program, Term};
use crate::Error;
use crate::kinds::Kinds;
use crate::maxima::MAX_VARIABLES;
use crate::problem::Problem;
use crate::welfare::Totals;

/// Whole utilities up to this stay as they are. Each possible total takes an indicator for each test.
const LARGEST_KEPT_UTILITY: f64 = 1_000.0;
/// Others are rounded up to a multiple of the highest, divided by this. More levels would overrate a
/// pool less, and take more indicators.
const LEVELS: f64 = 100.0;
/// Widens the range of the logarithms, so that rounding cuts off no pool.
const MARGIN: f64 = 1e-3;

#[derive(Debug)]
pub(super) struct Model {
    pub program: Program,
    pub clusters: Kinds,
    /// For each test, the variable x of each cluster.
    pub counts: Vec<Vec<usize>>,
    /// The most by which the program overrates one pool.
    pub error: f64,
    /// The utility of each cluster, as a whole number.
    levels: Vec<f64>,
    totals: RangeInclusive<usize>,
    chords: Vec<Chord>,
    log_ceiling: f64,
    pool_size: usize,
}

impl Model {
    /// The problem has a test, and lets people go untested.
    pub fn new(problem: &Problem, clusters: Kinds, segments: usize) -> Result<Self, Error> {
        let (kinds, pool_size) = (&clusters.kinds, problem.pool_size);
        let highest = kinds[0].utility;
        let is_kept = highest <= LARGEST_KEPT_UTILITY && kinds.iter().all(|kind| kind.utility.fract() == 0.0);
        let level =
            |utility: f64| if is_kept { utility } else { (utility / highest * LEVELS).ceil().max(1.0) };
        let levels: Vec<f64> = kinds.iter().map(|kind| level(kind.utility)).collect();
        let totals = levels[levels.len() - 1] as usize..=pool_size * levels[0] as usize;
        let variables = problem.tests.saturating_mul(kinds.len() + totals.clone().count() + 2 * segments + 1);
        if variables > MAX_VARIABLES {
            return Err(Error::TooManyVariables(variables));
        }

        // A pool is worth no more than its members alone, and is not worth forming for less than one.
        let mut alone: Vec<f64> = (kinds.iter().zip(&levels))
            .flat_map(|(kind, level)| {
                std::iter::repeat_n(Totals::new(*level, kind.p_healthy).welfare(), kind.members.len())
            })
            .collect();
        alone.sort_unstable_by(|a, b| b.total_cmp(a));
        let log_ceiling = libm::log(alone.iter().take(pool_size).sum()) + MARGIN;
        let chords = Chord::covering(libm::log(alone[alone.len() - 1]) - MARGIN - log_ceiling, segments);

        let unit = highest / levels[0];
        let scale = libm::exp(log_ceiling) * unit;
        let from_rounding = if is_kept { 0.0 } else { pool_size as f64 * unit };
        let mut model = Self {
            program: Program { scale, ..Program::default() },
            error: scale * chords.iter().map(Chord::error).fold(0.0, f64::max) + from_rounding,
            counts: Vec::new(),
            clusters,
            levels,
            totals,
            chords,
            log_ceiling,
            pool_size,
        };
        (1..=problem.tests).for_each(|test| model.add_test(test));
        model.keep_pools_disjoint();
        Ok(model)
    }

    /// A cluster is named after its first person, counted from 1.
    fn name(&self, cluster: usize) -> usize {
        self.clusters.people[self.clusters.kinds[cluster].members.start] + 1
    }

    fn add_test(&mut self, test: usize) {
        let counts: Vec<usize> = (0..self.levels.len())
            .map(|cluster| {
                let most = self.clusters.kinds[cluster].members.len().min(self.pool_size);
                self.program.count(format!("x_{test}_{}", self.name(cluster)), most)
            })
            .collect();
        let members = || counts.iter().map(|&x| (x, 1.0));
        // There are no more tests than people, and splitting a pool never loses.
        self.program.require(format!("used_{test}"), members(), Limit::AtLeast(1.0));
        self.program.require(format!("size_{test}"), members(), Limit::AtMost(self.pool_size as f64));
        let log_welfare = self.add_logarithm(test, &counts);
        self.add_exponential(test, log_welfare);
        self.counts.push(counts);
    }

    /// Returns the terms whose sum is the logarithm of the test's welfare.
    fn add_logarithm(&mut self, test: usize, counts: &[usize]) -> Vec<Term> {
        let program = &mut self.program;
        let totals: Vec<Term> = self
            .totals
            .clone()
            .map(|total| (program.count(format!("g_{test}_{total}"), 1), total as f64))
            .collect();
        program.require(
            format!("one_total_{test}"),
            totals.iter().map(|&(g, _)| (g, 1.0)),
            Limit::Exactly(1.0),
        );
        let utilities = counts.iter().zip(&self.levels).map(|(&x, level)| (x, -level));
        program.require(format!("total_{test}"), utilities.chain(totals.clone()), Limit::Exactly(0.0));

        let risks = counts.iter().zip(&self.clusters.kinds).map(|(&x, kind)| (x, -kind.risk));
        risks.chain(totals.iter().map(|&(g, total)| (g, libm::log(total) - self.log_ceiling))).collect()
    }

    fn add_exponential(&mut self, test: usize, mut log_welfare: Vec<Term>) {
        let program = &mut self.program;
        let welfare = program.real(format!("w_{test}"), 0.0, 1.0);
        let (mut choice, mut height) = (Vec::new(), vec![(welfare, 1.0)]);
        for (number, chord) in (1..).zip(&self.chords) {
            let d = program.count(format!("d_{test}_{number}"), 1);
            let v = program.real(format!("v_{test}_{number}"), chord.from, 0.0);
            program.require(
                format!("from_{test}_{number}"),
                [(v, 1.0), (d, -chord.from)],
                Limit::AtLeast(0.0),
            );
            program.require(format!("to_{test}_{number}"), [(v, 1.0), (d, -chord.to)], Limit::AtMost(0.0));
            choice.push((d, 1.0));
            log_welfare.push((v, -1.0));
            height.extend([(v, -chord.slope), (d, -chord.intercept)]);
        }
        program.require(format!("one_chord_{test}"), choice, Limit::Exactly(1.0));
        program.require(format!("log_{test}"), log_welfare, Limit::Exactly(0.0));
        program.require(format!("height_{test}"), height, Limit::AtMost(0.0));
        program.objective.push(welfare);
    }

    fn keep_pools_disjoint(&mut self) {
        for (cluster, kind) in self.clusters.kinds.iter().enumerate() {
            let places = self.counts.iter().map(|counts| (counts[cluster], 1.0));
            let name = format!("people_{}", self.name(cluster));
            self.program.require(name, places, Limit::AtMost(kind.members.len() as f64));
        }
    }
}
