//! The largest inputs that the solver takes. [`Error`](crate::Error) quotes them.

/// The largest population.
pub const MAX_PEOPLE: usize = 200_000;

/// The largest utility of one person.
pub const MAX_UTILITY: f64 = 1e12;

/// The greatest [`Harm`](crate::Harm).
pub const MAX_HARM: f64 = 1e6;

/// The largest pool size.
pub const MAX_POOL_SIZE: usize = 64;

/// The largest number of tests.
pub const MAX_TESTS: usize = 200_000;

/// The most lab days in one plan.
pub const MAX_LAB_DAYS: usize = 31;

/// The most members of all pools together that [`evaluate`](crate::evaluate()) takes.
pub const MAX_PLACES: usize = 2_000_000;

/// The most chords in a [`Milp`](crate::Milp).
pub const MAX_SEGMENTS: usize = 1_000;

/// The exact method for few people has tables of 2^n entries, and takes up to 3^n steps.
pub(crate) const MAX_PEOPLE_FOR_SUBSETS: usize = 20;

/// A MILP is built in memory, with a name for each variable.
pub(crate) const MAX_VARIABLES: usize = 1_000_000;

/// HiGHS can take days above this many tests, or this many tests times clusters, so there the caller
/// must choose the time limit.
pub(crate) const MAX_UNTIMED_TESTS: usize = 6;
pub(crate) const MAX_UNTIMED_COUNTS: usize = 1_000;
