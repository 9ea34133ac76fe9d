//! The questions about one day whose optimum can be found, and not only approached.
//!
//! With `all`, a cut finds the cheapest pools of any set of people. That settles testing everyone. It
//! also settles equal utilities and a perfect test, since a healthier person both gives more and costs
//! less: the best set is the healthiest who fit. For a few people, a dynamic program keeps for each
//! subset the ways to pool it that no other beats in both welfare and reactions.

use super::choice::Draft;
use super::cut::cut;
use super::problem::{Aim, Problem};
use crate::model::{Figures, Weights};
use crate::monitor::{Monitor, Stopped};
use crate::{Requirement, Retests};

/// The program over subsets takes 3^n steps for each way that it keeps. With retests and a test that
/// errs there are many ways, and else no more than there are people.
const MOST_PEOPLE: usize = 12;
const MOST_PEOPLE_WITH_MANY_WAYS: usize = 9;
const SETS_BETWEEN_POLLS: usize = 64;

#[derive(Clone, Copy)]
pub(super) enum Exact {
    HealthiestFirst,
    Subsets,
}

impl Exact {
    pub fn of(problem: &Problem) -> Option<Self> {
        if problem.is_week {
            return None;
        }
        let (model, slots) = (&problem.model, problem.slots_by_day[0].clone());
        let trades_off = problem.aim == Aim::MostWelfare && !model.is_perfect();
        let optional = slots.clone().filter(|&slot| problem.requirement_of(slot) == Requirement::Optional);
        let utilities: Vec<f64> = optional.map(|slot| problem.slot(slot).own.utility).collect();
        let most_people = match model.retests {
            Retests::All if !trades_off && utilities.windows(2).all(|pair| pair[0] == pair[1]) => {
                return Some(Self::HealthiestFirst);
            }
            Retests::All if trades_off => MOST_PEOPLE_WITH_MANY_WAYS,
            // There the parts trade welfare for reactions too.
            Retests::Split if trades_off => return None,
            _ => MOST_PEOPLE,
        };
        (slots.len() <= most_people).then_some(Self::Subsets)
    }

    /// Its pools have the parts with the fewest reactions. The requirements must fit the budget.
    pub fn solve(self, problem: &Problem, monitor: &mut Monitor) -> Result<Draft, Stopped> {
        Ok(vec![match self {
            Self::HealthiestFirst => healthiest_first(problem, monitor)?,
            Self::Subsets => best_of_subsets(problem, monitor)?,
        }])
    }
}

fn healthiest_first(problem: &Problem, monitor: &mut Monitor) -> Result<Vec<Vec<u32>>, Stopped> {
    let with = |requirement| {
        problem.slots_by_day[0].clone().filter(move |&slot| problem.requirement_of(slot) == requirement)
    };
    let optional: Vec<u32> = with(Requirement::Optional).collect();
    let pools_with = |count: usize| {
        let mut line: Vec<u32> =
            with(Requirement::Required).chain(optional[..count].iter().copied()).collect();
        line.sort_unstable();
        let mut pools = cut(problem, &line, Weights::FEWEST_REACTIONS, 0.0);
        pools.extend(with(Requirement::Alone).map(|slot| vec![slot]));
        pools
    };
    let (mut fitting, mut too_many) = (0, optional.len() + 1);
    while fitting + 1 < too_many {
        monitor.poll()?;
        let count = fitting.midpoint(too_many);
        let total: Figures =
            pools_with(count).iter().map(|pool| problem.figures(pool, Weights::FEWEST_REACTIONS)).sum();
        *(if problem.fits(total.reactions) { &mut fitting } else { &mut too_many }) = count;
    }
    Ok(pools_with(fitting))
}

/// One way to pool a set: the pool of its first member, and a way for the rest.
#[derive(Clone, Copy)]
struct Way {
    figures: Figures,
    pool: usize,
    rest: usize,
}

/// A set of people is a bit mask, whose lowest bit is slot 1.
fn best_of_subsets(problem: &Problem, monitor: &mut Monitor) -> Result<Vec<Vec<u32>>, Stopped> {
    let slots = problem.slots_by_day[0].clone();
    let members = |set: usize| slots.clone().filter(|slot| set >> (slot - 1) & 1 == 1).collect::<Vec<u32>>();
    let as_pool = |set: usize| {
        let pool = members(set);
        let has_loner = pool.iter().any(|&slot| problem.requirement_of(slot) == Requirement::Alone);
        let largest = if has_loner { 1 } else { problem.pool_size };
        (pool.len() <= largest).then(|| problem.figures(&pool, Weights::FEWEST_REACTIONS))
    };
    let as_pool: Vec<Option<Figures>> = (0..1 << slots.len()).map(as_pool).collect();
    // With retests and a perfect test, all ways differ in welfare only by rounding.
    let only_reactions_differ = problem.aim == Aim::FewestReactions
        || problem.model.is_perfect() && problem.model.retests != Retests::None;

    let mut ways = vec![vec![Way { figures: Figures::default(), pool: 0, rest: 0 }]];
    for set in 1..as_pool.len() {
        if set % SETS_BETWEEN_POLLS == 0 {
            monitor.advance(set as f64 / as_pool.len() as f64)?;
        }
        let others = set & (set - 1);
        let mut found = Vec::new();
        for left in std::iter::successors(Some(others), |&left| Some(left.checked_sub(1)? & others)) {
            let Some(own) = as_pool[set ^ left] else { continue };
            let joined =
                |(rest, way): (usize, &Way)| Way { figures: own + way.figures, pool: set ^ left, rest };
            found.extend(
                ways[left].iter().enumerate().map(joined).filter(|way| problem.fits(way.figures.reactions)),
            );
        }
        found.sort_by(|a, b| {
            a.figures
                .reactions
                .total_cmp(&b.figures.reactions)
                .then(b.figures.welfare.total_cmp(&a.figures.welfare))
        });
        found
            .dedup_by(|dearer, kept| only_reactions_differ || dearer.figures.welfare <= kept.figures.welfare);
        ways.push(found);
    }

    let is_required = |&slot: &u32| problem.requirement_of(slot) != Requirement::Optional;
    let required: usize = slots.clone().filter(is_required).map(|slot| 1 << (slot - 1)).sum();
    let allowed = ways.iter().enumerate().filter(|(set, _)| set & required == required);
    let best = allowed.filter_map(|(set, ways)| Some((set, *ways.last()?))).rev();
    let mut next = best.max_by(|a, b| a.1.figures.welfare.total_cmp(&b.1.figures.welfare));
    let mut pools = Vec::new();
    while let Some((set, way)) = next.filter(|(set, _)| *set != 0) {
        pools.push(members(way.pool));
        next = Some((set ^ way.pool, ways[set ^ way.pool][way.rest]));
    }
    Ok(pools)
}
