//! What a week has to spend, and what it passes on to the next.

/// The most by which carrying over moves a week's budget.
const MOST_CARRIED: f64 = 0.25;
/// Savings are spent slowly, since bad luck comes on top of them: this share of them a week, and at
/// least that share of the budget.
const SAVINGS_SPENT: (f64, f64) = (0.25, 0.05);

/// A week's reactions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Account {
    pub budget: usize,
    /// From earlier weeks. A debt is negative.
    pub carried: i64,
    /// They have been run.
    pub used: usize,
    /// Pools, retests and repeats that wait to be run.
    pub committed: usize,
    /// For the invitations that are out, and for the retests that have yet to come up.
    pub expected: f64,
}

impl Account {
    pub fn available(&self) -> i64 {
        self.budget as i64 + self.carried
    }

    /// Negative once the week is overspent.
    pub fn left(&self) -> f64 {
        (self.available() - (self.used + self.committed) as i64) as f64 - self.expected
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PastWeek {
    pub budget: usize,
    pub spent: usize,
    /// If not, it may yet spend what it has.
    pub is_over: bool,
}

/// What the earlier weeks, in order, add to this budget. The rest of their balance waits for later weeks.
pub fn carried(earlier: impl IntoIterator<Item = PastWeek>, budget: usize) -> i64 {
    let share = |balance: i64, budget: usize| {
        let most = (MOST_CARRIED * budget as f64) as i64;
        let added = f64::max(SAVINGS_SPENT.0 * balance as f64, SAVINGS_SPENT.1 * budget as f64).ceil() as i64;
        balance.min(added).clamp(-most, most)
    };
    let balance = earlier.into_iter().fold(0, |balance, PastWeek { budget, spent, is_over }| {
        let at_least = if is_over { 0 } else { budget as i64 + share(balance, budget) };
        balance + budget as i64 - at_least.max(spent as i64)
    });
    share(balance, budget)
}
