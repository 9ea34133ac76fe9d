//! The means of the seasons, in each format.

use season::play::{Band, Programme, Summary, WeekTally, World};
use serde::Serialize;
use tables::{CsvWriter, Field};

use crate::commands::output;

#[derive(Serialize)]
pub struct Report {
    weeks: Vec<Week>,
    cleared_per_reaction: f64,
    /// The mean of each season's longest.
    longest_wait_weeks: f64,
    never_invited: f64,
    share_of_budget_spent: f64,
    share_with_two_days_notice: f64,
    welfare: f64,
    people: usize,
    tests: usize,
    runs: usize,
    seed: u64,
    search: &'static str,
    stopped_early: bool,
}

#[derive(Serialize)]
struct Week {
    week: usize,
    prevalence: f64,
    reactions: f64,
    invited: f64,
    tested: f64,
    cleared: f64,
    infected_found: f64,
    infected_cleared: f64,
    /// Nine seasons in ten lie within these.
    reactions_band: [f64; 2],
    cleared_band: [f64; 2],
}

impl Report {
    pub fn new(summary: &Summary, programme: &Programme, world: &World, stopped_early: bool) -> Self {
        let week = |week: usize| {
            let of = |figure: fn(&WeekTally) -> usize| summary.in_week(week, figure);
            let (reactions, cleared) = (of(|week| week.reactions), of(|week| week.cleared));
            let ends = |band: Band| [band.low, band.high];
            Week {
                week: week + 1,
                prevalence: world.prevalence(week),
                reactions: reactions.mean,
                invited: of(|week| week.invited).mean,
                tested: of(|week| week.tested).mean,
                cleared: cleared.mean,
                infected_found: of(|week| week.infected_found).mean,
                infected_cleared: of(|week| week.infected_cleared).mean,
                reactions_band: ends(reactions),
                cleared_band: ends(cleared),
            }
        };
        Self {
            weeks: (0..world.weeks).map(week).collect(),
            cleared_per_reaction: summary.cleared_per_reaction(),
            longest_wait_weeks: summary.longest_wait().mean,
            never_invited: summary.never_invited().mean,
            share_of_budget_spent: summary.in_all(|week| week.reactions).mean
                / (world.weeks * programme.budget).max(1) as f64,
            share_with_two_days_notice: summary.share_invited_early(),
            welfare: summary.welfare(),
            people: programme.people.len(),
            tests: programme.budget,
            runs: summary.0.len(),
            seed: world.seed,
            search: "quick",
            stopped_early,
        }
    }

    pub fn table(&self) -> String {
        let header = [
            "Week",
            "Infected",
            "Reactions",
            "(9 in 10)",
            "Invited",
            "Tested",
            "Cleared",
            "(9 in 10)",
            "Found",
            "Missed",
        ];
        let row = |week: &Week| {
            let [reactions, invited, tested, cleared, found, missed] =
                week.means().map(|mean| format!("{mean:.1}"));
            let [spent, served] =
                [week.reactions_band, week.cleared_band].map(|[low, high]| format!("{low}-{high}"));
            let infected = format!("{:.1}%", 100.0 * week.prevalence);
            vec![
                week.week.to_string(),
                infected,
                reactions,
                spent,
                invited,
                tested,
                cleared,
                served,
                found,
                missed,
            ]
        };
        let figures = [
            ("Cleared for each reaction", format!("{:.2}", self.cleared_per_reaction)),
            ("Budget spent", format!("{:.1}%", 100.0 * self.share_of_budget_spent)),
            ("Longest wait", format!("{:.1} weeks", self.longest_wait_weeks)),
            ("Never invited", format!("{:.1} of {}", self.never_invited, self.people)),
            (
                "Two days' notice or more",
                format!("{:.0}% of the invitations", 100.0 * self.share_with_two_days_notice),
            ),
            ("Seasons played", format!("{} (each figure is their mean)", self.runs)),
        ];
        let weeks = output::columns(&header, &Vec::from_iter(0..header.len()), self.weeks.iter().map(row));
        format!("{weeks}\n{}", output::figures(&figures))
    }

    pub fn csv(&self) -> Vec<u8> {
        let mut csv = CsvWriter::plain();
        let header = [
            "week",
            "prevalence",
            "reactions",
            "invited",
            "tested",
            "cleared",
            "infected_found",
            "infected_cleared",
        ];
        csv.row(header.map(Field::text));
        for week in &self.weeks {
            let figures = [week.prevalence].into_iter().chain(week.means()).map(Field::number);
            csv.row([Field::integer(week.week as u64)].into_iter().chain(figures));
        }
        csv.finish()
    }
}

impl Week {
    fn means(&self) -> [f64; 6] {
        [self.reactions, self.invited, self.tested, self.cleared, self.infected_found, self.infected_cleared]
    }
}
