//! The headline's figures in words, which depend on how the lab tests.

use protocol::Language;
use solver::{Assay, Retests};
use words::{numbers, say};

use crate::allocation::{WIDE_GAP, gain_over_greedy, proof};
use crate::state::Answer;

/// A figure whose very name depends on the question.
pub struct Named {
    pub name: String,
    pub value: String,
    pub meaning: String,
}

fn has_retests(answer: &Answer) -> bool {
    answer.question.testing.retests != Retests::None
}

fn errs(answer: &Answer) -> bool {
    answer.question.testing.assay != Assay::PERFECT
}

pub fn tested(language: Language, answer: &Answer) -> String {
    say!(
        language,
        planner.tested,
        tested = numbers::count(answer.solution.people_tested()),
        people = numbers::count(answer.people.roster.people.len())
    )
}

pub fn reactions(_: Language, answer: &Answer) -> String {
    match has_retests(answer) {
        true => format!("{:.1}", answer.solution.expected_reactions()),
        false => numbers::count(answer.solution.pools.len()),
    }
}

pub fn reactions_meaning(language: Language, answer: &Answer) -> String {
    let tests = numbers::count(answer.question.limits.tests());
    match has_retests(answer) {
        true => say!(language, planner.reactions_with_retests, tests),
        false => say!(language, planner.reactions_without_retests, tests),
    }
}

/// Only what is certain shows as 0% or 100%.
pub fn chance(chance: f64) -> String {
    match chance {
        0.0 => numbers::percent(0.0, 0),
        ..0.005 => format!("<{}", numbers::percent(0.01, 0)),
        0.995.. => format!(">{}", numbers::percent(0.99, 0)),
        _ => numbers::percent(chance, 0),
    }
}

pub fn overspending_meaning(language: Language, answer: &Answer) -> String {
    match has_retests(answer) {
        true => say!(language, planner.overspending_with_retests, most = numbers::count(answer.spread.p95)),
        false => say!(language, planner.overspending_without_retests),
    }
}

pub fn welfare_meaning(language: Language, answer: &Answer) -> String {
    match errs(answer) {
        true => say!(language, planner.welfare_with_harm, harm = answer.question.testing.harm.get()),
        false => say!(language, planner.welfare_meaning),
    }
}

/// What is proven of the answer.
pub fn proven(language: Language, answer: &Answer) -> Named {
    let solution = &answer.solution;
    if answer.question.test_everyone && has_retests(answer) {
        let (value, meaning) = match solution.has_fewest_reactions {
            true => (say!(language, planner.proven), say!(language, planner.fewest_proven)),
            false => (say!(language, planner.not_proven), say!(language, planner.fewest_found)),
        };
        return Named { name: say!(language, planner.fewest), value, meaning };
    }
    let (value, meaning) = match proof(answer.question.testing, solution.gap(), solution.upper_bound) {
        Some((gap, _)) if gap > WIDE_GAP => {
            (numbers::percent_rounded_up(gap), say!(language, planner.gap_is_wide))
        }
        Some((gap, _)) => (numbers::percent_rounded_up(gap), say!(language, planner.gap_meaning)),
        None => ("–".into(), say!(language, planner.no_gap)),
    };
    Named { name: say!(language, planner.gap), value, meaning }
}

/// The figure that tells most about this way of testing.
pub fn aside(language: Language, answer: &Answer) -> Named {
    let solution = &answer.solution;
    if errs(answer) {
        let value = numbers::decimal(solution.expected_infected_cleared());
        return Named {
            name: say!(language, what_if.infected_admitted),
            value,
            meaning: say!(language, planner.infected_meaning),
        };
    }
    match gain_over_greedy(solution) {
        Some(gain) => Named {
            name: say!(language, planner.gain),
            value: format!("{:+.2}%", gain * 100.0),
            meaning: say!(language, planner.gain_meaning),
        },
        None => Named {
            name: say!(language, planner.per_reaction),
            value: numbers::decimal(solution.expected_cleared() / solution.expected_reactions().max(1.0)),
            meaning: say!(language, planner.per_reaction_meaning),
        },
    }
}
