//! From answers to a utility.
//!
//! An answer gives 1 to 5 points. An item is the mean of its answered questions, a component the
//! mean of its answered items, and the utility the weighted sum of the four components.

use std::collections::BTreeMap;

use super::{Answers, Component, Question, Survey};
use crate::setting::settings;

/// One person's answered items. A declined item has no points.
#[derive(Clone, Debug, Default)]
pub struct Profile(BTreeMap<(Component, String), Option<f64>>);

impl Survey {
    /// The questions that make up an item, each with whether it is reversed.
    pub fn item(&self, name: &str) -> Vec<(&Question, bool)> {
        let members = self.questions().filter(|question| question.item.as_deref() == Some(name));
        members.map(|question| (question, question.reversed)).collect()
    }

    pub fn profile(&self, answers: &Answers) -> Profile {
        let mut items: BTreeMap<(Component, String), Vec<f64>> = BTreeMap::new();
        for question in self.questions() {
            if let (Some(component), Some(answer)) = (question.component, answers.get(&question.key)) {
                let item = question.item.as_ref().unwrap_or(&question.key).clone();
                items.entry((component, item)).or_default().extend(points(question, answer));
            }
        }
        Profile(items.into_iter().map(|(item, points)| (item, mean(points))).collect())
    }
}

fn points(question: &Question, answer: &str) -> Option<f64> {
    if question.choices.iter().any(|choice| choice.declines && choice.value == answer) {
        return None;
    }
    let points = question.points?.of(answer.parse().ok()?);
    Some(if question.reversed { 6.0 - points } else { points })
}

settings! {
    pub struct Scoring {
        /// In the order of [`Component::ALL`].
        weights: [f64; 4] = [0.25; 4] => Weights, label admin.weights;
        /// A declined item or an empty component counts as the population's mean, not as 0.
        impute: bool = false => Switch, label admin.impute, hint admin.impute_hint;
    }
}

impl Scoring {
    /// Everyone's utility. It takes the whole population because of the means.
    pub fn utilities(&self, people: &[Profile]) -> Vec<f64> {
        let item_means = item_means(people);
        let mut utilities = vec![0.0; people.len()];
        for (component, weight) in Component::ALL.into_iter().zip(self.weights) {
            let score = |profile: &Profile| {
                let items = profile.0.iter().filter(|((of, _), _)| *of == component);
                mean(items.filter_map(|(item, points)| match points {
                    None if self.impute => item_means.get(item).copied(),
                    points => Some(points.unwrap_or(0.0)),
                }))
            };
            let scores: Vec<Option<f64>> = people.iter().map(score).collect();
            let if_empty = mean(scores.iter().flatten().copied()).filter(|_| self.impute).unwrap_or(0.0);
            for (utility, score) in utilities.iter_mut().zip(scores) {
                *utility += weight * score.unwrap_or(if_empty);
            }
        }
        utilities
    }
}

fn item_means(people: &[Profile]) -> BTreeMap<&(Component, String), f64> {
    let mut given: BTreeMap<_, Vec<f64>> = BTreeMap::new();
    for (item, points) in people.iter().flat_map(|profile| &profile.0) {
        given.entry(item).or_default().extend(*points);
    }
    given.into_iter().filter_map(|(item, points)| Some((item, mean(points)?))).collect()
}

fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}
