//! Seeded random weeks, their optimum by brute force, and the checks that every plan must pass.

use std::collections::BTreeMap;

use poolwise_solver::{Candidate, LabDay, Limits, Options, Person, Plan, Week, plan};

use crate::brute_force::{pools_within, welfare};
use crate::cases::{Draw, is_close};

#[derive(Debug, Clone)]
pub struct WeekCase {
    pub days: Vec<LabDay>,
    pub people: Vec<Person>,
    pub tokens: Vec<Vec<f64>>,
    /// Pairs of a day and a person.
    pub excluded: Vec<(usize, usize)>,
    pub kept: Vec<Vec<Vec<usize>>>,
    pub limits: Limits,
    pub options: Options,
}

impl WeekCase {
    pub fn random(seed: u64, most_people: usize) -> Self {
        let mut draw = Draw::new(seed);
        let (count, day_count) = (draw.up_to(most_people).max(draw.up_to(most_people)), 1 + draw.up_to(4));
        let mut offset = 0;
        let mut day = |_| {
            offset += if draw.up_to(4) == 0 { 2 } else { 1 };
            let max_tests = draw.up_to(2 + count / 4).max(draw.up_to(1));
            LabDay {
                offset,
                min_tests: if seed.is_multiple_of(3) { draw.up_to(max_tests) } else { 0 },
                max_tests,
            }
        };
        let days: Vec<LabDay> = (0..day_count).map(&mut day).collect();
        let people = (0..count).map(|_| draw.person(seed % 10)).map(|(u, q)| Person::new(u, q).unwrap());
        let people: Vec<Person> = people.collect();
        let tokens = (0..count).map(|_| (0..day_count).map(|_| draw.up_to(3) as f64).collect()).collect();
        let pairs = (0..day_count).flat_map(|day| (0..count).map(move |person| (day, person)));
        let excluded = pairs.filter(|_| draw.up_to(9) == 0).collect();
        let mut kept = vec![Vec::new(); day_count];
        if seed % 4 == 1 && count > 0 {
            kept[draw.up_to(day_count - 1)].push((draw.up_to(count - 1)..count).rev().take(3).collect());
        }
        let tests = days.iter().map(|day| day.min_tests).sum::<usize>() + draw.up_to(3 + count / 2);
        let limits = Limits::new(tests, 1 + draw.up_to(4)).unwrap();
        let mut options = Options::default();
        options.seed = seed;
        Self { days, people, tokens, excluded, kept, limits, options }
    }

    pub fn week(&self) -> Week {
        let candidate = |(&person, tokens): (&Person, &Vec<f64>)| Candidate::new(person, tokens).unwrap();
        let mut candidates: Vec<Candidate> = self.people.iter().zip(&self.tokens).map(candidate).collect();
        self.excluded.iter().for_each(|&(day, person)| candidates[person].exclude(day));
        let mut week = Week::new(self.days.clone(), candidates).unwrap();
        for (day, pools) in self.kept.iter().enumerate() {
            pools.iter().for_each(|members| week.keep(day, members.clone()).unwrap());
        }
        week
    }

    pub fn solve(&self) -> Plan {
        let plan = plan(&self.week(), self.limits, &self.options).unwrap();
        self.check(&plan);
        assert!(!plan.stopped_early);
        plan
    }

    /// Everyone, with their utility on a day.
    pub fn people_on(&self, day: usize) -> Vec<Person> {
        let on_day = |(person, tokens): (&Person, &Vec<f64>)| {
            let placed: f64 = tokens.iter().sum();
            let share = if placed == 0.0 { 1.0 / tokens.len() as f64 } else { tokens[day] / placed };
            Person::new(person.utility() * share, person.p_healthy()).unwrap()
        };
        self.people.iter().zip(&self.tokens).map(on_day).collect()
    }

    pub fn are_near(&self, a: usize, b: usize) -> bool {
        self.days[a].offset.abs_diff(self.days[b].offset) <= 1
    }

    pub fn is_open_to(&self, day: usize, person: usize) -> bool {
        let figures = self.people_on(day)[person];
        let is_kept = |other: usize| self.kept[other].iter().any(|pool| pool.contains(&person));
        figures.utility() * figures.p_healthy() > 0.0
            && !self.excluded.contains(&(day, person))
            && !(0..self.days.len()).any(|other| self.are_near(day, other) && is_kept(other))
    }

