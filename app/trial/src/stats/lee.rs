//! Lee's bounds on a difference in means, when the arms lost different shares of their people.
//!
//! The arm that kept the larger share is trimmed down to the other's, once from above and once from
//! below. Imbens and Manski's interval widens the bounds by c standard errors, where
//! Φ(c + width / the larger error) − Φ(−c) = 0.95.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use super::{Interval, SIGNIFICANCE, Summary, bisect, normal_cdf};
use crate::{ByArm, Estimated, Reason};

pub const BOOTSTRAP_DRAWS: usize = 2_000;

#[derive(Clone, Debug, PartialEq)]
pub struct LeeBounds {
    pub bounds: Interval,
    /// The share of the fuller arm's answers that is cut off.
    pub trimmed: f64,
    pub interval_95: Estimated<Interval>,
}

/// `answers` holds the observed values of the `assigned` people.
pub(crate) fn lee_bounds(
    answers: &ByArm<Vec<f64>>,
    assigned: ByArm<usize>,
    seed: u64,
) -> Estimated<LeeBounds> {
    let tallies = ByArm::from_fn(|arm| Tally::new(answers.get(arm), *assigned.get(arm)));
    let bounds = bounds(&tallies)?;
    let kept = tallies.map(Tally::share_kept);
    let trimmed = 1.0 - kept.treatment.min(kept.control) / kept.treatment.max(kept.control);
    Ok(LeeBounds { bounds, trimmed, interval_95: imbens_manski(&tallies, bounds, seed) })
}

fn bounds(tallies: &ByArm<Tally>) -> Estimated<Interval> {
    let kept = tallies.map(Tally::share_kept);
    if let Some(arm) = kept.arm_where(|&share| share == 0.0) {
        return Err(Reason::EmptyArm { arm });
    }
    let ByArm { treatment, control } =
        tallies.map(|tally| tally.trimmed_means(kept.treatment.min(kept.control)));
    Ok(Interval { low: treatment.low - control.high, high: treatment.high - control.low })
}

fn imbens_manski(tallies: &ByArm<Tally>, estimate: Interval, seed: u64) -> Estimated<Interval> {
    let mut generator = Pcg64::seed_from_u64(seed);
    // A draw in which an arm has no answer has no bounds, and is left out.
    let draws =
        (0..BOOTSTRAP_DRAWS).flat_map(|_| bounds(&tallies.map(|tally| tally.resample(&mut generator))));
    let (lows, highs): (Vec<f64>, Vec<f64>) = draws.map(|draw| (draw.low, draw.high)).unzip();
    let [se_low, se_high] = [lows, highs].map(|ends| Summary::of(&ends).sd.unwrap_or(0.0));
    let largest = se_low.max(se_high);
    // Trimmed means of equal values differ by rounding.
    if largest == 0.0 || tallies.arm_where(|tally| tally.values.first() != tally.values.last()).is_none() {
        return Err(Reason::NoVariation);
    }
    let width = (estimate.high - estimate.low) / largest;
    let c = bisect(0.0, 10.0, |c| normal_cdf(c + width) - normal_cdf(-c) >= 1.0 - SIGNIFICANCE);
    Ok(Interval { low: estimate.low - c * se_low, high: estimate.high + c * se_high })
}

/// An arm's answers in sorted order, so that a bootstrap draw needs no sorting, and the order of
/// the data's rows does not matter.
struct Tally {
    values: Vec<f64>,
    /// How often each person is in the sample: those with `values` first, then those who were lost.
    counts: Vec<u32>,
}

impl Tally {
    fn new(answers: &[f64], assigned: usize) -> Self {
        let mut values = answers.to_vec();
        values.sort_by(f64::total_cmp);
        Self { values, counts: vec![1; assigned] }
    }

    fn resample(&self, generator: &mut Pcg64) -> Self {
        let people = self.counts.len() as u32;
        let mut counts = vec![0; self.counts.len()];
        for _ in 0..people {
            counts[generator.random_range(0..people) as usize] += 1;
        }
        Self { values: self.values.clone(), counts }
    }

    fn share_kept(&self) -> f64 {
        f64::from(self.counts[..self.values.len()].iter().sum::<u32>()) / self.counts.len().max(1) as f64
    }

    /// The means of the lowest and of the highest answers that make up `share` of the arm.
    fn trimmed_means(&self, share: f64) -> Interval {
        let people = share * self.counts.len() as f64;
        let answers = || self.values.iter().zip(&self.counts);
        Interval { low: mean_of_first(people, answers()), high: mean_of_first(people, answers().rev()) }
    }
}

/// The answer at the cut counts in part.
fn mean_of_first<'a>(people: f64, answers: impl Iterator<Item = (&'a f64, &'a u32)>) -> f64 {
    let (mut passed, mut sum) = (0.0, 0.0);
    for (value, &count) in answers {
        sum += value * (people - passed).clamp(0.0, f64::from(count));
        passed += f64::from(count);
    }
    sum / people
}
