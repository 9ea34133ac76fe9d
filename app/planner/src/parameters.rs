//! The numbers that a made-up population or a single question takes.

use season::play::MAX_WEEKS;
use serde::{Deserialize, Serialize};
use solver::what_if::{MAX_SPREAD, Recipe};
use solver::{Assay, Harm, MAX_HARM, MAX_PEOPLE, MAX_TESTS};
use words::say;

use protocol::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    People,
    Prevalence,
    Spread,
    Target,
    Seed,
    Sensitivity,
    Specificity,
    Dilution,
    Harm,
    Weeks,
    Attendance,
    Wave,
    DailyMax,
}

pub struct Spec {
    /// Of its field, and in the page's address.
    pub name: &'static str,
    pub least: f64,
    pub most: f64,
    pub is_whole: bool,
    usual: f64,
}

impl Parameter {
    pub const OF_RECIPE: [Self; 3] = [Self::People, Self::Prevalence, Self::Spread];
    pub const OF_ASSAY: [Self; 3] = [Self::Sensitivity, Self::Specificity, Self::Dilution];
    pub const OF_TESTING: [Self; 4] = [Self::Sensitivity, Self::Specificity, Self::Dilution, Self::Harm];

    pub fn spec(self) -> Spec {
        let percent = |name, usual| Spec { name, least: 0.0, most: 100.0, is_whole: false, usual };
        let whole =
            |name, most: usize, usual| Spec { most: most as f64, is_whole: true, ..percent(name, usual) };
        match self {
            Self::People => Spec { least: 1.0, ..whole("size", MAX_PEOPLE, 200.0) },
            Self::Prevalence => percent("prevalence", 3.0),
            Self::Spread => Spec { most: MAX_SPREAD * 100.0, ..percent("spread", 30.0) },
            Self::Target => percent("target", 80.0),
            Self::Seed => whole("seed", 1_000_000, 0.0),
            Self::Sensitivity => percent("sensitivity", 95.0),
            Self::Specificity => percent("specificity", 99.5),
            Self::Dilution => percent("dilution", 2.0),
            Self::Harm => Spec { most: MAX_HARM, ..percent("harm", Harm::default().get()) },
            Self::Weeks => Spec { least: 1.0, ..whole("weeks", MAX_WEEKS, 8.0) },
            Self::Attendance => Spec { least: 10.0, ..percent("attendance", 85.0) },
            Self::Wave => percent("wave", 5.0),
            Self::DailyMax => whole("daily_max", MAX_TESTS, 6.0),
        }
    }

    pub fn label(self, language: Language) -> String {
        match self {
            Self::People => say!(language, planner.people),
            Self::Prevalence => say!(language, what_if.knob_prevalence),
            Self::Spread => say!(language, what_if.knob_spread),
            Self::Target => say!(language, what_if.knob_target),
            Self::Seed => say!(language, what_if.knob_seed),
            Self::Sensitivity => say!(language, what_if.knob_sensitivity),
            Self::Specificity => say!(language, what_if.knob_specificity),
            Self::Dilution => say!(language, what_if.knob_dilution),
            Self::Harm => say!(language, what_if.knob_harm),
            Self::Weeks => say!(language, what_if.knob_weeks),
            Self::Attendance => say!(language, what_if.knob_attendance),
            Self::Wave => say!(language, what_if.knob_wave),
            Self::DailyMax => say!(language, what_if.knob_daily_max),
        }
    }

    /// What its field must hold.
    pub fn requirement(self, language: Language) -> String {
        let Spec { least, most, is_whole, .. } = self.spec();
        let kind =
            if is_whole { say!(language, what_if.whole_number) } else { say!(language, what_if.any_number) };
        say!(language, what_if.bad_knob, field = self.label(language), kind, least, most)
    }
}

/// What each parameter's field holds, where that is not the usual value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Parameters([Entry; Parameter::DailyMax as usize + 1]);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
enum Entry {
    #[default]
    Usual,
    Given(f64),
    Unusable,
}

impl Parameters {
    pub fn enter(&mut self, parameter: Parameter, text: &str) {
        let Spec { least, most, is_whole, .. } = parameter.spec();
        let fits = |number: &f64| (least..=most).contains(number) && (!is_whole || number.fract() == 0.0);
        self.0[parameter as usize] =
            text.trim().parse().ok().filter(fits).map_or(Entry::Unusable, Entry::Given);
    }

    pub fn text(&self, parameter: Parameter) -> String {
        if self.first_unusable(&[parameter]).is_some() {
            String::new()
        } else {
            self.get(parameter).to_string()
        }
    }

    pub fn first_unusable(&self, parameters: &[Parameter]) -> Option<Parameter> {
        parameters.iter().copied().find(|&parameter| self.0[parameter as usize] == Entry::Unusable)
    }

    pub fn get(&self, parameter: Parameter) -> f64 {
        match self.0[parameter as usize] {
            Entry::Given(number) => number,
            Entry::Usual | Entry::Unusable => parameter.spec().usual,
        }
    }

    /// A percentage as a fraction.
    pub fn share(&self, parameter: Parameter) -> f64 {
        self.get(parameter) / 100.0
    }

    pub fn assay(&self) -> Result<Assay, solver::Error> {
        // Dividing by 100 can miss the last digit of what the command line reads from the same text.
        let share = |parameter| format!("{}e-2", self.get(parameter)).parse().unwrap_or(f64::NAN);
        Assay::new(share(Parameter::Sensitivity), share(Parameter::Specificity), share(Parameter::Dilution))
    }

    pub fn recipe(&self) -> Recipe {
        Recipe {
            people: self.get(Parameter::People) as usize,
            prevalence: self.share(Parameter::Prevalence),
            spread: self.share(Parameter::Spread),
        }
    }
}

/// A number field may hold `1e2` or `5.0`.
pub fn whole_number(text: &str) -> Option<usize> {
    let number: f64 = text.trim().parse().ok()?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}
