//! An analysis as one long list of named numbers, for scripts.

use serde::Serialize;
use tables::{CsvWriter, Field};

use super::{Analysis, Model, Models, OutcomeAnalysis};
use crate::{Arm, ByArm, ByWave, Estimated, Inference, LogOdds, Summary, Wave};

/// `outcome` is empty for what concerns the whole trial.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Figure {
    pub outcome: String,
    pub analysis: String,
    pub term: String,
    pub value: f64,
}

/// Figures that are missing, and why. `term` is empty if the whole analysis is.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Gap {
    pub outcome: String,
    pub analysis: String,
    pub term: String,
    pub reason: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Figures {
    pub results: Vec<Figure>,
    pub not_estimated: Vec<Gap>,
}

impl Analysis {
    pub fn figures(&self) -> Figures {
        let mut figures = Figures::default();
        self.outcomes.iter().for_each(|outcome| figures.add_outcome(outcome));
        figures.at("", "attrition").log_odds(&self.attrition);
        let counts = &self.participation;
        figures.at("", "assigned").counts(counts.assigned);
        figures.at("", "clusters").counts(counts.clusters);
        figures.at("", "late").counts(counts.late);
        figures.at("", "followed_up").counts(counts.followed_up);
        figures.at("", "analysed").counts(counts.analysed);
        let mut power = figures.at("", "power");
        if let Some(detectable) = power.estimated("", &self.detectable) {
            power.put([
                ("detectable", detectable.effect),
                ("design_effect", detectable.sizing.design_effect()),
            ]);
            power.put([("detectable_clustered", detectable.clustered_effect)]);
        }
        for (scale, alphas) in &self.reliability {
            figures.at(scale, "alpha").waves(alphas);
        }
        for row in &self.balance {
            let name = row.category.as_ref().map_or(row.column.clone(), |of| format!("{}={of}", row.column));
            let mut place = figures.at(&name, "balance");
            place.summaries(&row.arms);
            if let Some(difference) = place.estimated("p", &row.difference) {
                place.put([("standardised_difference", difference.standardised), ("p", difference.p)]);
            }
        }
        figures
    }
}

impl Figures {
    /// The results, under the header `outcome,analysis,term,value`.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut csv = CsvWriter::plain();
        csv.row(["outcome", "analysis", "term", "value"].map(Field::text));
        for Figure { outcome, analysis, term, value } in &self.results {
            csv.row([Field::text(outcome), Field::text(analysis), Field::text(term), Field::number(*value)]);
        }
        csv.finish()
    }

    fn add_outcome(&mut self, outcome: &OutcomeAnalysis) {
        let name = &outcome.name;
        self.add_models(name, "", &outcome.everyone);
        for (model, p) in Model::ALL.into_iter().filter_map(|model| Some((model, outcome.adjusted_p(model)?)))
        {
            self.at(name, model.code()).put([("p_holm", p.holm), ("p_bh", p.benjamini_hochberg)]);
        }
        let mut place = self.at(name, "tost");
        if let Some(tost) = place.estimated("", &outcome.tost) {
            let interval = tost.inference.interval_90;
            place.put([
                ("difference", tost.difference),
                ("ci90_lower", interval.low),
                ("ci90_upper", interval.high),
            ]);
            place.put([
                ("margin", tost.margin),
                ("p_equivalence", tost.p_equivalence),
                ("p_difference", tost.inference.p),
            ]);
        }
        let mut place = self.at(name, "lee");
        if let Some(lee) = place.estimated("", &outcome.lee) {
            place.put([("lower", lee.bounds.low), ("upper", lee.bounds.high), ("trimmed", lee.trimmed)]);
            if let Some(interval) = place.estimated("ci", &lee.interval_95) {
                place.put([("ci_lower", interval.low), ("ci_upper", interval.high)]);
            }
        }
        if let Some(ordered) = &outcome.ordered_logit {
            self.at(name, "ordered_logit").log_odds(ordered);
        }
        if let Some(models) = &outcome.without_late {
            self.add_models(name, "_without_late", models);
        }
        for wave in Wave::ALL {
            self.at(name, wave.code()).summaries(outcome.summaries.get(wave));
        }
    }

    fn add_models(&mut self, outcome: &str, suffix: &str, models: &Models) {
        for model in Model::ALL {
            let analysis = format!("{}{suffix}", model.code());
            let mut place = self.at(outcome, &analysis);
            if let Some(effect) = place.estimated("", models.get(model)) {
                place.put([("n", effect.n as f64), ("estimate", effect.estimate)]);
                place.inference("hc1", &effect.hc1);
                if let Some(cr2) = place.estimated("cr2", &effect.cr2) {
                    place.inference("cr2", cr2);
                }
            }
        }
        self.at(outcome, &format!("icc{suffix}")).waves(&models.icc);
    }

    fn at<'a>(&'a mut self, outcome: &'a str, analysis: &'a str) -> Place<'a> {
        Place { figures: self, outcome, analysis }
    }
}

/// Adds the terms of one analysis of one outcome.
struct Place<'a> {
    figures: &'a mut Figures,
    outcome: &'a str,
    analysis: &'a str,
}

impl Place<'_> {
    fn put(&mut self, terms: impl IntoIterator<Item = (impl Into<String>, f64)>) {
        for (term, value) in terms {
            let (outcome, analysis) = (self.outcome.to_owned(), self.analysis.to_owned());
            self.figures.results.push(Figure { outcome, analysis, term: term.into(), value });
        }
    }

    /// Gives the result, or notes why there is none.
    fn estimated<'r, T>(&mut self, term: &str, result: &'r Estimated<T>) -> Option<&'r T> {
        if let Err(reason) = result {
            let (outcome, analysis) = (self.outcome.to_owned(), self.analysis.to_owned());
            self.figures.not_estimated.push(Gap {
                outcome,
                analysis,
                term: term.into(),
                reason: reason.to_string(),
            });
        }
        result.as_ref().ok()
    }

    fn inference(&mut self, errors: &str, inference: &Inference) {
        let Inference { se, df, p, interval_95, .. } = *inference;
        let terms =
            [("se", se), ("df", df), ("p", p), ("ci_lower", interval_95.low), ("ci_upper", interval_95.high)];
        self.put(terms.map(|(term, value)| (format!("{term}_{errors}"), value)));
    }

    fn log_odds(&mut self, result: &Estimated<LogOdds>) {
        if let Some(odds) = self.estimated("", result) {
            self.put([("n", odds.n as f64), ("estimate", odds.estimate), ("se", odds.se), ("p", odds.p)]);
        }
    }

    fn waves(&mut self, values: &ByWave<Estimated<f64>>) {
        for wave in Wave::ALL {
            let value = self.estimated(wave.code(), values.get(wave));
            self.put(value.map(|&value| (wave.code(), value)));
        }
    }

    fn counts(&mut self, counts: ByArm<usize>) {
        self.put(Arm::ALL.map(|arm| (arm.code(), *counts.get(arm) as f64)));
    }

    fn summaries(&mut self, arms: &ByArm<Summary>) {
        for arm in Arm::ALL {
            let Summary { n, mean, sd } = *arms.get(arm);
            let terms = [("n", Some(n as f64)), ("mean", mean), ("sd", sd)];
            self.put(terms.into_iter().filter_map(|(term, value)| Some((format!("{term}_{arm}"), value?))));
        }
    }
}
