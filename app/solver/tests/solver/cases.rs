//! Seeded random problems, and the checks that every solution must pass.

use poolwise_solver::{Algorithm, Error, Limits, Options, Person, Population, Solution, allocate};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

pub struct Draw(Pcg32);

impl Draw {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    pub fn up_to(&mut self, most: usize) -> usize {
        self.0.next_u32() as usize % (most + 1)
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * f64::from(self.0.next_u32()) / f64::from(u32::MAX)
    }

    fn one_of(&mut self, values: &[f64]) -> f64 {
        values[self.up_to(values.len() - 1)]
    }

    /// The utility and probability of someone from one of ten families.
    pub fn person(&mut self, family: u64) -> (f64, f64) {
        match family {
            0 => (self.between(1.0, 4.0), self.between(0.95, 1.0)),
            1 => (self.between(0.0, 50.0), self.between(0.0, 1.0)),
            2 => (self.between(0.0, 50.0), self.between(0.6, 1.0)),
            3 => (1.0, self.between(0.7, 1.0)),
            4 => (self.one_of(&[1.0, 2.0]), self.one_of(&[0.8, 0.9])),
            5 => (self.one_of(&[0.0, 1.0, 3.0]), self.one_of(&[0.0, 0.5, 0.9, 1.0])),
            6 => (10f64.powf(self.between(-12.0, 12.0)), self.between(0.5, 1.0)),
            7 => (
                self.one_of(&[0.0, 1e-300, 1e-12, 1.0, 1e12]),
                self.one_of(&[0.0, 5e-324, 1e-300, 1e-9, 0.9, 1.0]),
            ),
            8 => (self.between(-1.0, 5.0).max(0.0), self.between(-0.5, 3.0).clamp(0.0, 0.95)),
            _ => {
                let risk = self.between(0.05, 0.5);
                (risk, (-risk).exp())
            }
        }
    }
}

pub fn population(people: impl IntoIterator<Item = (f64, f64)>) -> Population {
    let people = people.into_iter().map(|(utility, p_healthy)| Person::new(utility, p_healthy));
    people.collect::<Result<_, _>>().and_then(Population::new).expect("valid people")
}

pub fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-11 * a.max(b)
}

#[derive(Debug, Clone)]
pub struct Case {
    pub population: Population,
    pub limits: Limits,
    pub options: Options,
}

impl Case {
    pub fn new(population: Population, tests: usize, pool_size: usize) -> Self {
        Self {
            population,
            limits: Limits::new(tests, pool_size).expect("valid limits"),
            options: Options::default(),
        }
    }

    /// Up to `most_people`, with anything from no tests to more tests than people.
    pub fn random(seed: u64, most_people: usize) -> Self {
        let mut draw = Draw::new(seed);
        let people = draw.up_to(most_people).max(draw.up_to(most_people));
        let most_tests = if draw.up_to(3) == 0 { people + 2 } else { 1 + people / 3 };
        let (tests, pool_size) = (draw.up_to(most_tests), 1 + draw.up_to(people.min(63)));
        let population = population((0..people).map(|_| draw.person(seed % 10)));
        let mut case = Self::new(population, tests, pool_size);
        case.options.seed = seed;
        case
    }

    /// Small enough for brute force over overlapping pools.
    pub fn tiny(seed: u64) -> Self {
        let mut draw = Draw::new(seed);
        let people = population((0..5).map(|_| draw.person([0, 1, 2, 3, 4, 5, 8, 9][seed as usize % 8])));
        Self::new(people, 1 + draw.up_to(2).max(draw.up_to(2)), 2 + draw.up_to(3))
    }

    /// The same case with everyone tested, and more tests if that needs them.
    pub fn testing_everyone(mut self) -> Self {
        let pool_size = self.limits.pool_size();
        let tests = self.limits.tests().max(self.population.len().div_ceil(pool_size));
        self.limits = Limits::new(tests, pool_size).expect("valid limits");
        self.options.test_everyone = true;
        self
    }

    pub fn by(mut self, algorithm: Algorithm) -> Self {
        self.options.algorithm = algorithm;
        self
    }

    pub fn greedy(self) -> Self {
        self.by(Algorithm::Greedy)
    }

    pub fn overlapping(mut self) -> Self {
        self.options.overlap = true;
        self
    }

    /// The case under the algorithms that take any input, with and without everyone tested.
    pub fn variants(self) -> impl Iterator<Item = Self> {
        let cases = [Algorithm::Auto, Algorithm::Search, Algorithm::Greedy].map(|by| self.clone().by(by));
        cases.into_iter().flat_map(|case| [case.clone(), case.testing_everyone()])
    }

    pub fn refusal(&self) -> Error {
        allocate(&self.population, self.limits, &self.options).expect_err("refused")
    }

    /// Whether the bound holds. That of an exact method is its welfare, summed in another order.
    pub fn is_bounded_by(&self, solution: &Solution) -> bool {
        let (optimum, is_exact) = (crate::brute_force::optimum(self), solution.gap() == 0.0);
        solution.upper_bound >= optimum || is_exact && is_close(solution.upper_bound, optimum)
    }

    /// Solves the case, and checks the solution.
    pub fn solve(&self) -> Solution {
        let solution = allocate(&self.population, self.limits, &self.options).expect("solvable");
        self.check(&solution);
        assert!(!solution.stopped_early);
        solution
    }

    /// Checks that the pools are allowed and in order, and that the figures follow from them.
    pub fn check(&self, solution: &Solution) {
        let people = self.population.people();
        let mut is_pooled = vec![false; people.len()];
        assert!(solution.pools.len() <= self.limits.tests(), "{self:?}");
        for pool in &solution.pools {
            assert!((1..=self.limits.pool_size()).contains(&pool.members.len()), "{self:?}");
            assert!(pool.members.is_sorted());
            let (mut utility, mut p_negative) = (0.0, 1.0);
            for &member in &pool.members {
                assert!(!is_pooled[member], "{member} is pooled twice in {self:?}");
                is_pooled[member] = true;
                utility += people[member].utility();
                p_negative *= people[member].p_healthy();
            }
            assert!(is_close(pool.p_negative, p_negative));
            assert!(is_close(pool.welfare, utility * p_negative));
        }
        assert!(!self.options.test_everyone || !is_pooled.contains(&false), "{self:?}");
        assert!(solution.pools.is_sorted_by_key(|pool| (-pool.welfare, pool.members[0])));
        assert!(is_close(solution.welfare, solution.pools.iter().map(|pool| pool.welfare).sum()));
        assert!(solution.upper_bound.is_finite(), "{self:?}");
        assert!((0.0..=1.0).contains(&solution.gap()), "{self:?}");
    }
}
