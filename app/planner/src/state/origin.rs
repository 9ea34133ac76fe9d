//! Where the people come from.

use solver::what_if::Recipe;
use words::say;

use crate::parameters::Parameters;
use protocol::Language;

pub const EXAMPLE: &str = include_str!("../../../../examples/roster.csv");
const WITH_TOKENS: &str = include_str!("../../../../benchmark/week-wave.csv");

#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    Preset(Preset),
    /// The people of a drafted week, without ids.
    Draft,
    File(String),
}

impl Origin {
    pub fn name(&self, language: Language) -> String {
        match self {
            Self::Preset(preset) => preset.name(language),
            Self::Draft => say!(language, planner.week),
            Self::File(name) => name.clone(),
        }
    }
}

/// A made-up population.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    Example,
    Pilot,
    Wave,
    Campus,
    Tokens,
    Custom,
}

pub enum PresetSource {
    Read(&'static str),
    Draw(Recipe),
}

impl Preset {
    pub const ALL: [Self; 6] =
        [Self::Example, Self::Pilot, Self::Wave, Self::Campus, Self::Tokens, Self::Custom];

    pub fn code(self) -> &'static str {
        match self {
            Self::Example => "example",
            Self::Pilot => "pilot",
            Self::Wave => "wave",
            Self::Campus => "campus",
            Self::Tokens => "tokens",
            Self::Custom => "custom",
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|preset| preset.code() == code)
    }

    pub fn name(self, language: Language) -> String {
        match self {
            Self::Example => say!(language, planner.example),
            Self::Pilot => say!(language, planner.preset_pilot),
            Self::Wave => say!(language, planner.preset_wave),
            Self::Campus => say!(language, planner.preset_campus),
            Self::Tokens => say!(language, planner.preset_tokens),
            Self::Custom => say!(language, planner.preset_custom),
        }
    }

    pub fn source(self, parameters: &Parameters) -> PresetSource {
        match self {
            Self::Example => PresetSource::Read(EXAMPLE),
            Self::Pilot => PresetSource::Draw(Recipe { people: 130, prevalence: 0.005, spread: 0.13 }),
            Self::Wave => PresetSource::Draw(Recipe { people: 130, prevalence: 0.1, spread: 0.13 }),
            Self::Campus => PresetSource::Draw(Recipe { people: 5_000, prevalence: 0.02, spread: 0.13 }),
            Self::Tokens => PresetSource::Read(WITH_TOKENS),
            Self::Custom => PresetSource::Draw(parameters.recipe()),
        }
    }
}
