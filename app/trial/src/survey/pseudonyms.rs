//! Numbers for people and clusters that say nothing of who they are.

use std::collections::BTreeMap;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_pcg::Pcg64;

use super::Participant;

pub(super) struct Row<'a> {
    pub id: String,
    pub cluster: String,
    pub person: &'a Participant,
}

/// The rows are shuffled too, as their order would give away the order of enrolment.
pub(super) fn shuffle(participants: &[Participant], seed: u64) -> Vec<Row<'_>> {
    let mut people: Vec<&Participant> = participants.iter().collect();
    people.shuffle(&mut Pcg64::seed_from_u64(seed));
    let digits = people.len().to_string().len();
    let mut groups: BTreeMap<&String, usize> = BTreeMap::new();
    let mut clusters = 0;
    let mut rows = Vec::new();
    for (id, person) in (1..).zip(people) {
        let next = clusters + 1;
        let cluster = person.group.as_ref().map_or(next, |group| *groups.entry(group).or_insert(next));
        clusters = clusters.max(cluster);
        rows.push(Row { id: format!("p{id:0digits$}"), cluster: format!("c{cluster:0digits$}"), person });
    }
    rows
}
