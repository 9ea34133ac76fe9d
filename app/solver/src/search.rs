//! The search for one day's pools, from start to end.
//!
//! It keeps the best welfare found, W, and the lowest bound proven, W*. The optimum lies between them.
//! Annealing raises W and prices lower W*, in turns, since better pools suggest better prices. It ends
//! when the gap (W* - W)/W* has closed, or the counted work is spent.

use std::borrow::Cow;

use crate::anneal::{Annealer, Schedule};
use crate::bound::{self, Auction, Effort, generate_columns, simple_bound};
use crate::construct::{best_runs, place_leftovers, sweep, use_spare_tests};
use crate::exact::Exact;
use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::sieve::narrowed;
use crate::solution::gap;
use crate::{Limits, Options, Population, Solution, Watcher};
use crate::{effort, greedy, parallel};

/// The share of a run that is done when each phase ends. These are rough guesses at its time, for a
/// progress bar, and change no result.
mod progress {
    pub const RUNS: f64 = 0.02;
    pub const GREEDY: f64 = 0.1;
    pub const BRIEF_ANNEALING: f64 = 0.12;
    pub const ROUGH_BOUND: f64 = 0.16;
    pub const EXPLORING: f64 = 0.45;
    pub const THOROUGH_BOUND: f64 = 0.5;
    pub const COLUMNS: f64 = 0.7;
    pub const REFINING: f64 = 0.9;

    // When another method chooses the pools, most of the time goes on their bound.
    pub const OTHER_METHOD: f64 = 0.35;
    pub const OTHER_GREEDY: f64 = 0.4;
    pub const GUIDE_RUNS: f64 = 0.6;
    pub const GUIDE_ANNEALING: f64 = 0.7;
}

pub(crate) struct Search<'a, 'w> {
    pub problem: Problem<'a>,
    limits: Limits,
    annealer: Annealer,
    monitor: Monitor<'w>,
}

impl<'a, 'w> Search<'a, 'w> {
    pub fn new(
        population: &'a Population,
        limits: Limits,
        options: &Options,
        watcher: &'w mut dyn Watcher,
    ) -> Self {
        Self {
            problem: Problem::new(population.people(), limits, options.test_everyone),
            limits,
            annealer: Annealer::new(options.seed, parallel::thread_count(options.threads)),
            monitor: Monitor::new(watcher),
        }
    }

