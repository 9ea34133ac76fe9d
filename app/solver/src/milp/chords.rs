//! Chords of the exponential function, which lie above it.
//!
//! A short chord of width d at l is off by about e^l·d²/8, so ends that are evenly spaced in
//! e^(l/2) make all chords about equally good.

#[derive(Debug, Clone, Copy)]
pub(super) struct Chord {
    pub from: f64,
    pub to: f64,
    pub slope: f64,
    pub intercept: f64,
}

impl Chord {
    /// `count` chords that reach from `lowest`, which is negative, to 0.
    pub fn covering(lowest: f64, count: usize) -> Vec<Self> {
        let span = -libm::expm1(lowest / 2.0);
        let end = |index: usize| match index {
            0 => lowest,
            _ => 2.0 * libm::log1p(-span * (count - index) as f64 / count as f64),
        };
        (0..count).map(|index| Self::new(end(index), end(index + 1))).collect()
    }

    fn new(from: f64, to: f64) -> Self {
        let slope = libm::exp(to) * libm::expm1(from - to) / (from - to);
        Self { from, to, slope, intercept: libm::exp(to) - slope * to }
    }

    /// The most by which it exceeds the exponential, which is where the two have the same slope.
    pub fn error(&self) -> f64 {
        self.slope * (libm::log(self.slope) - 1.0) + self.intercept
    }
}
