//! How alike answers are: within a cluster, and across the items of a scale.

use std::collections::BTreeMap;

use super::{Sample, Summary};
use crate::{Estimated, Reason};

/// The one-way ANOVA estimate for unequal clusters. It can be negative.
pub(crate) fn intracluster_correlation(sample: Sample, values: &[Option<f64>]) -> Estimated<f64> {
    let mut grouped: BTreeMap<usize, Vec<f64>> = BTreeMap::new();
    for (cluster, value) in sample.people.iter().filter_map(|&p| Some((sample.clusters[p], values[p]?))) {
        grouped.entry(cluster).or_default().push(value);
    }
    let clusters: Vec<Summary> = grouped.values().map(|values| Summary::of(values)).collect();
    let all = Summary::of(&grouped.into_values().flatten().collect::<Vec<_>>());
    if clusters.len() < 2 || clusters.len() == all.n {
        return Err(Reason::NoClustering);
    }
    all.if_varying().ok_or(Reason::NoVariation)?;

    let (n, k) = (all.n as f64, clusters.len() as f64);
    let squares_within: f64 = clusters.iter().map(Summary::squares).sum();
    let (between, within) = ((all.squares() - squares_within) / (k - 1.0), squares_within / (n - k));
    let size = (n - clusters.iter().map(|cluster| (cluster.n as f64).powi(2)).sum::<f64>() / n) / (k - 1.0);
    Ok((between - within) / (between + (size - 1.0) * within))
}

/// Over those who answered every item. Each item comes with whether it is reversed.
pub(crate) fn cronbach_alpha(items: &[(&[Option<f64>], bool)]) -> Estimated<f64> {
    let people = items.first().map_or(0, |(values, _)| values.len());
    let answers_of = |person: usize| -> Option<Vec<f64>> {
        items
            .iter()
            .map(|&(values, reversed)| values[person].map(|v| if reversed { -v } else { v }))
            .collect()
    };
    let complete: Vec<Vec<f64>> = (0..people).filter_map(answers_of).collect();
    if complete.len() < 2 {
        return Err(Reason::TooFewPeople { people: complete.len(), needed: 2 });
    }
    let totals = Summary::of(&complete.iter().map(|answers| answers.iter().sum()).collect::<Vec<f64>>());
    totals.if_varying().ok_or(Reason::NoVariation)?;
    let item = |index: usize| Summary::of(&complete.iter().map(|answers| answers[index]).collect::<Vec<_>>());
    let item_squares: f64 = (0..items.len()).map(|index| item(index).squares()).sum();
    let k = items.len() as f64;
    Ok(k / (k - 1.0) * (1.0 - item_squares / totals.squares()))
}
