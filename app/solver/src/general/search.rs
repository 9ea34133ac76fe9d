//! The general search, from start to end.

use super::chain::BudgetChain;
use super::choice::{Choice, Draft};
use super::construct::Builder;
use super::effort::{self, Depth, PHASES};
use super::exact::Exact;
use super::prices;
use super::problem::{Aim, Problem};
use super::shares::{Rates, Shares, ceiling};
use super::start::Start;
use crate::anneal::{Annealer, Schedule};
use crate::answer::Answer;
use crate::effort::GAP_WORTH_A_DESCENT;
use crate::incumbent::Incumbent;
use crate::model::Weights;
use crate::monitor::{Monitor, Stopped};
use crate::{Algorithm, Error, Options, Retests, Watcher, parallel};

/// The share of a run that is done when each phase ends. These are rough guesses at its time, for a
/// progress bar, and change no result.
mod progress {
    pub const BUILT: f64 = 0.05;

    // What these take where they apply, and not where they end.
    pub const SIMPLER_LAB: f64 = 0.3;
    pub const PRICES: f64 = 0.3;
}

/// Runs the plain search, whose pools are a start for a test that errs. It tells whether it was stopped.
pub(super) type PlainSearch<'a> = &'a dyn Fn(&mut dyn Watcher) -> Option<(Draft, bool)>;

pub(super) struct Found<'a> {
    pub best: Choice<'a>,
    pub status: Result<(), Stopped>,
}

pub(super) fn search<'a>(
    problem: &'a Problem,
    options: &Options,
    depth: Depth,
    plain: Option<PlainSearch>,
    watcher: &mut dyn Watcher,
) -> Result<Found<'a>, Error> {
    let exact = Exact::of(problem).filter(|_| options.algorithm != Algorithm::Search);
    if options.algorithm == Algorithm::Exact && exact.is_none() {
        return Err(Error::NoExactMethodForTesting);
    }
    let mut monitor = Monitor::new(watcher);
    let mut status = Ok(());
    let Start { fixed, choice: mut first } = Start::new(problem, || {
        let of_requirements = problem.of_requirements();
        let options = Options { algorithm: Algorithm::Auto, ..options.clone() };
        let found = search(&of_requirements, &options, depth, None, &mut monitor.aside())?;
        status = found.status;
        Ok(found.best.carried_to(problem))
    })?;

    let shares = Shares::new(problem);
    let builder = Builder::new(problem, &shares, &fixed);
    let (rates, bound) = match problem.aim {
        Aim::MostWelfare => (shares.first_rates(), ceiling(problem)),
        Aim::FewestReactions => (Rates::new(1.0, problem.days.len()), 0.0),
    };
    if problem.aim == Aim::MostWelfare && status.is_ok() {
        let built;
        (built, status) = builder.first_choice(&rates, &mut monitor);
        first = built.filter(|built| built.welfare() > first.welfare()).unwrap_or(first);
    }
    let incumbent = Incumbent::new(first, bound, &mut monitor);
    let annealer = Annealer::new(options.seed, parallel::thread_count(options.threads));
    let mut search = Search { problem, depth, shares: &shares, builder, rates, annealer, incumbent, monitor };
    let status = status.and_then(|()| match exact {
        Some(exact) => search.solve_exactly(exact),
        None => search.improve(options, plain),
    });
    if status.is_ok() {
        search.monitor.finish();
    }
    Ok(Found { best: search.incumbent.into_best(), status })
}

struct Search<'a, 's, 'w> {
    problem: &'a Problem,
    depth: Depth,
    shares: &'s Shares<'s>,
    builder: Builder<'a, 's>,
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
        let needs_prices = retests == Retests::None && aim == Aim::MostWelfare && self.depth == Depth::Full;
        self.anneal(if needs_prices { 1.0 - progress::PRICES } else { 1.0 })?;
        if needs_prices && !self.incumbent.is_optimal() {
            self.monitor.begin_phase(1.0);
            prices::tighten(self.problem, self.shares, &self.rates, &mut self.incumbent, &mut self.monitor)?;
        }
        let is_loose = self.depth == Depth::Full && self.incumbent.gap() > GAP_WORTH_A_DESCENT;
        if retests == Retests::All && aim == Aim::MostWelfare && is_loose {
            let bound = self.shares.bound_with_whole_pools(&self.rates, &mut self.monitor)?;
            self.incumbent.offer_bound(bound, || None, &mut self.monitor);
        }
        Ok(())
    }

    fn build(&mut self) -> Result<(), Stopped> {
        self.rates = self.shares.balance_days(self.rates.clone(), &mut self.monitor)?;
        self.bound_by_shares(self.rates.clone())?;
        let price = self.builder.bisect(self.rates.clone(), &mut self.incumbent, &mut self.monitor)?;
        // In a large population, this price has seen everyone and the first only a sample.
        self.bound_by_shares(self.rates.at_price(price))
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
        let Ok(found) = search(&unsplit, options, self.depth, None, &mut self.monitor.aside()) else {
            return Ok(());
        };
        self.incumbent.offer_pools(found.best.carried_to(self.problem), &mut self.monitor);
        found.status?;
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
            let steps = phase.part.of(effort::steps(self.problem, places, self.depth));
            let schedule = Schedule { temperatures: phase.temperatures(places), steps };
            self.annealer.cool(starts, schedule, &mut self.incumbent, &mut self.monitor)?;
        }
        Ok(())
    }
}
