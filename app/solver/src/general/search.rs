//! The general search, from start to end.

use super::chain::BudgetChain;
use super::choice::{Choice, Draft};
use super::construct::Builder;
use super::effort::{self, PHASES};
use super::exact::Exact;
use super::problem::{Aim, Problem};
use super::requirements::Fixed;
use super::shares::{Rates, Shares, ceiling};
use super::start::Start;
use super::prices;
use crate::anneal::{Annealer, Schedule};
use crate::answer::Answer;
use crate::incumbent::Incumbent;
use crate::model::Weights;
use crate::monitor::{Monitor, Stopped};
use crate::watcher::Unwatched;
use crate::{Algorithm, Error, Options, Retests, Watcher, parallel};

/// The share of a run that is done when each phase ends. These are rough guesses at its time, for a
/// progress bar, and change no result.
mod progress {
    pub const BUILT: f64 = 0.05;
    /// Each of these three takes this much, where it applies.
    pub const SIMPLER_LAB: f64 = 0.3;
    pub const PRICES: f64 = 0.3;
}

/// Runs the plain search, whose pools are a start for a test that errs. It tells whether it was stopped.
pub(super) type PlainSearch<'a> = &'a dyn Fn(&mut dyn Watcher) -> Option<(Draft, bool)>;

pub(super) struct Found<'a> {
    pub best: Choice<'a>,
    pub is_stopped: bool,
}

pub(super) fn search<'a>(
    problem: &'a Problem,
    options: &Options,
    plain: Option<PlainSearch>,
    watcher: &mut dyn Watcher,
) -> Result<Found<'a>, Error> {
    let exact = Exact::of(problem).filter(|_| options.algorithm != Algorithm::Search);
    if options.algorithm == Algorithm::Exact && exact.is_none() {
        return Err(Error::NoExactMethodForTesting);
    }
    let mut monitor = Monitor::new(watcher);
    let mut is_stopped = false;
    let Start { fixed, choice } = Start::new(problem, || {
        let of_requirements = problem.of_requirements();
        let found = search(&of_requirements, &Options { algorithm: Algorithm::Auto, ..options.clone() }, None, &mut monitor.aside())?;
        is_stopped = found.is_stopped;
        Ok(found.best.carried_to(problem))
    })?;

    let shares = Shares::new(problem);
    let (first, rates, bound) = match problem.aim {
        Aim::MostWelfare => {
            let rates = shares.first_rates();
            (first_answer(problem, &shares, &fixed, &rates, choice), rates, ceiling(problem))
        }
        Aim::FewestReactions => (choice, Rates { reaction: 1.0, pools: vec![0.0; problem.days.len()] }, 0.0),
    };
    let incumbent = Incumbent::new(first, bound, &mut monitor);
    let annealer = Annealer::new(options.seed, parallel::thread_count(options.threads));
    let mut search = Search { problem, shares: &shares, fixed: &fixed, rates, annealer, incumbent, monitor };
    let status = match exact {
        _ if is_stopped => Err(Stopped),
        Some(exact) => search.solve_exactly(exact),
        None => search.improve(options, plain),
    };
    if status.is_ok() {
        search.monitor.finish();
    }
    Ok(Found { best: search.incumbent.into_best(), is_stopped: status.is_err() })
}

/// One build, which nobody can stop, so that even the earliest stop leaves good pools.
fn first_answer<'a>(problem: &'a Problem, shares: &Shares, fixed: &Fixed, rates: &Rates, start: Choice<'a>) -> Choice<'a> {
    let built = Builder::new(problem, shares, fixed).build_within_budget(rates, &mut Monitor::new(&mut Unwatched));
    let built = built.ok().flatten().map(|built| Choice::new(problem, &built.draft(problem), built.weights));
    built.filter(|built| built.welfare() > start.welfare()).unwrap_or(start)
}

struct Search<'a, 's, 'w> {
    problem: &'a Problem,
    shares: &'s Shares<'s>,
    fixed: &'s Fixed,
    rates: Rates,
    annealer: Annealer,
    incumbent: Incumbent<Choice<'a>>,
    monitor: Monitor<'w>,
}

impl<'a> Search<'a, '_, '_> {
    fn offer(&mut self, draft: &Draft, weights: Weights) {
        self.incumbent.offer_pools(Choice::new(self.problem, draft, weights), &mut self.monitor);
    }

