//! The search from start to end.

use crate::anneal::Annealer;
use crate::bound::{self, Effort, simple_bound};
use crate::construct::{best_runs, place_leftovers, sweep, use_spare_tests};
use crate::incumbent::Incumbent;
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

        let stages = [
            (effort::brief(&self.problem), 0.12, Some((Effort::ROUGH, 0.18))),
            (effort::exploring(&self.problem), 0.6, None),
            (effort::refining(&self.problem), 0.88, Some((Effort::THOROUGH, 1.0))),
        ];
        for (schedule, share_done, bounding) in stages {
            self.monitor.begin_phase(share_done);
            self.annealer.improve(&self.problem, schedule, incumbent, &mut self.monitor)?;
            if let Some((effort, share_done)) = bounding {
                self.monitor.begin_phase(share_done);
                let guide = incumbent.best().clone();
                bound::tighten(&self.problem, &guide, effort, incumbent, &mut self.monitor)?;
            }
        }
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
        bound::tighten(&self.problem, guide.best(), Effort::THOROUGH, incumbent, &mut self.monitor)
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
