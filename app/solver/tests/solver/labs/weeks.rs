//! A week's pools.

use poolwise_solver::{
    Candidate, LabDay, Limits, Options, Person, Plan, Requirement, Retests, Testing, Watcher, Week, plan,
    plan_with,
};

use super::cases::{Way, checked, is_near, people, required_set, testing, ways_by_set};
use super::outcomes::Lab;
use crate::cases::Draw;

#[derive(Debug)]
struct WeekCase {
    people: Vec<Person>,
    candidates: Vec<Candidate>,
    days: Vec<LabDay>,
    limits: Limits,
    options: Options,
}

impl WeekCase {
    fn random(seed: u64, count: usize, min_tests: usize) -> Self {
        let mut draw = Draw::new(seed);
        let people = people(&mut draw, count);
        let day = |offset| LabDay { offset, min_tests, max_tests: 1 + draw.up_to(count / 2) };
        let days: Vec<LabDay> = [0, 1, 2 + seed as usize % 2].map(day).into();
        let mut candidate =
            |&person| Candidate::new(person, &[(); 3].map(|()| draw.up_to(3) as f64)).unwrap();
        let candidates = people.iter().map(&mut candidate).collect();
        let mut options = Options::default();
        options.testing = testing(seed);
        let limits = Limits::new(3 * min_tests + 1 + draw.up_to(count), 1 + draw.up_to(3)).unwrap();
        Self { people, candidates, days, limits, options }
    }

    fn week(&self) -> Week {
        Week::new(self.days.clone(), self.candidates.clone()).unwrap()
    }

    fn people_on(&self, day: usize) -> Vec<Person> {
        let on_day = |(person, candidate): (&Person, &Candidate)| {
            Person::new(candidate.utility_on(day), person.p_healthy())
                .unwrap()
                .with_requirement(person.requirement())
        };
        self.people.iter().zip(&self.candidates).map(on_day).collect()
    }

    fn follows(&self, day: usize) -> bool {
        day > 0 && self.days[day].offset == self.days[day - 1].offset + 1
    }

    fn check(&self, plan: &Plan) {
        let lab = Lab::new(self.options.testing, &self.people);
        let mut last_day = vec![None; self.people.len()];
        for (day, pools) in plan.days.iter().enumerate() {
            assert!(pools.len() <= self.days[day].max_tests, "{self:?}");
            for pool in pools {
                checked(&lab, &self.people_on(day), pool);
                assert!(pool.members.len() <= self.limits.pool_size());
                for &member in &pool.members {
                    let before = last_day[member].replace(day);
                    assert!(
                        before.is_none_or(|last| last + usize::from(self.follows(day)) < day),
                        "{self:?}"
                    );
                    let is_alone = self.people[member].requirement() == Requirement::Alone;
                    assert!(!is_alone || before.is_none() && pool.members.len() == 1, "{self:?}");
                }
            }
        }
        let is_met = |(person, day): (&Person, &Option<usize>)| {
            day.is_some() || person.requirement() == Requirement::Optional
        };
        assert!(self.people.iter().zip(&last_day).all(is_met), "{self:?}");
        assert!(plan.expected_reactions() <= self.limits.tests() as f64 + 1e-8, "{self:?}");
    }

