//! Seeded labs and people, and the checks that every answer must pass.

use poolwise_solver::{Assay, Harm, Person, Pool, Requirement, Retests, Testing};

use super::outcomes::{Lab, Parts, Played, partitions};
use crate::cases::Draw;

pub const RULES: [Retests; 3] = [Retests::None, Retests::All, Retests::Split];

/// The seeds go through every rule, with a perfect test and with three that err.
pub fn testing(seed: u64) -> Testing {
    let assays = [(1.0, 1.0, 0.0), (0.95, 0.995, 0.02), (0.8, 0.9, 0.0), (0.9, 1.0, 0.1)];
    let (sensitivity, specificity, dilution) = assays[seed as usize / 3 % 4];
    let mut testing = Testing::default().with_retests(RULES[seed as usize % 3]);
    testing.assay = Assay::new(sensitivity, specificity, dilution).unwrap();
    testing.harm = Harm::new([20.0, 0.0, 3.0, 3.0, 3.0][seed as usize % 5]).unwrap();
    testing
}

/// In half of the cases, some people are required or tested alone.
pub fn people(draw: &mut Draw, count: usize) -> Vec<Person> {
    let (family, has_requirements) = ([0, 2, 2, 3, 4, 5, 8, 9][draw.up_to(7)], draw.up_to(1) == 0);
    let mut person = || {
        let (utility, p_healthy) = draw.person(family);
        let requirement = match draw.up_to(7) {
            0 | 1 if has_requirements => Requirement::Required,
            2 if has_requirements => Requirement::Alone,
            _ => Requirement::Optional,
        };
        Person::new(utility, p_healthy).unwrap().with_requirement(requirement)
    };
    (0..count).map(|_| person()).collect()
}

pub fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * (1.0 + a.abs().max(b.abs()))
}

/// Plays a pool, and checks that its figures are those of the play.
pub fn checked(lab: &Lab, people: &[Person], pool: &Pool) -> Played {
    let mut in_parts = pool.parts.concat();
    in_parts.sort_unstable();
    let mut members = pool.members.clone();
    members.sort_unstable();
    assert_eq!(in_parts, if lab.testing.retests == Retests::Split { members } else { vec![] });

    let singles: Parts = pool.members.iter().map(|&member| vec![member]).collect();
    let played = lab.play(people, if pool.parts.is_empty() { &singles } else { &pool.parts });
    let ours =
        [pool.welfare, pool.expected_cleared(), pool.expected_infected_cleared(), pool.expected_reactions()];
    let truly = [played.welfare, played.cleared, played.infected_cleared, played.mean_reactions()];
    assert!(ours.into_iter().zip(truly).all(|(a, b)| is_near(a, b)), "{ours:?} {truly:?} {:?}", lab.testing);
    played
}

/// One way to test a set of people on one day.
#[derive(Clone, Copy)]
pub struct Way {
    pub pools: usize,
    pub welfare: f64,
    pub reactions: f64,
}

/// For each set of people, as a bit mask, every way to test just them.
pub fn ways_by_set(lab: &Lab, people: &[Person], pool_size: usize) -> Vec<Vec<Way>> {
    let members = |set: usize| (0..people.len()).filter(|person| set >> person & 1 == 1).collect::<Vec<_>>();
    let as_pool = |set: usize| {
        let members = members(set);
        let has_loner = members.iter().any(|&member| people[member].requirement() == Requirement::Alone);
        if members.is_empty() || members.len() > if has_loner { 1 } else { pool_size } {
            return Vec::new();
        }
        let plays = lab.ways_to_pool(&members).into_iter().map(|parts| lab.play(people, &parts));
        plays.map(|played| (played.welfare, played.mean_reactions())).collect()
    };
    let as_pool: Vec<Vec<(f64, f64)>> = (0..1 << people.len()).map(as_pool).collect();
    let of_partition = |groups: Parts| {
        groups.iter().fold(vec![Way { pools: groups.len(), welfare: 0.0, reactions: 0.0 }], |ways, group| {
            let own = &as_pool[group.iter().map(|member| 1 << member).sum::<usize>()];
            let with = |way: Way| {
                own.iter().map(move |&(w, r)| Way {
                    welfare: way.welfare + w,
                    reactions: way.reactions + r,
                    ..way
                })
            };
            ways.into_iter().flat_map(with).collect()
        })
    };
    (0..as_pool.len())
        .map(|set| partitions(&members(set)).into_iter().flat_map(of_partition).collect())
        .collect()
}

pub fn required_set(people: &[Person]) -> usize {
    (0..people.len()).filter(|&at| people[at].requirement() != Requirement::Optional).map(|at| 1 << at).sum()
}