    /// The problem if people may go untested.
    pub fn free_choice(&self) -> Problem<'a> {
        Problem::new(self.problem.people, self.limits, false)
    }

    /// Looks for the best pools, by the exact method if there is one.
    pub fn optimise(mut self, exact: Option<Exact>) -> Solution {
        let first = self.problem.evaluate(sweep(&self.problem));
        let mut incumbent = Incumbent::new(first, simple_bound(&self.problem), &mut self.monitor);
        let status = self.construct(&mut incumbent).and_then(|()| match exact {
            Some(exact) => self.solve_exactly(exact, &mut incumbent),
            None => self.improve(&mut incumbent),
        });
        incumbent.conclude(status, &mut self.monitor)
    }

    fn construct(&mut self, incumbent: &mut Incumbent) -> Result<(), Stopped> {
        self.monitor.begin_phase(progress::RUNS);
        let runs = best_runs(&self.problem, &mut self.monitor)?;
        incumbent.offer_pools(runs, &mut self.monitor);

        self.monitor.begin_phase(progress::GREEDY);
        let greedy = self.greedy_solution()?;
        incumbent.set_greedy_welfare(greedy.greedy_welfare);
        incumbent.offer_pools(greedy, &mut self.monitor);
        Ok(())
    }

    fn solve_exactly(&mut self, exact: Exact, incumbent: &mut Incumbent) -> Result<(), Stopped> {
        self.monitor.begin_phase(1.0);
        let groups = exact.solve(&mut self.monitor)?;
        incumbent.offer_optimum(self.problem.evaluate(groups), &mut self.monitor);
        Ok(())
    }

    fn improve(&mut self, incumbent: &mut Incumbent) -> Result<(), Stopped> {
        if incumbent.is_optimal() {
            return Ok(());
        }
        let kinds = Kinds::new(&self.problem.candidates);
        self.monitor.poll()?;
        let mut auction = Auction::of_one_day(&self.problem, &kinds);
        self.anneal(effort::brief, progress::BRIEF_ANNEALING, incumbent)?;
        self.tighten(&mut auction, Effort::ROUGH, progress::ROUGH_BOUND, incumbent)?;
        self.anneal(effort::exploring, progress::EXPLORING, incumbent)?;
        self.tighten(&mut auction, Effort::THOROUGH, progress::THOROUGH_BOUND, incumbent)?;
        self.solve_relaxation(&mut auction, incumbent)?;
        self.anneal(effort::refining, progress::REFINING, incumbent)?;
        if incumbent.gap() <= effort::GAP_WORTH_A_DESCENT {
            return Ok(());
        }
        self.descend(&mut auction, incumbent.best().groups(), incumbent)
    }

    fn descend(
        &mut self,
        auction: &mut Auction,
        pools: Groups,
        incumbent: &mut Incumbent,
    ) -> Result<(), Stopped> {
        self.monitor.begin_phase(1.0);
        if self.problem.test_everyone {
            bound::limit_empty_seats(auction, self.problem.places() - self.problem.candidates.len());
        }
        let columns = auction.columns(&[pools]);
        bound::descend(auction, columns, incumbent, &mut self.monitor)
    }

    fn anneal(
        &mut self,
        schedule: fn(&Problem) -> Schedule<'static>,
        share_done: f64,
        incumbent: &mut Incumbent,
    ) -> Result<(), Stopped> {
        self.monitor.begin_phase(share_done);
        let problem = narrowed(&self.problem, incumbent.best().groups().concat());
        self.annealer.improve(&problem, schedule(&problem), incumbent, &mut self.monitor)
    }

    fn tighten(
        &mut self,
        auction: &mut Auction,
        effort: Effort,
        share_done: f64,
        incumbent: &mut Incumbent,
    ) -> Result<(), Stopped> {
        self.monitor.begin_phase(share_done);
        let guide = incumbent.best().clone();
        bound::tighten(&self.problem, auction, &guide, effort, incumbent, &mut self.monitor)
    }

    /// Lowers the bound by column generation, and offers the linear program's solution, rounded.
    fn solve_relaxation(&mut self, auction: &mut Auction, incumbent: &mut Incumbent) -> Result<(), Stopped> {
        let problem = &self.problem;
        self.monitor.begin_phase(progress::COLUMNS);
        let columns = auction.columns(&[incumbent.best().groups()]);
        let used =
            generate_columns(auction, columns, effort::for_columns(problem), incumbent, &mut self.monitor)?;
        if used.is_empty() {
            return Ok(());
        }
        let mut groups = use_spare_tests(problem, auction.round(&used).concat());
        if problem.test_everyone {
            groups = place_leftovers(problem, groups);
        }
        incumbent.offer_pools(problem.evaluate(groups), &mut self.monitor);
        Ok(())
    }

    pub fn greedy(mut self) -> Solution {
        self.monitor.begin_phase(progress::OTHER_GREEDY);
        let mut groups = Groups::new();
        let status = self.choose_greedy_pools(&mut groups);
        let answer = if status.is_ok() { self.finish_greedy(groups) } else { self.finish(groups, &status) };
        let mut incumbent = Incumbent::new(answer, simple_bound(&self.problem), &mut self.monitor);
        let status = status.and_then(|()| self.bound_from_better_pools(&mut incumbent));
        incumbent.conclude(status, &mut self.monitor)
    }

    /// Takes the pools that `choose` lists as they are, and adds a bound and greedy's welfare.
    pub fn follow(
        mut self,
        upper_bound: f64,
        choose: impl FnOnce(&mut Groups, &mut Monitor) -> Result<(), Stopped>,
    ) -> Solution {
        self.monitor.begin_phase(progress::OTHER_METHOD);
        let mut groups = Groups::new();
        let status = choose(&mut groups, &mut self.monitor);
        let (answer, upper_bound) =
            (self.finish(groups, &status), upper_bound.min(simple_bound(&self.problem)));
        let mut incumbent = Incumbent::new(answer, upper_bound, &mut self.monitor);
        let status = status.and_then(|()| {
            self.monitor.begin_phase(progress::OTHER_GREEDY);
            incumbent.set_greedy_welfare(self.greedy_solution()?.greedy_welfare);
            self.bound_from_better_pools(&mut incumbent)
        });
        incumbent.conclude(status, &mut self.monitor)
    }

    /// Poor pools give poor prices, so the bound is read off better ones.
    fn bound_from_better_pools(&mut self, incumbent: &mut Incumbent) -> Result<(), Stopped> {
        self.monitor.begin_phase(progress::GUIDE_RUNS);
        let mut guide = incumbent.unreported_copy();
        guide.offer_pools(best_runs(&self.problem, &mut self.monitor)?, &mut self.monitor);
        self.anneal(effort::brief, progress::GUIDE_ANNEALING, &mut guide)?;
        self.monitor.begin_phase(progress::REFINING);
        let kinds = Kinds::new(&self.problem.candidates);
        let mut auction = Auction::of_one_day(&self.problem, &kinds);
        bound::tighten(
            &self.problem,
            &mut auction,
            guide.best(),
            Effort::THOROUGH,
            incumbent,
            &mut self.monitor,
        )?;
        if gap(guide.best().welfare, incumbent.best().upper_bound) <= effort::GUIDE_GAP_WORTH_A_DESCENT {
            return Ok(());
        }
        self.descend(&mut auction, guide.best().groups(), incumbent)
    }

    fn greedy_solution(&mut self) -> Result<Solution, Stopped> {
        let mut groups = Groups::new();
        self.choose_greedy_pools(&mut groups)?;
        Ok(self.finish_greedy(groups))
    }

    fn choose_greedy_pools(&mut self, groups: &mut Groups) -> Result<(), Stopped> {
        self.monitor.poll()?;
        let problem = if self.problem.test_everyone {
            Cow::Owned(self.free_choice())
        } else {
            Cow::Borrowed(&self.problem)
        };
        greedy::choose_pools(&problem, groups, &mut self.monitor)
    }

    fn finish_greedy(&self, groups: Groups) -> Solution {
        let is_untouched = !self.leaves_out_too_many(&groups);
        let solution = self.finish(groups, &Ok(()));
        Solution { greedy_welfare: is_untouched.then_some(solution.welfare), ..solution }
    }

    /// Uses the tests that a stop has left, and finds places for the rest if everyone must be tested.
    fn finish(&self, mut groups: Groups, status: &Result<(), Stopped>) -> Solution {
        if status.is_err() {
            groups = use_spare_tests(&self.problem, groups);
        }
        if self.leaves_out_too_many(&groups) {
            groups = place_leftovers(&self.problem, groups);
        }
        self.problem.evaluate(groups)
    }

    fn leaves_out_too_many(&self, groups: &Groups) -> bool {
        self.problem.test_everyone && groups.iter().map(Vec::len).sum::<usize>() < self.problem.people.len()
    }
}
