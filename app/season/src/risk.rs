//! The prevalence, learnt from the programme's own results.
//!
//! The risk table gives each person a hazard c = -ln q. The true one is θ·φ·c, with one θ for everyone
//! and a φ for each group. A test is negative with probability Πq = exp(-Σθφc), which is that of no
//! event in a Poisson process. So expectation and maximisation take turns: each positive test's events
//! are shared out among its members, and θ and φ follow from events over exposure.

/// Older results are not read.
pub const REMEMBERED_DAYS: u32 = 56;
const HALF_LIFE_DAYS: f64 = 7.0;
/// The table may well be off by a factor of four: the standard deviation of ln θ before any result.
const DOUBT_OF_THE_TABLE: f64 = 1.5;
/// A group starts with so many events, just as expected. One positive then raises it by a third at most.
const EVENTS_OF_TRUST: f64 = 3.0;
/// So that a table with no risk at all can still be corrected.
const LEAST_HAZARD: f64 = 1e-4;
const GREATEST_HAZARD: f64 = 5.0;
const ROUNDS: usize = 5;
/// The logarithm of a density that no longer counts beside the peak's.
const NEGLIGIBLE: f64 = -12.0;
/// The values of ln θ that are tried: so many on each side of 0, so far apart.
const GRID: (i32, f64) = (350, 0.02);

/// What is known of a person before any result.
#[derive(Clone, Copy, Debug)]
pub struct Prior {
    /// A position among the groups.
    pub group: usize,
    pub p_healthy: f64,
}

impl Prior {
    fn hazard(self) -> f64 {
        (-libm::log(self.p_healthy)).clamp(LEAST_HAZARD, GREATEST_HAZARD)
    }
}

/// Results, of which no two hold the same sample.
#[derive(Clone, Debug)]
pub struct Evidence {
    groups: usize,
    /// The hazard that was tested, by age in days and then by group.
    exposure: Vec<Vec<f64>>,
    positives: Vec<(u32, Vec<Prior>)>,
}

/// What the results say.
#[derive(Clone, Debug)]
pub struct Risk {
    level: f64,
    /// The levels between which the true one lies, nine times in ten.
    interval: (f64, f64),
    /// The level if old results counted as much as new ones.
    usual_level: f64,
    factors: Vec<f64>,
}

impl Evidence {
    pub fn new(groups: usize) -> Self {
        Self { groups, exposure: vec![vec![0.0; groups]; REMEMBERED_DAYS as usize], positives: Vec::new() }
    }

    /// A sample's own result, or that of a positive pool whose members have none of their own.
    pub fn add(&mut self, age_days: u32, members: &[Prior], is_positive: bool) {
        let Some(exposure) = self.exposure.get_mut(age_days as usize) else { return };
        members.iter().for_each(|member| exposure[member.group] += member.hazard());
        if is_positive && !members.is_empty() {
            self.positives.push((age_days, members.to_vec()));
        }
    }

    /// Makes every result so many days older.
    pub fn age(&mut self, days: u32) {
        self.exposure.splice(0..0, vec![vec![0.0; self.groups]; days as usize]);
        self.exposure.truncate(REMEMBERED_DAYS as usize);
        self.positives.iter_mut().for_each(|(age, _)| *age += days);
        self.positives.retain(|&(age, _)| age < REMEMBERED_DAYS);
    }

    pub fn risk(&self) -> Risk {
        let ([low, level, high], factors) = self.fit(|age| libm::exp2(-f64::from(age) / HALF_LIFE_DAYS));
        Risk { level, interval: (low, high), usual_level: self.fit(|_| 1.0).0[1], factors }
    }