    /// Over all plans in which people come only on days from which they can gain.
    fn optimum(&self) -> Option<f64> {
        let lab = Lab::new(self.options.testing, &self.people);
        let set_of = |is_in: &dyn Fn(usize) -> bool| {
            (0..self.people.len()).filter(|&at| is_in(at)).map(|at| 1 << at).sum::<usize>()
        };
        let alone = set_of(&|at| self.people[at].requirement() == Requirement::Alone);
        // Each plan so far: who was tested on the last day, who at all, the welfare and the reactions.
        let mut plans = vec![(0, 0, 0.0, 0.0)];
        for day in 0..self.days.len() {
            let open = set_of(&|at| self.candidates[at].is_available(day));
            let mut longer = Vec::new();
            for (set, ways) in
                ways_by_set(&lab, &self.people_on(day), self.limits.pool_size()).iter().enumerate()
            {
                for &(last, tested, welfare, reactions) in plans.iter().filter(|_| set & open == set) {
                    let is_allowed = (!self.follows(day) || last & set == 0) && tested & set & alone == 0;
                    let fits = |way: &&Way| {
                        way.pools <= self.days[day].max_tests
                            && reactions + way.reactions <= self.limits.tests() as f64 + 1e-9
                    };
                    let ways = ways.iter().filter(|_| is_allowed).filter(fits);
                    longer.extend(
                        ways.map(|way| (set, tested | set, welfare + way.welfare, reactions + way.reactions)),
                    );
                }
            }
            plans = longer;
        }
        let required = required_set(&self.people);
        plans.iter().filter(|plan| plan.1 & required == required).map(|plan| plan.2).reduce(f64::max)
    }
}

#[test]
fn small_weeks_are_bounded_by_brute_force_and_near_it() {
    let (mut compared, mut short) = (0, 0);
    for case in (0..480).map(|seed| WeekCase::random(seed, 4, 0)) {
        let (found, best) = (plan(&case.week(), case.limits, &case.options), case.optimum());
        assert!(found.is_ok() || best.is_none(), "{found:?} {case:?}");
        let Ok(found) = found else { continue };
        case.check(&found);
        let Some(best) = best else { continue };
        assert!(found.upper_bound >= best || is_near(found.upper_bound, best), "{found:?} {best} {case:?}");
        compared += 1;
        short += usize::from(best - found.welfare > 0.01 * best.abs() + 1e-9);
    }
    assert!(compared > 300 && 50 * short <= compared, "{short} of {compared} fall short");
}

#[test]
fn daily_minimums_are_met_and_a_stop_leaves_an_allowed_plan() {
    struct StopAfter(usize);
    impl Watcher for StopAfter {
        fn should_stop(&mut self) -> bool {
            self.0 -= 1;
            self.0 == 0
        }
    }
    let mut met = 0;
    for case in (0..36).map(|seed| WeekCase::random(seed, 14, 1)) {
        let Ok(whole) = plan(&case.week(), case.limits, &case.options) else { continue };
        case.check(&whole);
        if required_set(&case.people) == 0 && case.people.iter().all(|p| p.utility() * p.p_healthy() > 0.0) {
            assert!(whole.days.iter().all(|pools| !pools.is_empty()), "{case:?}");
            met += 1;
        }
        for polls in [1, 2, 9, 100] {
            let Ok(stopped) = plan_with(&case.week(), case.limits, &case.options, &mut StopAfter(polls))
            else {
                continue;
            };
            case.check(&stopped);
            assert!(stopped.upper_bound >= whole.welfare, "{case:?}");
        }
    }
    assert!(met > 8);
}

#[test]
fn a_kept_pool_takes_its_retests_from_the_budget_and_meets_a_requirement() {
    let required = Person::new(1.0, 0.5).unwrap().with_requirement(Requirement::Required);
    let days = [0, 2].map(|offset| LabDay { offset, min_tests: 0, max_tests: 9 });
    let mut week = Week::new(days.to_vec(), vec![Candidate::new(required, &[1.0, 1.0]).unwrap(); 2]).unwrap();
    week.keep(0, vec![1, 0]).unwrap();
    let mut options = Options::default();
    options.testing = Testing::default().with_retests(Retests::All);
    let reactions =
        |tests| plan(&week, Limits::new(tests, 2).unwrap(), &options).unwrap().expected_reactions();
    // The kept pool takes 1 + 2·(1 - 0.25) reactions, and each single test one.
    assert_eq!([1, 3, 4, 5].map(reactions), [2.5, 2.5, 3.5, 4.5]);
}
