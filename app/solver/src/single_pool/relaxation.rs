//! The search for the slope that bounds the pools of one size most tightly.
//!
//! The bound at slope x is f(x) = -ln x - 1 + max over pools of (x·U - cost), which is convex. A
//! top pool with x·U > 1 shows that x is too high, and one with x·U <= 1 that it is too low. The
//! nearest pool from each side gives a model below f, and the model's minimum is tried next.

/// The top pool at one slope.
#[derive(Debug, Clone, Copy)]
pub(super) struct Probe {
    pub slope: f64,
    pub utility: f64,
    pub cost: f64,
    /// The lowest score in the pool.
    pub last_score: f64,
}

impl Probe {
    fn line_at(&self, slope: f64) -> f64 {
        slope * self.utility - self.cost
    }

    /// Whoever scores no more than this is in no pool of the probe's size that exceeds `target`: they
    /// use up all the slack just by taking the last place.
    pub fn cutoff(&self, bonus: f64, target: f64) -> f64 {
        let slack = offset(self.slope) + bonus + self.slope * self.utility - self.cost - target;
        (self.last_score - slack).next_down()
    }
}

/// What is known about the pools of one size.
#[derive(Debug, Clone)]
pub(super) struct Relaxation {
    /// No pool of this size has a higher value.
    pub bound: f64,
    /// The probe that gave the bound.
    pub tightest: Option<Probe>,
    /// What every pool of this size has on top.
    pub bonus: f64,
    too_low: Option<Probe>,
    too_high: Option<Probe>,
}

impl Relaxation {
    /// A bonus of minus infinity rules the size out.
    pub fn new(bonus: f64) -> Self {
        let bound = if bonus > f64::NEG_INFINITY { f64::INFINITY } else { bonus };
        Self { bound, tightest: None, bonus, too_low: None, too_high: None }
    }

    /// Takes in a probe. `offset` is -ln x - 1 at its slope.
    pub fn record(&mut self, probe: Probe, offset: f64) {
        let bound = offset + self.bonus + probe.line_at(probe.slope);
        if bound < self.bound {
            self.bound = bound;
            self.tightest = Some(probe);
        }
        if probe.slope * probe.utility > 1.0 {
            if self.too_high.is_none_or(|known| probe.slope < known.slope) {
                self.too_high = Some(probe);
            }
        } else if self.too_low.is_none_or(|known| probe.slope > known.slope) {
            self.too_low = Some(probe);
        }
    }

    /// The slope to probe next, or `None` if none can lower the bound by more than `tolerance`.
    pub fn next_slope(&self, tolerance: f64) -> Option<f64> {
        let light = self.too_low.or(self.too_high)?;
        let heavy = self.too_high.or(self.too_low)?;
        let slope = if heavy.utility > light.utility {
            let crossing = (heavy.cost - light.cost) / (heavy.utility - light.utility);
            crossing.max(1.0 / heavy.utility).min(1.0 / light.utility)
        } else {
            1.0 / heavy.utility
        };
        let lowest = offset(slope) + self.bonus + light.line_at(slope).max(heavy.line_at(slope));
        // Rounding can lead outside the bracket, where a probe would teach nothing.
        let is_new = self.too_low.is_none_or(|low| slope > low.slope)
            && self.too_high.is_none_or(|high| slope < high.slope);
        (is_new && self.bound - lowest > tolerance).then_some(slope)
    }
}

/// The constant in ln U <= x·U - ln x - 1.
pub(super) fn offset(slope: f64) -> f64 {
    -libm::log(slope) - 1.0
}
