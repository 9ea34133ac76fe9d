//! Gaussian kernel densities, with Silverman's rule of thumb for the bandwidth.

use statrs::distribution::{Continuous, Normal};

use super::Summary;
use crate::{Arm, ByArm, Estimated, Reason};

const POINTS: u32 = 121;

/// A curve for each arm, at the same points.
pub(crate) fn densities(values: &ByArm<Vec<f64>>) -> Estimated<ByArm<Vec<(f64, f64)>>> {
    let kernel = |arm| kernel(values.get(arm), arm);
    let kernels = ByArm { treatment: kernel(Arm::Treatment)?, control: kernel(Arm::Control)? };
    let reach = 3.0 * kernels.treatment.1.max(kernels.control.1);
    let all = || values.treatment.iter().chain(&values.control).copied();
    let (from, to) = (all().fold(f64::MAX, f64::min) - reach, all().fold(f64::MIN, f64::max) + reach);
    Ok(ByArm::from_fn(|arm| {
        let (values, (kernel, _)) = (values.get(arm), kernels.get(arm));
        let height =
            |x: f64| values.iter().map(|value| kernel.pdf(x - value)).sum::<f64>() / values.len() as f64;
        let xs = (0..POINTS).map(|index| from + (to - from) * f64::from(index) / f64::from(POINTS - 1));
        xs.map(|x| (x, height(x))).collect()
    }))
}

/// With its bandwidth.
fn kernel(values: &[f64], arm: Arm) -> Estimated<(Normal, f64)> {
    if values.is_empty() {
        return Err(Reason::EmptyArm { arm });
    }
    let (_, sd) = Summary::of(values).if_varying().ok_or(Reason::NoVariation)?;
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let middle = (quantile(&sorted, 0.75) - quantile(&sorted, 0.25)) / 1.34;
    // When most values are equal, the quartiles say nothing about the spread.
    let spread = if middle > sd * 1e-9 { sd.min(middle) } else { sd };
    let bandwidth = 0.9 * spread * (values.len() as f64).powf(-0.2);
    Ok((Normal::new(0.0, bandwidth).map_err(|_| Reason::NoVariation)?, bandwidth))
}

/// R's default definition, which the one in statrs is not.
fn quantile(sorted: &[f64], share: f64) -> f64 {
    let place = share * (sorted.len() - 1) as f64;
    let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
    below + place.fract() * (above - below)
}
