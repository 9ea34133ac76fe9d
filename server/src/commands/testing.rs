//! How the lab tests: the flags that say so, and what they add to a result.

use anyhow::Result;
use clap::{Args, ValueEnum};
use planner::allocation::Spread;
use serde::Serialize;
use solver::{Assay, Harm, Pool, Population, Testing};

use super::pools::Figure;

#[derive(Args)]
#[command(next_help_heading = "The lab")]
pub struct LabFlags {
    /// What follows a positive pool. With retests, --tests is a budget of expected reactions
    #[arg(long, value_enum, default_value = "none")]
    retests: Retests,

    /// How often a test finds one person's infection, such as 95% or 0.95 [default: 100%]
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true, value_parser = share)]
    sensitivity: Option<f64>,

    /// How often a test of healthy people is negative [default: 100%]
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true, value_parser = share)]
    specificity: Option<f64>,

    /// What each doubling of a pool takes off the sensitivity [default: 0%]
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true, value_parser = share)]
    dilution: Option<f64>,

    /// Clearing one infected person undoes the good of clearing this many of mean utility [default: 20]
    #[arg(long, value_name = "H", allow_negative_numbers = true)]
    harm: Option<f64>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Retests {
    /// Nothing: it clears nobody
    None,
    /// Each member is tested alone
    All,
    /// Its parts are tested, and then each member of a positive part
    Split,
}

impl LabFlags {
    pub fn testing(&self) -> Result<Testing> {
        let mut testing = Testing::default().with_retests(match self.retests {
            Retests::None => solver::Retests::None,
            Retests::All => solver::Retests::All,
            Retests::Split => solver::Retests::Split,
        });
        let (sensitivity, specificity) = (self.sensitivity.unwrap_or(1.0), self.specificity.unwrap_or(1.0));
        testing.assay = Assay::new(sensitivity, specificity, self.dilution.unwrap_or(0.0))?;
        testing.harm = self.harm.map_or(Ok(testing.harm), Harm::new)?;
        if self.harm.is_some() && !can_miss(testing) {
            eprintln!("note: --harm has no effect without --sensitivity below 100% or --dilution.");
        }
        Ok(testing)
    }
}

fn can_miss(testing: Testing) -> bool {
    testing.assay.sensitivity(2) < 1.0
}

/// A fraction, or a percentage with its sign.
pub fn share(text: &str) -> Result<f64, String> {
    let text = text.trim().replace(',', ".");
    let number = match text.strip_suffix('%') {
        // Moving the point in the text gives the very number that the fraction would.
        Some(percent) => format!("{}e-2", percent.trim_end()).parse(),
        None => text.parse(),
    };
    match number {
        Ok(share @ 0.0..=1.0) => Ok(f64::abs(share)),
        Ok(1.0..=100.0) if !text.ends_with('%') => {
            Err(format!("{text} is above 1. For a percentage, write {text}%"))
        }
        _ => Err("give a percentage from 0% to 100%, or a fraction from 0 to 1".into()),
    }
}

/// What some pools take and whom they clear wrongly, beside the lab's figures.
#[derive(Serialize)]
pub struct LabReport {
    retests: solver::Retests,
    expected_reactions: f64,
    reactions_p95: usize,
    /// Of taking more reactions than the budget, where there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    p_overspending: Option<f64>,
    sensitivity: f64,
    specificity: f64,
    dilution: f64,
    harm: f64,
    expected_infected_cleared: f64,
    #[serde(skip)]
    testing: Testing,
    #[serde(skip)]
    budget: Option<usize>,
}

impl LabReport {
    pub fn new<'a>(
        population: &Population,
        pools: impl Iterator<Item = &'a Pool> + Clone,
        testing: Testing,
        budget: Option<usize>,
    ) -> Self {
        let total = |figure: fn(&Pool) -> f64| pools.clone().map(figure).fold(0.0, |sum, term| sum + term);
        let spread = Spread::of(population, pools.clone(), testing, budget.unwrap_or(usize::MAX));
        Self {
            retests: testing.retests,
            expected_reactions: total(Pool::expected_reactions),
            reactions_p95: spread.p95,
            p_overspending: budget.map(|_| spread.p_overspending),
            sensitivity: testing.assay.sensitivity(1),
            specificity: testing.assay.specificity(),
            dilution: testing.assay.loss_per_doubling(),
            harm: testing.harm.get(),
            expected_infected_cleared: total(Pool::expected_infected_cleared),
            testing,
            budget,
        }
    }

    fn has_retests(&self) -> bool {
        self.retests != solver::Retests::None
    }

    /// The tests used, or with retests the pools and their reactions. `detail` follows the count.
    pub fn test_figures(&self, pools: usize, detail: &str) -> Vec<Figure> {
        let of_budget = self.budget.map_or(String::new(), |budget| format!(" of {budget}"));
        if !self.has_retests() {
            return vec![("Tests used", format!("{pools}{of_budget}{detail}"))];
        }
        let (expected, most) = (self.expected_reactions, self.reactions_p95);
        let mut figures = vec![
            ("Pools", format!("{pools}{detail}")),
            ("Reactions expected", format!("{expected:.2}{of_budget} (at most {most}, 19 times in 20)")),
        ];
        figures.extend(
            self.p_overspending.map(|chance| ("Chance of overspending", format!("{:.1}%", chance * 100.0))),
        );
        figures
    }

    /// The infected people who are cleared, if there can be any, and the welfare.
    pub fn welfare_figures(&self, welfare: f64) -> Vec<Figure> {
        if !can_miss(self.testing) {
            return vec![(
                "Welfare",
                format!("{welfare:.4} (the people cleared, each counted by their utility)"),
            )];
        }
        let meaning = "the healthy people cleared, each counted by their utility, less the harm";
        let harm = format!("each does the harm of {} people of mean utility", self.harm);
        vec![
            ("Infected among them", format!("{:.3} ({harm})", self.expected_infected_cleared)),
            ("Welfare", format!("{welfare:.4} ({meaning})")),
        ]
    }
}
