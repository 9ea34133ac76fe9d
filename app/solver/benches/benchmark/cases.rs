//! What the benchmark solves.

use poolwise_solver::{Algorithm, Limits, Options, Person};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

use crate::reference::{Fallible, Figures, Row, read, solve_day, solve_week, tokens};

/// The people and tests of two cases whose times are compared.
pub const SCALING: [(usize, usize); 2] = [(5_000, 250), (50_000, 2_500)];

/// A method other than the default, and the population, pool size and tests that it is tried on.
const METHODS: [(Method, &str, usize, usize); 13] = [
    (Method::By(Algorithm::Greedy), "pilot", 5, 30),
    (Method::By(Algorithm::Greedy), "campus", 10, 300),
    (Method::By(Algorithm::Fptas), "pilot", 5, 30),
    (Method::By(Algorithm::Fptas), "mixed", 10, 12),
    (Method::By(Algorithm::Fptas), "outbreak", 32, 20),
    (Method::By(Algorithm::Fptas), "campus", 10, 300),
    (Method::By(Algorithm::Ordered), "equal", 10, 20),
    (Method::By(Algorithm::Exact), "pilot", 2, 30),
    (Method::By(Algorithm::Exact), "campus", 2, 300),
    (Method::Overlap, "pilot", 5, 30),
    (Method::Overlap, "pilot", 10, 30),
    (Method::Overlap, "mixed", 5, 40),
    (Method::Overlap, "tiers", 10, 120),
];

#[derive(Clone, Copy)]
pub enum Method {
    By(Algorithm),
    Overlap,
}

enum People {
    File(String),
    /// Drawn afresh in the shape of `campus`.
    Drawn(usize),
}

pub struct Case {
    people: People,
    pool_size: usize,
    pub tests: usize,
    pub daily_max: Option<usize>,
    pub method: Option<Method>,
    pub reference: Option<Row>,
}

impl Case {
    fn new(people: People, pool_size: usize, tests: usize) -> Self {
        Self { people, pool_size, tests, daily_max: None, method: None, reference: None }
    }

    pub fn all() -> Fallible<Vec<Self>> {
        let of_reference = |row: Row| {
            let plain = Self::new(People::File(row.file.clone()), row.pool_size, row.tests);
            Self { daily_max: row.daily_max, reference: Some(row), ..plain }
        };
        let mut cases: Vec<Self> = Row::allocations()?
            .into_iter()
            .chain(Row::skewed()?)
            .chain(Row::weeks()?)
            .map(of_reference)
            .collect();
        cases.extend(SCALING.map(|(people, tests)| Self::new(People::Drawn(people), 10, tests)));
        cases.push(Self { daily_max: Some(100), ..Self::new(People::Drawn(5_000), 10, 300) });
        cases.extend(METHODS.map(|(method, file, pool_size, tests)| Self {
            method: Some(method),
            ..Self::new(People::File(format!("{file}.csv")), pool_size, tests)
        }));
        Ok(cases)
    }

    /// The first cells of its row.
    pub fn name(&self) -> String {
        let method = match self.method {
            None => String::new(),
            Some(Method::By(algorithm)) => format!("{algorithm:?} | ").to_lowercase(),
            Some(Method::Overlap) => "overlap | ".to_owned(),
        };
        let people = match &self.people {
            People::File(file) => file.replace(".csv", ""),
            People::Drawn(count) => format!("drawn, {count}"),
        };
        let a_day = self.daily_max.map_or(String::new(), |most| format!(", {most} a day"));
        format!("{method}{people} | {} | {}{a_day}", self.pool_size, self.tests)
    }

    pub fn solve(&self, mut options: Options) -> Fallible<Figures> {
        match self.method {
            None => {}
            Some(Method::By(algorithm)) => options.algorithm = algorithm,
            Some(Method::Overlap) => options.overlap = true,
        }
        let (people, file_of_tokens) = match &self.people {
            People::File(file) => (read(file)?, file.as_str()),
            People::Drawn(count) => (draw_people(*count)?, "week-wave.csv"),
        };
        let limits = Limits::new(self.tests, self.pool_size)?;
        match self.daily_max {
            Some(most) => solve_week(people, &tokens(file_of_tokens)?, most, limits, &options),
            None => solve_day(people, limits, &options),
        }
    }
}

/// Each has the utility of one person of `campus`, and the probability of another.
pub fn draw_people(count: usize) -> Fallible<Vec<Person>> {
    let (campus, mut random) = (read::<Person>("campus.csv")?, Pcg32::seed_from_u64(1));
    let mut anyone = || campus[random.next_u32() as usize % campus.len()];
    (0..count).map(|_| Ok(Person::new(anyone().utility(), anyone().p_healthy())?)).collect()
}
