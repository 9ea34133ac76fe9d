//! The search from start to end.

use crate::anneal::{Annealer, Schedule};
use crate::bound::{self, Auction, Effort, Share, generate_columns, simple_bound};
use crate::construct::{best_runs, place_leftovers, sweep, use_spare_tests};
use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::watcher::Unwatched;
use crate::{Algorithm, Error, Limits, Options, Population, Solution, Watcher};
use crate::{effort, greedy, parallel};

/// Chooses pools within the limits, and bounds the welfare of all other choices.
///
/// # Errors
///
/// [`Error::TooFewPlaces`], if everyone must be tested and the pools cannot hold them.
pub fn allocate(population: &Population, limits: Limits, options: &Options) -> Result<Solution, Error> {
    allocate_with(population, limits, options, &mut Unwatched)
}

/// Does what [`allocate`] does, under the eyes of a watcher. A search that the watcher stops still
/// returns pools within the limits and a true bound.
///
/// # Errors
///
/// As for [`allocate`].
pub fn allocate_with(
    population: &Population,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Solution, Error> {
    if options.test_everyone && limits.tests() * limits.pool_size() < population.len() {
        return Err(Error::TooFewPlaces {
            people: population.len(),
            tests: limits.tests(),
            pool_size: limits.pool_size(),
        });
    }
    let mut search = Search {
        problem: Problem::new(population.people(), limits, options.test_everyone),
        limits,
        annealer: Annealer::new(options.seed, parallel::thread_count(options.threads)),
        monitor: Monitor::new(watcher),
    };
    let (incumbent, outcome) = match options.algorithm {
        Algorithm::Auto => search.auto(),
        Algorithm::Greedy => search.greedy(),
    };
    let mut solution = incumbent.into_best();
    match outcome {
        Ok(()) => search.monitor.finish(),
        Err(Stopped) => solution.stopped_early = true,
    }
    Ok(solution)
}

type Outcome = Result<(), Stopped>;

struct Search<'a, 'w> {
    problem: Problem<'a>,
    limits: Limits,
    annealer: Annealer,
    monitor: Monitor<'w>,
}

impl Search<'_, '_> {
    fn auto(&mut self) -> (Incumbent, Outcome) {
        let first = self.problem.evaluate(sweep(&self.problem));
        let mut incumbent = Incumbent::new(first, simple_bound(&self.problem), &mut self.monitor);
        let outcome = self.improve(&mut incumbent);
        (incumbent, outcome)
    }

    fn improve(&mut self, incumbent: &mut Incumbent) -> Outcome {
        self.monitor.begin_phase(0.02);
        let runs = best_runs(&self.problem, &mut self.monitor)?;
        incumbent.offer_pools(runs, &mut self.monitor);

        self.monitor.begin_phase(0.1);
        let mut groups = Groups::new();
        self.choose_greedy_pools(&mut groups)?;
        let greedy = self.finish_greedy(groups);
        incumbent.set_greedy_welfare(greedy.greedy_welfare);
        incumbent.offer_pools(greedy, &mut self.monitor);

        if incumbent.is_optimal() {
            return Ok(());
        }
        let kinds = Kinds::new(&self.problem.candidates);
        self.monitor.poll()?;
        let mut auction = Auction::of_one_day(&self.problem, &kinds);
        self.anneal(effort::brief(&self.problem), 0.12, incumbent)?;
        self.tighten(&mut auction, Effort::ROUGH, 0.16, incumbent)?;
        self.anneal(effort::exploring(&self.problem), 0.45, incumbent)?;
        self.tighten(&mut auction, Effort::THOROUGH, 0.5, incumbent)?;
        self.solve_relaxation(&mut auction, incumbent)?;
        self.anneal(effort::refining(&self.problem), 1.0, incumbent)
    }

    fn anneal(&mut self, schedule: Schedule, share_done: f64, incumbent: &mut Incumbent) -> Outcome {
        self.monitor.begin_phase(share_done);
        self.annealer.improve(&self.problem, schedule, incumbent, &mut self.monitor)
    }

    fn tighten(
        &mut self,
        auction: &mut Auction,
        effort: Effort,
        share_done: f64,
        incumbent: &mut Incumbent,
    ) -> Outcome {
        self.monitor.begin_phase(share_done);
        let guide = incumbent.best().clone();
        bound::tighten(&self.problem, auction, &guide, effort, incumbent, &mut self.monitor)
    }

    /// Lowers the bound by column generation, and offers the linear program's solution, rounded.
    fn solve_relaxation(&mut self, auction: &mut Auction, incumbent: &mut Incumbent) -> Outcome {
        let problem = &self.problem;
        self.monitor.begin_phase(0.75);
        let pools = incumbent.best().groups();
        let columns =
            auction.markets[0].kinds.of_pools(&pools).map(|kinds| Share { day: 0, kinds }).collect();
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

    fn greedy(&mut self) -> (Incumbent, Outcome) {
        self.monitor.begin_phase(0.4);
        let mut groups = Groups::new();
        let outcome = self.choose_greedy_pools(&mut groups);
        let answer = match outcome {
            Ok(()) => self.finish_greedy(groups),
            Err(Stopped) => Solution {
                greedy_welfare: None,
                ..self.finish_greedy(use_spare_tests(&self.problem, groups))
            },
        };
        let mut incumbent = Incumbent::new(answer, simple_bound(&self.problem), &mut self.monitor);
        let outcome = outcome.and_then(|()| self.bound_greedy(&mut incumbent));
        (incumbent, outcome)
    }

    /// Greedy's own pools give poor prices, so the bound is read off better ones.
    fn bound_greedy(&mut self, incumbent: &mut Incumbent) -> Outcome {
        self.monitor.begin_phase(0.6);
        let mut guide = incumbent.unreported_copy();
        guide.offer_pools(best_runs(&self.problem, &mut self.monitor)?, &mut self.monitor);
        let schedule = effort::brief(&self.problem);
        self.annealer.improve(&self.problem, schedule, &mut guide, &mut self.monitor)?;
        self.monitor.begin_phase(1.0);
        let kinds = Kinds::new(&self.problem.candidates);
        let mut auction = Auction::of_one_day(&self.problem, &kinds);
        bound::tighten(
            &self.problem,
            &mut auction,
            guide.best(),
            Effort::THOROUGH,
            incumbent,
            &mut self.monitor,
        )
    }

    fn choose_greedy_pools(&mut self, groups: &mut Groups) -> Outcome {
        self.monitor.poll()?;
        if !self.problem.test_everyone {
            return greedy::choose_pools(&self.problem, groups, &mut self.monitor);
        }
        let free_choice = Problem::new(self.problem.people, self.limits, false);
        self.monitor.poll()?;
        greedy::choose_pools(&free_choice, groups, &mut self.monitor)
    }

    /// Greedy's pools as a solution, with places found for the rest if everyone must be tested.
    fn finish_greedy(&self, groups: Groups) -> Solution {
        let problem = &self.problem;
        let pooled: usize = groups.iter().map(Vec::len).sum();
        if problem.test_everyone && pooled < problem.people.len() {
            return problem.evaluate(place_leftovers(problem, groups));
        }
        let mut solution = problem.evaluate(groups);
        solution.greedy_welfare = Some(solution.welfare);
        solution
    }
}
