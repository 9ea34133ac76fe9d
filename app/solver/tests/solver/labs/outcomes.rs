//! The lab played from its description: every set of infected people, and every result of every test.

use std::collections::BTreeMap;

use poolwise_solver::{Person, Retests, Testing};

/// A pool as its parts. Where the lab does not split, each part is one person.
pub type Parts = Vec<Vec<usize>>;

#[derive(Debug, Clone, Default)]
pub struct Played {
    pub welfare: f64,
    pub cleared: f64,
    pub infected_cleared: f64,
    /// The probability of each number.
    pub reactions: BTreeMap<usize, f64>,
}

impl Played {
    pub fn mean_reactions(&self) -> f64 {
        self.reactions.iter().map(|(&count, p)| count as f64 * p).sum()
    }

    pub fn of_nothing() -> Self {
        Self { reactions: [(0, 1.0)].into(), ..Self::default() }
    }

    /// With other pools, which are independent of these.
    pub fn and(self, other: Self) -> Self {
        let mut reactions = BTreeMap::new();
        for (a, p) in &self.reactions {
            other.reactions.iter().for_each(|(b, q)| *reactions.entry(a + b).or_default() += p * q);
        }
        Self {
            welfare: self.welfare + other.welfare,
            cleared: self.cleared + other.cleared,
            infected_cleared: self.infected_cleared + other.infected_cleared,
            reactions,
        }
    }
}

pub struct Lab {
    pub testing: Testing,
    pub mean_utility: f64,
}

impl Lab {
    pub fn new(testing: Testing, people: &[Person]) -> Self {
        let mean_utility = people.iter().map(Person::utility).sum::<f64>() / people.len().max(1) as f64;
        Self { testing, mean_utility }
    }

    pub fn play(&self, people: &[Person], parts: &Parts) -> Played {
        let members = parts.concat();
        let mut played = Played::default();
        for set in 0..1usize << members.len() {
            let infected: Vec<usize> =
                (0..members.len()).filter(|at| set >> at & 1 == 1).map(|at| members[at]).collect();
            let chance = |person: &usize| {
                let p_healthy = people[*person].p_healthy();
                if infected.contains(person) { 1.0 - p_healthy } else { p_healthy }
            };
            let next = if members.len() == 1 || self.testing.retests == Retests::None {
                vec![]
            } else {
                parts.clone()
            };
            let day = Day { lab: self, people, infected: &infected };
            day.run(vec![(members.clone(), next)], members.iter().map(chance).product(), 0, &mut played);
        }
        played
    }

    /// Every way to cut these people into a pool that the lab can run.
    pub fn ways_to_pool(&self, members: &[usize]) -> Vec<Parts> {
        let singles = members.iter().map(|&member| vec![member]).collect();
        if self.testing.retests != Retests::Split || members.len() == 1 {
            return vec![singles];
        }
        partitions(members).into_iter().filter(|parts| parts.len() > 1).collect()
    }
}

struct Day<'a> {
    lab: &'a Lab,
    people: &'a [Person],
    infected: &'a [usize],
}

impl Day<'_> {
    /// `waiting` has each test still to run, with those that follow if it is positive.
    fn run(&self, mut waiting: Vec<(Vec<usize>, Parts)>, chance: f64, reactions: usize, played: &mut Played) {
        if chance == 0.0 {
            return;
        }
        let Some((group, next)) = waiting.pop() else {
            *played.reactions.entry(reactions).or_default() += chance;
            return;
        };
        let assay = self.lab.testing.assay;
        let has_infection = group.iter().any(|member| self.infected.contains(member));
        let sensitivity = assay.sensitivity(1) - assay.loss_per_doubling() * (group.len() as f64).log2();
        let p_positive = if has_infection { sensitivity } else { 1.0 - assay.specificity() };

        let negative = chance * (1.0 - p_positive);
        for member in &group {
            played.cleared += negative;
            if self.infected.contains(member) {
                played.infected_cleared += negative;
                played.welfare -= negative * self.lab.testing.harm.get() * self.lab.mean_utility;
            } else {
                played.welfare += negative * self.people[*member].utility();
            }
        }
        self.run(waiting.clone(), negative, reactions + 1, played);

        for part in next {
            let singles = part.iter().filter(|_| part.len() > 1).map(|&member| vec![member]).collect();
            waiting.push((part, singles));
        }
        self.run(waiting, chance * p_positive, reactions + 1, played);
    }
}

/// Every way to divide some people into groups.
pub fn partitions(people: &[usize]) -> Vec<Parts> {
    let Some((&first, others)) = people.split_first() else { return vec![vec![]] };
    let mut all = Vec::new();
    for groups in partitions(others) {
        for joined in 0..groups.len() {
            let mut with_first = groups.clone();
            with_first[joined].push(first);
            all.push(with_first);
        }
        all.push([groups, vec![vec![first]]].concat());
    }
    all
}