    fn solve_exactly(&mut self, exact: Exact) -> Result<(), Stopped> {
        self.monitor.begin_phase(1.0);
        let optimum = exact.solve(self.problem, &mut self.monitor)?;
        self.offer(&optimum, Weights::FEWEST_REACTIONS);
        self.incumbent.offer_bound(self.incumbent.best().welfare(), || None, &mut self.monitor);
        Ok(())
    }

    fn improve(&mut self, options: &Options, plain: Option<PlainSearch>) -> Result<(), Stopped> {
        let (retests, aim) = (self.problem.model.retests, self.problem.aim);
        self.monitor.begin_phase(progress::BUILT);
        self.monitor.poll()?;
        if aim == Aim::MostWelfare {
            self.build()?;
        }
        // A start from a simpler lab makes sure that this one does no worse.
        if retests == Retests::Split || plain.is_some() {
            self.monitor.begin_phase(progress::BUILT + progress::SIMPLER_LAB);
            match plain {
                Some(plain) => self.start_from_plain(plain)?,
                None => self.start_from_unsplit(options)?,
            }
        }
        let needs_prices = retests == Retests::None && aim == Aim::MostWelfare;
        self.anneal(if needs_prices { 1.0 - progress::PRICES } else { 1.0 })?;
        if needs_prices && !self.incumbent.is_optimal() {
            self.monitor.begin_phase(1.0);
            prices::tighten(self.problem, self.shares, &self.rates, &mut self.incumbent, &mut self.monitor)?;
        }
        Ok(())
    }

    fn build(&mut self) -> Result<(), Stopped> {
        self.rates = self.shares.balance_days(self.rates.clone(), &mut self.monitor)?;
        self.bound_by_shares(self.rates.clone())?;
        let builder = Builder::new(self.problem, self.shares, self.fixed);
        if let Some((built, price)) = builder.bisect(self.rates.clone(), &mut self.monitor)? {
            self.offer(&built.draft(self.problem), built.weights);
            // In a large population, this price has seen everyone and the first only a sample.
            self.bound_by_shares(Rates { reaction: price, ..self.rates.clone() })?;
        }
        Ok(())
    }

    fn bound_by_shares(&mut self, rates: Rates) -> Result<(), Stopped> {
        if self.problem.model.retests == Retests::All {
            let bound = self.shares.bound(&rates, &mut self.monitor)?;
            self.incumbent.offer_bound(bound, || None, &mut self.monitor);
        }
        Ok(())
    }

    fn start_from_plain(&mut self, plain: PlainSearch) -> Result<(), Stopped> {
        let Some((draft, is_stopped)) = plain(&mut self.monitor.aside()) else { return Ok(()) };
        self.offer(&draft, Weights::FEWEST_REACTIONS);
        if is_stopped { Err(Stopped) } else { Ok(()) }
    }

    fn start_from_unsplit(&mut self, options: &Options) -> Result<(), Stopped> {
        let unsplit = self.problem.without_parts();
        // The requirements may fit only with parts.
        let Ok(found) = search(&unsplit, options, None, &mut self.monitor.aside()) else { return self.monitor.poll() };
        self.incumbent.offer_pools(found.best.carried_to(self.problem), &mut self.monitor);
        if found.is_stopped {
            return Err(Stopped);
        }
        self.offer(&found.best.draft(), self.problem.weights(self.rates.reaction));
        Ok(())
    }

    fn anneal(&mut self, share_done: f64) -> Result<(), Stopped> {
        // Without retests every pool costs the same, and a price would only keep tests unused.
        let price = if self.problem.model.retests == Retests::None { 0.0 } else { self.rates.reaction };
        for (done, phase) in PHASES.iter().enumerate() {
            self.monitor.begin_part_of_rest(share_done, PHASES.len() - done);
            if self.incumbent.is_optimal() {
                break;
            }
            let draft = self.incumbent.best().draft();
            let places = draft.iter().flatten().map(Vec::len).sum();
            let mut starts = Vec::new();
            for thrift in phase.thrift {
                self.monitor.poll()?;
                starts.extend(BudgetChain::new(self.problem, &draft, self.problem.weights(thrift * price)));
            }
            let steps = phase.part.of(effort::full_steps(self.problem, places));
            let schedule = Schedule { temperatures: phase.temperatures(places), steps };
            self.annealer.cool(starts, schedule, &mut self.incumbent, &mut self.monitor)?;
        }
        Ok(())
    }
}
