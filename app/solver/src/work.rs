//! Limits on effort. They count steps, not time, so that every machine gives the same answer.

/// What is left of an allowance. One unit is about the cost of looking at one person.
#[derive(Debug)]
pub(crate) struct Work {
    allowed: u64,
    spent: u64,
}

impl Work {
    pub fn new(allowed: u64) -> Self {
        Self { allowed, spent: 0 }
    }

    pub fn spend(&mut self, units: u64) {
        self.spent += units;
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn share_spent(&self) -> f64 {
        self.spent as f64 / self.allowed.max(1) as f64
    }

    pub fn left(&self) -> u64 {
        self.allowed.saturating_sub(self.spent)
    }

    pub fn is_used_up(&self) -> bool {
        self.spent >= self.allowed
    }
}

/// A part of a number of steps, rounded down.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Fraction {
    numerator: u64,
    denominator: u64,
}

impl Fraction {
    pub const fn new(numerator: u64, denominator: u64) -> Self {
        Self { numerator, denominator }
    }

    pub fn of(self, steps: u64) -> u64 {
        steps * self.numerator / self.denominator
    }
}
