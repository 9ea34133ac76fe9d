//! Are retests worth it? The three rules and single tests, as the prevalence rises.

use protocol::Language;
use solver::what_if::{LabSketcher, at_prevalence, prevalence};
use solver::{Limits, Retests};
use words::{numbers, say};

use super::{StudyInput, StudyResult};
use crate::allocation::{RULES, rule_name};
use crate::chart::{Line, LineChart};
use crate::report::{Chart, Figure, Report, Table, Value};

/// In percent. By the last, pools with retests hardly beat single tests.
const PREVALENCES: [f64; 10] = [0.5, 1.0, 2.0, 3.0, 5.0, 7.5, 10.0, 15.0, 25.0, 40.0];

/// A way must be better by this share to beat a simpler one, since a sketch is about that rough.
const MARGIN: f64 = 0.005;

/// A rule for pools, or `None` for single tests.
type Way = Option<Retests>;
/// The way that one chart lacks comes last, so that the others have the same colours in both.
const WAYS: [Way; 4] = [None, Some(Retests::All), Some(Retests::Split), Some(Retests::None)];

/// What one way achieves at one prevalence.
#[derive(Clone, Copy)]
struct Achieved {
    healthy_cleared: f64,
    reactions_for_everyone: Option<f64>,
}

pub fn report(input: &StudyInput) -> StudyResult {
    let (language, tests) = (input.language, input.limits.tests());
    let rows = input.each(&PREVALENCES, (0.0, 1.0), |&percent| {
        let population = at_prevalence(input.population, percent / 100.0)?;
        let achieved = |way: &Way| {
            let limits = Limits::new(tests, if way.is_some() { input.limits.pool_size() } else { 1 })?;
            let sketcher = LabSketcher::new(
                &population,
                limits,
                input.testing.with_retests(way.unwrap_or(Retests::All)),
            )?;
            let sketch = sketcher.sketch(tests)?;
            Ok(Achieved {
                healthy_cleared: sketch.expected_cleared() - sketch.expected_infected_cleared(),
                reactions_for_everyone: sketcher.reactions_for_everyone()?,
            })
        };
        WAYS.iter().map(achieved).collect::<Result<Vec<_>, _>>()
    })?;

    let cleared = Comparison::of(&rows, |achieved| Some(achieved.healthy_cleared), 1.0);
    let reactions = Comparison::of(&rows, |achieved| achieved.reactions_for_everyone, -1.0);
    let figures = vec![
        cleared.figure(
            language,
            "cleared-by-rule",
            say!(language, what_if.rules_title),
            say!(language, what_if.rules_finding, winners = cleared.winners_text(language)),
            say!(language, what_if.healthy_cleared),
        ),
        reactions.figure(
            language,
            "reactions-by-rule",
            say!(language, what_if.everyone_title),
            say!(language, what_if.everyone_finding, winners = reactions.winners_text(language)),
            say!(language, planner.reactions),
        ),
    ];
    let own = numbers::percent(prevalence(input.population), 1);
    Ok(Report::of(figures).noting(say!(language, what_if.rules_note, prevalence = own)))
}

fn way_name(language: Language, way: Way) -> String {
    way.map_or_else(|| say!(language, planner.line, count = 1), |rule| rule_name(language, rule))
}

/// One figure of the ways that have it, at each prevalence.
struct Comparison {
    lines: Vec<(Way, Vec<f64>)>,
    winners: Vec<Way>,
}

impl Comparison {
    /// `sign` is 1 if more is better, and -1 if less is.
    fn of(rows: &[Vec<Achieved>], figure: fn(&Achieved) -> Option<f64>, sign: f64) -> Self {
        let line =
            |(index, way)| Some((way, rows.iter().map(|row| figure(&row[index])).collect::<Option<_>>()?));
        let lines: Vec<(Way, Vec<f64>)> = WAYS.into_iter().enumerate().filter_map(line).collect();
        let winner = |at: usize| {
            let best = lines.iter().map(|(_, values)| sign * values[at]).fold(f64::NEG_INFINITY, f64::max);
            let near_best =
                lines.iter().filter(|(_, values)| sign * values[at] >= best - MARGIN * best.abs());
            near_best
                .map(|line| line.0)
                .min_by_key(|&way| RULES.iter().position(|&rule| Some(rule) == way))
                .flatten()
        };
        Self { winners: (0..rows.len()).map(winner).collect(), lines }
    }

    fn winners_text(&self, language: Language) -> String {
        let points: Vec<(Way, f64)> = self.winners.iter().copied().zip(PREVALENCES).collect();
        let stretch = |points: &[(Way, f64)]| {
            let (way, from, to) = (way_name(language, points[0].0), points[0].1, points[points.len() - 1].1);
            if from == to {
                say!(language, what_if.wins_at, way, from)
            } else {
                say!(language, what_if.wins_from, way, from, to)
            }
        };
        points.chunk_by(|a, b| a.0 == b.0).map(stretch).collect::<Vec<_>>().join("; ")
    }

    fn figure(
        &self,
        language: Language,
        file_name: &str,
        title: String,
        finding: String,
        y_label: String,
    ) -> Figure {
        let line = |(way, values): &(Way, Vec<f64>)| Line {
            label: way_name(language, *way),
            points: (0_u8..).map(f64::from).zip(values.iter().copied()).collect(),
        };
        let lines: Vec<Line> = self.lines.iter().map(line).collect();
        let mut heads = vec![say!(language, what_if.prevalence)];
        heads.extend(lines.iter().map(|line| line.label.clone()).chain([say!(language, what_if.best_way)]));
        let row = |(at, percent): (usize, f64)| {
            let values = self.lines.iter().map(|(_, values)| Value::Number(values[at]));
            let winner = Value::Text(way_name(language, self.winners[at]));
            [Value::Share(percent / 100.0)].into_iter().chain(values).chain([winner]).collect()
        };
        Figure {
            file_name: file_name.into(),
            title,
            finding,
            table: Table::new(&heads, PREVALENCES.into_iter().enumerate().map(row)),
            chart: Chart::Lines(LineChart {
                x_label: say!(language, what_if.knob_prevalence),
                x_names: PREVALENCES.map(|percent| percent.to_string()).into(),
                is_unfinished: false,
                y_label,
                lines,
                chosen: None,
            }),
        }
    }
}
