//! The largest trials and models that are taken.

pub const MAX_PER_ARM: usize = 1_000_000;

/// The most columns of a model.
pub const MAX_TERMS: usize = 100;

/// The most distinct values of an ordinal outcome.
pub const MAX_LEVELS: usize = 30;
