//! The two arms and the two waves, and pairs of things that come one for each.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Arm {
    /// Follows the testing protocol.
    Treatment,
    Control,
}

impl Arm {
    pub const ALL: [Self; 2] = [Self::Treatment, Self::Control];

    pub fn code(self) -> &'static str {
        match self {
            Self::Treatment => "treatment",
            Self::Control => "control",
        }
    }
}

impl fmt::Display for Arm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ByArm<T> {
    pub treatment: T,
    pub control: T,
}

impl<T> ByArm<T> {
    pub fn from_fn(mut of: impl FnMut(Arm) -> T) -> Self {
        Self { treatment: of(Arm::Treatment), control: of(Arm::Control) }
    }

    pub fn get(&self, arm: Arm) -> &T {
        match arm {
            Arm::Treatment => &self.treatment,
            Arm::Control => &self.control,
        }
    }

    pub fn map<U>(&self, mut with: impl FnMut(&T) -> U) -> ByArm<U> {
        ByArm::from_fn(|arm| with(self.get(arm)))
    }

    /// The first arm of which `holds` is true.
    pub(crate) fn arm_where(&self, holds: impl Fn(&T) -> bool) -> Option<Arm> {
        Arm::ALL.into_iter().find(|&arm| holds(self.get(arm)))
    }
}

impl ByArm<usize> {
    pub fn total(&self) -> usize {
        self.treatment + self.control
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wave {
    Baseline,
    Endline,
}

impl Wave {
    pub const ALL: [Self; 2] = [Self::Baseline, Self::Endline];

    pub fn code(self) -> &'static str {
        match self {
            Self::Baseline => "baseline",
            Self::Endline => "endline",
        }
    }

    /// The column that holds `name` at this wave.
    pub fn column(self, name: &str) -> String {
        format!("{name}_{}", self.code())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ByWave<T> {
    pub baseline: T,
    pub endline: T,
}

impl<T> ByWave<T> {
    pub fn from_fn(mut of: impl FnMut(Wave) -> T) -> Self {
        Self { baseline: of(Wave::Baseline), endline: of(Wave::Endline) }
    }

    pub fn get(&self, wave: Wave) -> &T {
        match wave {
            Wave::Baseline => &self.baseline,
            Wave::Endline => &self.endline,
        }
    }
}