    /// The 5th, 50th and 95th percentiles of θ, and each φ.
    fn fit(&self, weight: impl Fn(u32) -> f64) -> ([f64; 3], Vec<f64>) {
        let (mut exposure, mut squared) = (vec![0.0; self.groups], 0.0);
        for (weight, tested) in (0..).map(&weight).zip(&self.exposure) {
            exposure.iter_mut().zip(tested).for_each(|(sum, tested)| *sum += weight * tested);
            squared += weight * weight * tested.iter().sum::<f64>();
        }
        // Weights make a sample look smaller than it is. This gives it its effective size.
        let gain = if squared > 0.0 { (exposure.iter().sum::<f64>() / squared).min(2.0) } else { 1.0 };
        let (mut levels, mut factors) = ([1.0; 3], vec![1.0; self.groups]);
        for _ in 0..ROUNDS {
            let events = self.events(&weight, levels[1], &factors);
            let exposed: f64 =
                exposure.iter().zip(&factors).map(|(exposure, factor)| exposure * factor).sum();
            levels = percentiles(gain * events.iter().sum::<f64>(), gain * exposed);
            let factor = |(events, exposure): (f64, &f64)| {
                (EVENTS_OF_TRUST + events) / (EVENTS_OF_TRUST + levels[1] * exposure)
            };
            factors = if self.groups > 1 {
                events.into_iter().zip(&exposure).map(factor).collect()
            } else {
                factors
            };
        }
        (levels, factors)
    }

    fn events(&self, weight: impl Fn(u32) -> f64, level: f64, factors: &[f64]) -> Vec<f64> {
        let mut events = vec![0.0; self.groups];
        let rate = |member: &Prior| level * factors[member.group] * member.hazard();
        for (age, members) in &self.positives {
            let p_positive = -libm::expm1(-members.iter().map(rate).sum::<f64>());
            members
                .iter()
                .for_each(|member| events[member.group] += weight(*age) * rate(member) / p_positive);
        }
        events
    }
}

/// Of θ, whose likelihood is θ^events · exp(-θ·exposure), and whose prior is log-normal.
fn percentiles(events: f64, exposure: f64) -> [f64; 3] {
    let (reach, step) = GRID;
    let (growth, lowest) = (libm::exp(step), libm::exp(-f64::from(reach) * step));
    let levels = std::iter::successors(Some(lowest), |level| Some(level * growth));
    let log_density = |(place, level): (i32, f64)| {
        let x = f64::from(place) * step;
        events * x - exposure * level - x * x / (2.0 * DOUBT_OF_THE_TABLE * DOUBT_OF_THE_TABLE)
    };
    let logs: Vec<f64> = (-reach..=reach).zip(levels).map(log_density).collect();
    let peak = logs.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let masses: Vec<f64> =
        logs.iter().map(|log| if log - peak < NEGLIGIBLE { 0.0 } else { libm::exp(log - peak) }).collect();
    let total: f64 = masses.iter().sum();
    [0.05, 0.5, 0.95].map(|share| {
        let mut missing = share * total;
        let mut place = 0;
        while place + 1 < masses.len() && masses[place] < missing {
            missing -= masses[place];
            place += 1;
        }
        libm::exp((place as f64 - f64::from(reach) - 0.5 + missing / masses[place]) * step)
    })
}

impl Risk {
    pub fn p_healthy(&self, person: Prior) -> f64 {
        self.at_level(self.level, person)
    }

    pub fn prevalence(&self, people: &[Prior]) -> f64 {
        self.prevalence_at(self.level, people)
    }

    /// It holds the true prevalence nine times in ten, while that is steady.
    pub fn interval(&self, people: &[Prior]) -> (f64, f64) {
        (self.prevalence_at(self.interval.0, people), self.prevalence_at(self.interval.1, people))
    }

    /// Over all the weeks that are remembered.
    pub fn usual_prevalence(&self, people: &[Prior]) -> f64 {
        self.prevalence_at(self.usual_level, people)
    }

    /// The same differences between people, around another prevalence.
    #[must_use]
    pub fn overridden(self, prevalence: f64, people: &[Prior]) -> Self {
        let (mut low, mut high) = (1e-6, 1e6);
        for _ in 0..40 {
            let level = f64::sqrt(low * high);
            *(if self.prevalence_at(level, people) < prevalence { &mut low } else { &mut high }) = level;
        }
        Self { level: high, ..self }
    }

    fn at_level(&self, level: f64, person: Prior) -> f64 {
        libm::exp(-level * self.factors[person.group] * person.hazard())
    }

    fn prevalence_at(&self, level: f64, people: &[Prior]) -> f64 {
        let infected: f64 = people.iter().map(|&person| 1.0 - self.at_level(level, person)).sum();
        infected / people.len().max(1) as f64
    }
}
