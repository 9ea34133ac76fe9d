//! The search for a week's plan, from greedy's onwards.
//!
//! Annealing is poor at moving a test to another day, as the days around it must all adapt. So
//! each chain keeps one spread of the tests, and spreads compete: greedy's, those that prices
//! suggest, and those one test away from the best.

use super::bound;
use super::chain::WeekChain;
use super::effort::{self, Phase};
use super::layout::Layout;
use super::problem::{Draft, WeekProblem};
use crate::anneal::{Annealer, Chain, Schedule};
use crate::bound::{Auction, descend, generate_columns};
use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;
use crate::work::Work;
use crate::{Algorithm, Plan};

/// The share of a run that is done when each phase ends. These are rough guesses at its time, for a
/// progress bar, and change no result.
mod progress {
    pub const WARM_UPS: [f64; 2] = [0.05, 0.15];
    pub const COLUMNS: f64 = 0.45;
    pub const COMPARING: f64 = 0.55;
    pub const REFINING: f64 = 0.88;
    pub const LAST_PRICES: f64 = 0.9;

    // What these take, and not where they end.
    pub const PRICES_OF_A_WARM_UP: f64 = 0.02;
    pub const HALF_A_SHIFT: f64 = 0.04;
}

pub(super) struct Search<'a, 'w> {
    pub problem: &'a WeekProblem,
    pub days: &'a [Problem<'a>],
    pub annealer: Annealer,
    pub incumbent: &'a mut Incumbent<Plan>,
    pub monitor: &'a mut Monitor<'w>,
}

impl Search<'_, '_> {
    pub fn run(&mut self, algorithm: Algorithm) -> Result<(), Stopped> {
        if self.incumbent.is_optimal() {
            return Ok(());
        }
        let kinds =
            self.days.iter().map(|day| self.monitor.poll().map(|()| Kinds::unmerged(&day.candidates)));
        let kinds: Vec<Kinds> = kinds.collect::<Result<_, _>>()?;
        let mut auction = bound::auction(self.problem, self.days, &kinds, self.monitor)?;
        self.monitor.poll()?;
        if algorithm == Algorithm::Greedy {
            self.monitor.begin_phase(1.0);
            return self.tighten(&mut auction, effort::LAST_PRICE_ROUNDS).map(drop);
        }
        self.improve(&mut auction)
    }

    fn improve(&mut self, auction: &mut Auction) -> Result<(), Stopped> {
        let greedy = self.best_draft();
        let pooled: usize = greedy.iter().flatten().map(Vec::len).sum();
        let layout = Layout::new(self.problem, self.days, pooled.div_ceil(self.problem.tests));

        let mut targets: Vec<f64> = greedy.iter().map(|pools| pools.len() as f64).collect();
        for (phase, share_done) in effort::WARM_UPS.into_iter().zip(progress::WARM_UPS) {
            self.monitor.begin_phase(share_done - progress::PRICES_OF_A_WARM_UP);
            let start = self.start(&layout, &targets);
            self.cool(vec![start], phase)?;
            self.monitor.begin_phase(share_done);
            targets = self.tighten(auction, effort::WARM_UP_PRICE_ROUNDS)?.unwrap_or(targets);
        }

        self.monitor.begin_phase(progress::COLUMNS);
        let mut rivals = vec![self.start(&layout, &targets)];
        rivals.extend(self.solve_relaxation(auction, &layout)?);
        let has_best_prices = rivals.len() > 1;
        self.monitor.begin_phase(progress::COMPARING);
        let mut best = self.cool(rivals, effort::COMPARING)?.swap_remove(0);
        if self.problem.tests <= effort::MOST_TESTS_FOR_SHIFTS {
            best = self.shift_tests(best)?;
        }
        self.monitor.begin_phase(progress::REFINING);
        self.cool(vec![best], effort::REFINING)?;
        self.monitor.begin_phase(progress::LAST_PRICES);
        self.tighten(auction, if has_best_prices { 0 } else { effort::LAST_PRICE_ROUNDS })?;
        if self.incumbent.gap() <= effort::GAP_WORTH_A_DESCENT {
            return Ok(());
        }
        self.monitor.begin_phase(1.0);
        let columns = auction.columns(&self.best_draft());
        descend(auction, columns, self.incumbent, self.monitor)
    }