    pub fn new_tests(&self) -> usize {
        self.limits.tests().saturating_sub(self.kept.iter().map(Vec::len).sum())
    }

    pub fn room_on(&self, day: usize) -> usize {
        self.days[day].max_tests.saturating_sub(self.kept[day].len())
    }

    /// Checks every rule but the minimums, and that the figures follow from the pools.
    pub fn check(&self, plan: &Plan) {
        assert_eq!(plan.days.len(), self.days.len());
        let (mut tested, mut total, mut new_tests) = (Vec::new(), 0.0, 0);
        for (day, pools) in plan.days.iter().enumerate() {
            let people = self.people_on(day);
            let (kept, new) = pools.split_at(self.kept[day].len());
            assert!(kept.iter().map(|pool| &pool.members).eq(&self.kept[day]), "{self:?}");
            assert!(new.len() <= self.room_on(day), "{self:?}");
            new_tests += new.len();
            for pool in new {
                assert!((1..=self.limits.pool_size()).contains(&pool.members.len()), "{self:?}");
                for &person in &pool.members {
                    let is_clash =
                        |&(other, who): &(usize, usize)| who == person && self.are_near(day, other);
                    assert!(self.is_open_to(day, person) && !tested.iter().any(is_clash), "{self:?}");
                    tested.push((day, person));
                }
            }
            for pool in pools {
                let set = pool.members.iter().map(|member| 1 << member).sum();
                assert!((pool.welfare - welfare(&people, set)).abs() <= 1e-11 * pool.welfare + 1e-300);
                total += pool.welfare;
            }
        }
        assert!(new_tests <= self.new_tests(), "{self:?}");
        assert!(is_close(plan.welfare, total) && plan.welfare >= plan.greedy_welfare, "{self:?}");
        assert!(plan.upper_bound.is_finite() && (0.0..=1.0).contains(&plan.gap()), "{self:?}");
    }

    /// How far each day's minimum is met with these numbers of new tests.
    pub fn minimums_met(&self, new_tests: impl Iterator<Item = usize>) -> Vec<usize> {
        let met = |(day, tests): (usize, usize)| (tests + self.kept[day].len()).min(self.days[day].min_tests);
        new_tests.enumerate().map(met).collect()
    }

    /// The most of the minimums that can be met, earlier days first, and the best welfare with them.
    pub fn optimum(&self) -> (Vec<usize>, f64) {
        // The best welfare for each choice of tests on the days so far, and of people on the last.
        let mut best: BTreeMap<(Vec<usize>, usize), f64> = BTreeMap::from([((Vec::new(), 0), 0.0)]);
        for day in 0..self.days.len() {
            let (options, mut next) = (self.day_options(day), BTreeMap::new());
            for ((counts, before), so_far) in best {
                let resting = if day > 0 && self.are_near(day - 1, day) { before } else { 0 };
                let left = self.new_tests() - counts.iter().sum::<usize>();
                for (&(tests, set), welfare) in &options {
                    if tests <= left && set & resting == 0 {
                        let entry = next.entry(([&counts[..], &[tests]].concat(), set)).or_insert(0.0);
                        *entry = f64::max(*entry, so_far + welfare);
                    }
                }
            }
            best = next;
        }
        let ranked =
            best.iter().map(|((counts, _), &welfare)| (self.minimums_met(counts.iter().copied()), welfare));
        ranked.max_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).unwrap()
    }

    /// The best welfare of a day, kept pools included, for each number of new tests and set of people.
    fn day_options(&self, day: usize) -> BTreeMap<(usize, usize), f64> {
        let people = self.people_on(day);
        let open: usize = (0..people.len()).filter(|&i| self.is_open_to(day, i)).map(|i| 1 << i).sum();
        let kept = self.kept[day].iter().map(|pool| welfare(&people, pool.iter().map(|i| 1 << i).sum()));
        let mut options = BTreeMap::from([((0, 0), kept.sum::<f64>())]);
        for tests in 0..self.room_on(day) {
            for ((_, set), so_far) in options.clone().into_iter().filter(|(key, _)| key.0 == tests) {
                for pool in pools_within(open & !set, self.limits.pool_size()).filter(|&pool| pool > 0) {
                    let entry = options.entry((tests + 1, set | pool)).or_insert(0.0);
                    *entry = f64::max(*entry, so_far + welfare(&people, pool));
                }
            }
        }
        options
    }
}
