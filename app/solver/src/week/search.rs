//! The search for a week's plan, from greedy's onwards.
//!
//! Annealing is poor at moving a test to another day, as the days around it must all adapt. So
//! each chain keeps one spread of the tests, and spreads compete: greedy's, those that prices
//! suggest, and those one test away from the best.

use super::bound;
use super::layout::Layout;
use super::problem::{Draft, WeekProblem};
use super::rota::Rota;
use crate::anneal::{Annealer, Chain, Schedule};
use crate::bound::{Auction, Share, generate_columns};
use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::Problem;
use crate::work::Work;
use crate::{Algorithm, Plan};

/// With more tests than this, moving one matters too little to try every way of doing so.
const MOST_TESTS_FOR_SHIFTS: usize = 100;
const MOST_SHIFTS: usize = 3;

/// A first temperature at which people change days freely, as a share of a pool's mean welfare.
const HEAT: f64 = 0.02;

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
        self.monitor.poll()?;
        let kinds: Vec<Kinds> = self.days.iter().map(|day| Kinds::unmerged(&day.candidates)).collect();
        self.monitor.poll()?;
        let mut auction = bound::auction(self.problem, self.days, &kinds);
        self.monitor.poll()?;
        if algorithm == Algorithm::Greedy {
            self.monitor.begin_phase(1.0);
            return self.tighten(&mut auction, 6).map(drop);
        }
        self.improve(&mut auction)
    }

    fn improve(&mut self, auction: &mut Auction) -> Result<(), Stopped> {
        let greedy = self.best_draft();
        let pooled: usize = greedy.iter().flatten().map(Vec::len).sum();
        let layout = Layout::new(self.problem, self.days, pooled.div_ceil(self.problem.tests));
        let steps = self.full_steps();

        let mut wishes: Vec<f64> = greedy.iter().map(|pools| pools.len() as f64).collect();
        for (share_done, part) in [(0.05, 50), (0.15, 20)] {
            self.monitor.begin_phase(share_done - 0.02);
            let start = self.rota(&layout, &wishes);
            self.cool(vec![start], &[HEAT], steps / part)?;
            self.monitor.begin_phase(share_done);
            wishes = self.tighten(auction, 4)?.unwrap_or(wishes);
        }

        self.monitor.begin_phase(0.45);
        let mut rivals = vec![self.rota(&layout, &wishes)];
        rivals.extend(self.solve_relaxation(auction, &layout)?);
        let has_best_prices = rivals.len() > 1;
        self.monitor.begin_phase(0.55);
        let mut best = self.cool(rivals, &[HEAT, HEAT / 10.0], steps / 5)?.swap_remove(0);
        if self.problem.tests <= MOST_TESTS_FOR_SHIFTS {
            best = self.shift_tests(best, steps)?;
        }
        self.monitor.begin_phase(0.95);
        self.cool(vec![best], &[HEAT, HEAT / 2.0, HEAT / 4.0, HEAT / 16.0], steps / 2)?;
        self.monitor.begin_phase(1.0);
        self.tighten(auction, if has_best_prices { 0 } else { 6 }).map(drop)
    }

    /// The steps of a full search: they grow with the pairs of slots at first, and later more slowly.
    fn full_steps(&self) -> u64 {
        let slots: u64 = self.days.iter().map(|day| day.candidates.len() as u64).sum();
        let largest = self.days.iter().map(|day| day.pool_size).max().unwrap_or(1);
        let places = slots.min((self.problem.tests * largest) as u64);
        (1_000 * slots * places).min(10_000_000 + 20_000 * places).min(100_000_000 + 300 * places)
    }

    fn best_draft(&self) -> Draft {
        let pools = |day| self.problem.new_pools(self.incumbent.best(), day).iter();
        (0..self.days.len()).map(|day| pools(day).map(|pool| pool.members.clone()).collect()).collect()
    }

    fn rota<'l>(&self, layout: &'l Layout, wishes: &[f64]) -> Rota<'l> {
        Rota::new(layout, &self.best_draft(), self.problem.spread_tests(wishes))
    }

    fn cool<'l>(
        &mut self,
        starts: Vec<Rota<'l>>,
        heats: &[f64],
        steps: u64,
    ) -> Result<Vec<Rota<'l>>, Stopped> {
        self.annealer.cool(starts, Schedule { heats, steps }, self.incumbent, self.monitor)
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
    ) -> Result<Option<Rota<'l>>, Stopped> {
        let mut columns = Vec::new();
        for (day, pools) in self.best_draft().iter().enumerate() {
            columns.extend(auction.markets[day].kinds.of_pools(pools).map(|kinds| Share { day, kinds }));
        }
        let work = Work::new(50 * self.full_steps());
        let used = generate_columns(auction, columns, work, self.incumbent, self.monitor)?;
        let mut wishes = vec![0.0; self.days.len()];
        used.iter().for_each(|(pool, times)| wishes[pool.day] += times);
        let rounded = auction.round(&used);
        let meets_minimums =
            rounded.iter().zip(&self.problem.days).all(|(pools, day)| pools.len() >= day.min_tests);
        let draft = if meets_minimums { rounded } else { self.best_draft() };
        Ok((!used.is_empty()).then(|| Rota::new(layout, &draft, self.problem.spread_tests(&wishes))))
    }

    /// Moves one test after another for as long as that pays.
    fn shift_tests<'l>(&mut self, mut best: Rota<'l>, steps: u64) -> Result<Rota<'l>, Stopped> {
        for shift in 1..=MOST_SHIFTS {
            let share_done = 0.55 + 0.08 * shift as f64;
            self.monitor.begin_phase(share_done - 0.04);
            let mut rivals = self.cool(self.shifts(&best), &[HEAT], steps / 6)?;
            rivals.truncate(3);
            self.monitor.begin_phase(share_done);
            match self.cool(rivals, &[HEAT], steps / 8)?.into_iter().next() {
                Some(rival) if rival.welfare() > best.welfare() => best = rival,
                _ => break,
            }
        }
        Ok(best)
    }

    /// The rota with one test moved to another day, in each allowed way.
    fn shifts<'l>(&self, rota: &Rota<'l>) -> Vec<Rota<'l>> {
        let (draft, counts, days) = (rota.draft(), &rota.tests_by_day, &self.problem.days);
        let mut shifted = Vec::new();
        for from in (0..days.len()).filter(|&day| counts[day] > days[day].min_tests) {
            for to in (0..days.len()).filter(|&day| day != from && counts[day] < days[day].max_tests) {
                let mut counts = counts.clone();
                counts[from] -= 1;
                counts[to] += 1;
                shifted.push(Rota::new(rota.layout, &draft, counts));
            }
        }
        shifted
    }
}
