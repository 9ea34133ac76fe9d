//! What is true in a season, and unknown to the rules.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use solver::what_if::at_prevalence;
use solver::{Error, Population};

/// Of those who are paused, this share resumes each week.
const RESUMING: f64 = 0.5;

/// Each fate follows from the seed, the person and the day, so two sets of rules meet the same season.
#[derive(Clone, Debug)]
pub struct World {
    pub seed: u64,
    pub weeks: usize,
    /// The mean chance of coming, for someone who has not declined.
    pub attendance: f64,
    pub declining: f64,
    /// Each person's chance of being infected on any day, for each week. The last week's repeat.
    pub risks: Vec<Vec<f64>>,
}

#[derive(Clone, Copy)]
enum Fate {
    Habit,
    Coming,
    Declining,
    Resuming,
    Infection,
    Reading,
}

impl World {
    /// The risks of a roster, scaled to each of these means. Without any, they are true as they are.
    pub fn risks_at(population: &Population, prevalences: &[f64]) -> Result<Vec<Vec<f64>>, Error> {
        let risks = |of: &Population| of.people().iter().map(|person| 1.0 - person.p_healthy()).collect();
        match prevalences {
            [] => Ok(vec![risks(population)]),
            _ => prevalences.iter().map(|&mean| Ok(risks(&at_prevalence(population, mean)?))).collect(),
        }
    }

    pub fn prevalence(&self, week: usize) -> f64 {
        self.risks_in(week).iter().sum::<f64>() / self.risks_in(week).len().max(1) as f64
    }

    /// Days count from the first week's start.
    pub fn is_infected(&self, person: usize, day: usize) -> bool {
        self.draw(Fate::Infection, person, day) < self.risks_in(day / 7)[person]
    }

    pub fn declines(&self, person: usize, day: usize) -> bool {
        self.draw(Fate::Declining, person, day) < self.declining
    }

    /// Each person has a chance of their own, from a beta distribution with the right mean.
    pub fn comes(&self, person: usize, day: usize) -> bool {
        let habit = libm::pow(self.draw(Fate::Habit, person, 0), (1.0 - self.attendance) / self.attendance);
        self.draw(Fate::Coming, person, day) < habit
    }

    pub fn resumes(&self, person: usize, week: usize) -> bool {
        self.draw(Fate::Resuming, person, week) < RESUMING
    }

    /// A number from 0 to 1 for the day's test with this number.
    pub(super) fn reading(&self, test: usize, day: usize) -> f64 {
        self.draw(Fate::Reading, test, day)
    }

    fn risks_in(&self, week: usize) -> &[f64] {
        self.risks.get(week).or(self.risks.last()).map_or(&[], Vec::as_slice)
    }

    fn draw(&self, fate: Fate, subject: usize, day: usize) -> f64 {
        let season: u64 = Pcg64Mcg::seed_from_u64(self.seed).random();
        let key = (fate as u64) << 56 | (day as u64) << 32 | subject as u64;
        Pcg64Mcg::seed_from_u64(season ^ key).random()
    }
}
