//! Finds people whom a colleague could recognise in an export from their group, age and gender.

use std::collections::BTreeMap;

use super::variables::{CLUSTER, LATE};
use crate::{Dataset, Wave};

/// Values as the export has them, which only one person has together.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SingledOut {
    /// `None` among late enrollers, whose groups are not exported.
    pub cluster: Option<String>,
    pub age: Option<String>,
    pub gender: Option<String>,
}

pub(super) fn unique_combinations(data: &Dataset) -> Vec<SingledOut> {
    let [clusters, late, ages, genders] = [CLUSTER, LATE, "age", "gender"].map(|name| {
        let values = data.column(name).or_else(|| data.column(&Wave::Baseline.column(name)));
        values.map_or_else(|| vec![None; data.people()], |values| values.as_texts().into_owned())
    });
    let mut counts: BTreeMap<SingledOut, usize> = BTreeMap::new();
    for (((cluster, late), age), gender) in clusters.into_iter().zip(late).zip(ages).zip(genders) {
        let cluster = cluster.filter(|_| late.as_deref() != Some("1"));
        *counts.entry(SingledOut { cluster, age, gender }).or_default() += 1;
    }
    counts.into_iter().filter(|&(_, count)| count == 1).map(|(combination, _)| combination).collect()
}