    fn full_steps(&self) -> u64 {
        effort::full_steps(self.days, self.problem.tests)
    }

    fn best_draft(&self) -> Draft {
        let pools = |day| self.problem.new_pools(self.incumbent.best(), day).iter();
        (0..self.days.len()).map(|day| pools(day).map(|pool| pool.members.clone()).collect()).collect()
    }

    fn start<'l>(&self, layout: &'l Layout, targets: &[f64]) -> WeekChain<'l> {
        WeekChain::new(layout, &self.best_draft(), self.problem.spread_tests(targets))
    }

    fn cool<'l>(&mut self, starts: Vec<WeekChain<'l>>, phase: Phase) -> Result<Vec<WeekChain<'l>>, Stopped> {
        let schedule = Schedule { temperatures: phase.temperatures, steps: phase.part.of(self.full_steps()) };
        self.annealer.cool(starts, schedule, self.incumbent, self.monitor)
    }

    fn tighten(&mut self, auction: &mut Auction, rounds: usize) -> Result<Option<Vec<f64>>, Stopped> {
        let guide = self.incumbent.best().clone();
        bound::tighten(self.problem, auction, &guide, rounds, self.incumbent, self.monitor)
    }

    /// Lowers the bound by column generation, and rounds the linear program's solution.
    fn solve_relaxation<'l>(
        &mut self,
        auction: &mut Auction,
        layout: &'l Layout,
    ) -> Result<Option<WeekChain<'l>>, Stopped> {
        let columns = auction.columns(&self.best_draft());
        let work = Work::new(effort::COLUMN_WORK_PER_STEP * self.full_steps());
        let used = generate_columns(auction, columns, work, self.incumbent, self.monitor)?;
        let mut targets = vec![0.0; self.days.len()];
        used.iter().for_each(|(pool, times)| targets[pool.day] += times);
        let rounded = auction.round(&used);
        let draft = if self.problem.meets_minimums(&rounded) { rounded } else { self.best_draft() };
        Ok((!used.is_empty()).then(|| WeekChain::new(layout, &draft, self.problem.spread_tests(&targets))))
    }

    /// Moves one test after another for as long as that pays.
    fn shift_tests<'l>(&mut self, mut best: WeekChain<'l>) -> Result<WeekChain<'l>, Stopped> {
        for shift in 1..=effort::MOST_SHIFTS {
            let share_done = progress::COMPARING + 2.0 * progress::HALF_A_SHIFT * shift as f64;
            self.monitor.begin_phase(share_done - progress::HALF_A_SHIFT);
            let mut rivals = self.cool(self.shifts(&best), effort::SCREENING_SHIFTS)?;
            rivals.truncate(effort::SHIFT_FINALISTS);
            self.monitor.begin_phase(share_done);
            match self.cool(rivals, effort::DECIDING_SHIFTS)?.into_iter().next() {
                Some(rival) if rival.welfare() > best.welfare() => best = rival,
                _ => break,
            }
        }
        Ok(best)
    }

    /// The chain with one test moved to another day, in each allowed way.
    fn shifts<'l>(&self, chain: &WeekChain<'l>) -> Vec<WeekChain<'l>> {
        let (draft, counts, days) = (chain.draft(), &chain.tests_by_day, &self.problem.days);
        let mut shifted = Vec::new();
        for from in (0..days.len()).filter(|&day| counts[day] > days[day].min_tests) {
            for to in (0..days.len()).filter(|&day| day != from && counts[day] < days[day].max_tests) {
                let mut counts = counts.clone();
                counts[from] -= 1;
                counts[to] += 1;
                shifted.push(WeekChain::new(chain.layout, &draft, counts));
            }
        }
        shifted
    }
}
