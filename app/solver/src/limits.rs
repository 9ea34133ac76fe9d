//! What the lab can do.

use serde::{Deserialize, Serialize};

use crate::{Error, MAX_POOL_SIZE, MAX_TESTS};

/// How many tests there are, and how many people one test can take.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedLimits")]
pub struct Limits {
    tests: usize,
    pool_size: usize,
}

impl Limits {
    /// At most `tests` pools, of at most `pool_size` people each.
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_TESTS`] tests, or the size is not from 1 to [`MAX_POOL_SIZE`].
    pub fn new(tests: usize, pool_size: usize) -> Result<Self, Error> {
        if tests > MAX_TESTS {
            return Err(Error::TooManyTests(tests));
        }
        if !(1..=MAX_POOL_SIZE).contains(&pool_size) {
            return Err(Error::PoolSize(pool_size));
        }
        Ok(Self { tests, pool_size })
    }

    /// The most pools allowed.
    pub fn tests(&self) -> usize {
        self.tests
    }

    /// The most people allowed in a pool.
    pub fn pool_size(&self) -> usize {
        self.pool_size
    }
}

#[derive(Deserialize)]
struct UncheckedLimits {
    tests: usize,
    pool_size: usize,
}

impl TryFrom<UncheckedLimits> for Limits {
    type Error = Error;

    fn try_from(limits: UncheckedLimits) -> Result<Self, Error> {
        Self::new(limits.tests, limits.pool_size)
    }
}
