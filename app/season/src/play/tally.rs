//! What happened in a season, and on average in many.

use serde::{Deserialize, Serialize};

/// Someone who is invited or tested twice counts twice.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WeekTally {
    pub reactions: usize,
    pub invited: usize,
    /// Invitations with two days' notice or more.
    pub invited_early: usize,
    pub tested: usize,
    pub cleared: usize,
    pub infected_found: usize,
    pub infected_cleared: usize,
    /// The need of the healthy people who were cleared, for their days.
    pub welfare: f64,
    /// The prevalence's interval at the week's end.
    pub interval: (f64, f64),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Played {
    pub weeks: Vec<WeekTally>,
    pub waits: Waits,
}

/// Someone who is invited every week waits one week.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Waits(Vec<Wait>);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Wait {
    weeks_without: usize,
    longest: usize,
    was_invited: bool,
}

impl Waits {
    pub fn new(people: usize) -> Self {
        Self(vec![Wait::default(); people])
    }

    pub fn weeks_without(&self, person: usize) -> usize {
        self.0[person].weeks_without
    }

    /// A week in which they were paused is no wait. A wait that goes on counts as ending in the next week.
    pub fn end_week(&mut self, person: usize, was_invited: bool, was_willing: bool, is_last: bool) {
        let wait = &mut self.0[person];
        wait.weeks_without = if was_invited || !was_willing { 0 } else { wait.weeks_without + 1 };
        wait.was_invited |= was_invited;
        let is_open_ended = is_last && !wait.was_invited;
        wait.longest = wait.longest.max(wait.weeks_without + usize::from(!is_open_ended));
    }

    /// Each person's longest, in weeks.
    pub fn longest(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|wait| wait.longest)
    }

    pub fn never_invited(&self) -> usize {
        self.0.iter().filter(|wait| !wait.was_invited).count()
    }
}

/// Nine runs in ten lie between `low` and `high`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Band {
    pub low: f64,
    pub mean: f64,
    pub high: f64,
}

/// Runs of one season.
pub struct Summary<'a>(pub &'a [Played]);

impl Summary<'_> {
    pub fn band(&self, figure: impl Fn(&Played) -> f64) -> Band {
        let mut values: Vec<f64> = self.0.iter().map(figure).collect();
        values.sort_by(f64::total_cmp);
        let beyond = values.len() / 20;
        let at = |place: usize| values.get(place).copied().unwrap_or(0.0);
        let mean = values.iter().fold(0.0, |sum, value| sum + value) / values.len().max(1) as f64;
        Band { low: at(beyond), mean, high: at(values.len().saturating_sub(beyond + 1)) }
    }

    pub fn in_week(&self, week: usize, figure: impl Fn(&WeekTally) -> usize) -> Band {
        self.band(|played| figure(&played.weeks[week]) as f64)
    }

    pub fn in_all(&self, figure: impl Fn(&WeekTally) -> usize) -> Band {
        self.band(|played| played.weeks.iter().map(&figure).sum::<usize>() as f64)
    }

    pub fn welfare(&self) -> f64 {
        self.band(|played| played.weeks.iter().map(|week| week.welfare).sum()).mean
    }

    pub fn cleared_per_reaction(&self) -> f64 {
        self.ratio(|week| week.cleared, |week| week.reactions)
    }

    pub fn share_invited_early(&self) -> f64 {
        self.ratio(|week| week.invited_early, |week| week.invited)
    }

    /// Of anyone, in weeks.
    pub fn longest_wait(&self) -> Band {
        self.band(|played| played.waits.longest().max().unwrap_or(0) as f64)
    }

    pub fn never_invited(&self) -> Band {
        self.band(|played| played.waits.never_invited() as f64)
    }

    fn ratio(&self, of: impl Fn(&WeekTally) -> usize, to: impl Fn(&WeekTally) -> usize) -> f64 {
        Some(self.in_all(to).mean)
            .filter(|&whole| whole > 0.0)
            .map_or(0.0, |whole| self.in_all(of).mean / whole)
    }
}
