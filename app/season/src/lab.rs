//! The lab as the rules see it, and what one tube costs there.

use std::sync::OnceLock;

use protocol::{Accuracy, Settings};
use solver::{Assay, GivenPool, Person, Population, Retests, Testing};

/// Risks are rounded to so many steps for each factor of e, so that each is worked out once.
const STEPS: f64 = 32.0;
/// Down to a risk of about one in a million.
const KINDS: usize = 440;

pub struct Lab {
    pub testing: Testing,
    pub pool_size: usize,
    /// The reactions that each run takes besides its tests.
    pub controls: usize,
    shares: Vec<OnceLock<Share>>,
}

/// One tube's share of a pool of the best size, whose members all have its risk.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Share {
    pub pools: f64,
    pub retests: f64,
    pub healthy_cleared: f64,
    pub infected_cleared: f64,
}

impl Share {
    pub fn reactions(&self) -> f64 {
        self.pools + self.retests
    }
}

impl Lab {
    /// Pools stay small enough for the test to tell something.
    pub fn new(testing: Testing, pool_size: usize, controls: usize) -> Self {
        let informs = |&size: &usize| testing.assay.sensitivity(size) + testing.assay.specificity() > 1.0;
        let pool_size = (1..=pool_size).take_while(informs).last().unwrap_or(1);
        Self { testing, pool_size, controls, shares: vec![OnceLock::new(); KINDS] }
    }

    /// Without one budget, a pool counts as one test whatever follows it.
    pub fn of(settings: &Settings, pool_size: usize) -> Self {
        if !settings.rules.one_budget {
            return Self::new(Testing::default(), pool_size, 0);
        }
        let mut testing = Testing::default().with_retests(match settings.retests {
            true if settings.splits_pools() => Retests::Split,
            true => Retests::All,
            false => Retests::None,
        });
        let Accuracy { sensitivity, specificity, dilution } = settings.accuracy;
        testing.assay = Assay::new(sensitivity, specificity, dilution).unwrap_or_default();
        Self::new(testing, pool_size, settings.rules.controls as usize)
    }

    pub fn has_retests(&self) -> bool {
        self.testing.retests != Retests::None
    }

    /// The people whom one reaction clears, in full pools of the best size.
    pub fn cleared_per_reaction(&self, prevalence: f64) -> f64 {
        let share = self.best_share(1.0 - prevalence);
        share.healthy_cleared / share.reactions()
    }

    /// Those that follow a pool of people with these chances of being healthy, on average.
    pub fn retests_of(&self, p_healthy: &[f64]) -> f64 {
        self.evaluate(p_healthy).map_or(0.0, |pool| pool.expected_reactions() - 1.0)
    }

    pub(crate) fn share(&self, p_healthy: f64) -> Share {
        let kind = ((-STEPS * libm::log(1.0 - p_healthy)).round() as usize).min(KINDS - 1);
        *self.shares[kind].get_or_init(|| self.best_share(1.0 - libm::exp(-(kind as f64) / STEPS)))
    }

    fn best_share(&self, p_healthy: f64) -> Share {
        let (mut best, mut best_size) = (Share { pools: 1.0, ..Share::default() }, 1);
        for size in 1..=self.pool_size {
            // The yield has one peak, but for a dip at pools of two.
            let pool = (size <= 2 * best_size + 2).then(|| self.evaluate(&vec![p_healthy; size])).flatten();
            let Some(pool) = pool else { break };
            let each = |total: f64| total / size as f64;
            let share = Share {
                pools: each(1.0),
                retests: each(pool.expected_reactions() - 1.0),
                healthy_cleared: each(pool.expected_cleared() - pool.expected_infected_cleared()),
                infected_cleared: each(pool.expected_infected_cleared()),
            };
            if share.healthy_cleared * best.reactions() > best.healthy_cleared * share.reactions() {
                (best, best_size) = (share, size);
            }
        }
        best
    }

    /// As one pool. With `split`, the solver chooses its parts.
    pub(crate) fn evaluate(&self, p_healthy: &[f64]) -> Option<solver::Pool> {
        let people = p_healthy.iter().map(|&chance| Person::new(1.0, chance));
        let population = Population::new(people.collect::<Result<_, _>>().ok()?).ok()?;
        let pool = GivenPool::new((0..p_healthy.len()).collect());
        solver::evaluate_with(&population, &[pool], self.testing, 0).ok()?.pools.pop()
    }
}
