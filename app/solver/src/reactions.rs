//! How many reactions some pools take, retests included.
//!
//! Disjoint pools are independent, so the distribution of their total is the convolution of theirs.
//! A split pool's parts are independent too, once its own result is written as Se times "anything"
//! less J·Q times "all are healthy".

use crate::model::{Model, Sums};
use crate::solution::total;
use crate::{Person, Pool, Population, Retests, Testing};

/// Counts that are less likely than this are dropped, which keeps a large total quick.
const NEGLIGIBLE: f64 = 1e-13;
/// Far above what is dropped, so that a quantile at the very edge of a count falls on that count.
const ROUNDING: f64 = 1e-9;

/// The probability of each number of reactions. It is exact, but for counts that all but never come up.
///
/// ```
/// use poolwise_solver::{GivenPool, Person, Population, Reactions, Retests, Testing, evaluate_with};
///
/// let population = Population::new(vec![Person::new(1.0, 0.5)?; 2])?;
/// let testing = Testing::default().with_retests(Retests::All);
/// let pools = evaluate_with(&population, &[GivenPool::new(vec![0, 1])], testing, 0)?.pools;
/// let reactions = Reactions::of(&population, &pools, testing);
///
/// assert_eq!((reactions.p_above(2), reactions.quantile(0.95)), (0.75, 3));
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Reactions {
    fewest: usize,
    /// From `fewest` on.
    probabilities: Vec<f64>,
}

impl Reactions {
    /// Of these pools of the population. Someone who is in several counts as infected or not in each
    /// afresh, as on different days.
    ///
    /// # Panics
    ///
    /// If a pool names someone who is not in the population.
    pub fn of<'a>(
        population: &Population,
        pools: impl IntoIterator<Item = &'a Pool>,
        testing: Testing,
    ) -> Self {
        let pools: Vec<&Pool> = pools.into_iter().collect();
        let largest = pools.iter().map(|pool| pool.members.len()).max().unwrap_or(1);
        let model = Model::new(testing, std::iter::empty(), largest);
        let mut sum = Self { fewest: pools.len(), probabilities: vec![1.0] };
        for pool in pools.iter().filter(|pool| pool.members.len() > 1 && testing.retests != Retests::None) {
            sum.add(&retests(&model, population.people(), pool));
        }
        sum
    }

    /// Adds an independent count, given as its values with their probabilities.
    fn add(&mut self, count: &[(usize, f64)]) {
        let most = count.iter().map(|&(value, _)| value).max().unwrap_or(0);
        let mut sum = vec![0.0; self.probabilities.len() + most];
        for &(value, probability) in count {
            sum[value..].iter_mut().zip(&self.probabilities).for_each(|(sum, p)| *sum += probability * p);
        }
        sum.truncate(sum.iter().rposition(|&p| p > NEGLIGIBLE).map_or(1, |last| last + 1));
        let first = sum.iter().position(|&p| p > NEGLIGIBLE).unwrap_or(0);
        sum.drain(..first);
        (self.fewest, self.probabilities) = (self.fewest + first, sum);
    }

    /// Each number of reactions from the lowest that can come up, with its probability.
    pub fn probabilities(&self) -> impl Iterator<Item = (usize, f64)> {
        (self.fewest..).zip(self.probabilities.iter().copied())
    }

    /// The probability of taking more than `budget`.
    pub fn p_above(&self, budget: usize) -> f64 {
        total(self.probabilities().filter(|&(count, _)| count > budget).map(|(_, p)| p)).min(1.0)
    }

    /// The lowest number that is enough with a probability of at least `share`.
    pub fn quantile(&self, share: f64) -> usize {
        let mut so_far = 0.0;
        let is_short = |&&probability: &&f64| {
            so_far += probability;
            so_far < share - ROUNDING
        };
        self.fewest + self.probabilities.iter().take_while(is_short).count().min(self.probabilities.len() - 1)
    }
}

/// The numbers of retests that a pool of two or more can take, with their probabilities.
fn retests(model: &Model, people: &[Person], pool: &Pool) -> Vec<(usize, f64)> {
    let size = pool.members.len();
    let p_positive = model.first_test(size, pool.p_negative).p_positive();
    if pool.parts.is_empty() {
        return vec![(0, 1.0 - p_positive), (size, p_positive)];
    }
    let [mut anyone, mut healthy] =
        [(); 2].map(|()| Reactions { fewest: pool.parts.len(), probabilities: vec![1.0] });
    for part in pool.parts.iter().filter(|part| part.len() > 1) {
        let p_positive = model.first_test(part.len(), Sums::of_members(people, part).p_healthy).p_positive();
        anyone.add(&[(0, 1.0 - p_positive), (part.len(), p_positive)]);
        healthy.add(&[(0, 1.0 - model.false_positive), (part.len(), model.false_positive)]);
    }
    let sensitivity = model.sensitivity(size);
    let mut counts = vec![0.0; pool.parts.len() + size + 1];
    counts[0] = 1.0 - p_positive;
    anyone.probabilities().for_each(|(count, p)| counts[count] += sensitivity * p);
    healthy.probabilities().for_each(|(count, p)| counts[count] -= (sensitivity - p_positive) * p);
    counts.into_iter().enumerate().filter(|&(_, p)| p > NEGLIGIBLE).collect()
}
