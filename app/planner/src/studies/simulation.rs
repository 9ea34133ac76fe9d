//! What can happen on the day? The spread of simulated outcomes.

use solver::what_if::{Tally, simulate_with};
use words::say;

use super::{StudyInput, StudyResult, people_text, span_text};
use crate::chart::ColumnChart;
use crate::parameters::Parameter;
use crate::report::{Chart, Figure, Report, Table, Value};
use protocol::Language;
use words::numbers;

const MOST_DAYS: usize = 10_000;
/// A very large population gets fewer days, so that the answer still comes within seconds.
const MOST_DRAWS: usize = 200_000_000;
const MOST_COLUMNS: usize = 24;

pub fn report(input: &StudyInput) -> StudyResult {
    let (language, pools) = (input.language, &input.solution.pools);
    let days = MOST_DAYS.min(MOST_DRAWS / input.solution.people_tested().max(1));
    let simulation = simulate_with(
        input.population,
        pools,
        input.testing,
        days,
        input.parameters.get(Parameter::Seed) as u64,
    );
    // People come a pool at a time, so narrower columns would have gaps between them.
    let largest = pools.iter().map(|pool| pool.members.len()).max().unwrap_or(1);
    let figures = vec![
        spread(language, "cleared", say!(language, what_if.cleared), &simulation.cleared, largest),
        spread(
            language,
            "positive-pools",
            say!(language, what_if.positive_pools),
            &simulation.positive_pools,
            1,
        ),
        spread(language, "retests", say!(language, what_if.retests), &simulation.retests, largest),
    ];
    let days = numbers::count(days);
    Ok(Report::of(figures).noting(match input.testing.is_plain() {
        true => say!(language, what_if.outcomes_note, days),
        false => say!(language, what_if.outcomes_note_of_lab, days),
    }))
}

fn spread(language: Language, name: &str, title: String, tally: &Tally, grain: usize) -> Figure {
    let (lowest, days) = (tally.quantile(0.0), tally.days().iter().sum::<usize>() as f64);
    let seen = &tally.days()[lowest..];
    let width = seen.len().div_ceil(MOST_COLUMNS * grain) * grain;
    let width = if seen.len() <= grain.max(MOST_COLUMNS) { 1 } else { width };
    // The first column is centred on the lowest count, so that the others are on whole pools more.
    let lead = width / 2;
    let padded = [&vec![0; lead][..], seen].concat();
    let shares: Vec<f64> =
        padded.chunks(width).map(|column| column.iter().sum::<usize>() as f64 / days).collect();
    let row = |(index, &share): (usize, &f64)| {
        let first = (index * width).saturating_sub(lead);
        let last = ((index + 1) * width - lead).min(seen.len()) - 1;
        vec![Value::Text(span_text(lowest + first, lowest + last)), Value::Share(share)]
    };
    Figure {
        file_name: format!("simulated-{name}"),
        title: title.clone(),
        finding: say!(
            language,
            what_if.outcomes_finding,
            mean = people_text(tally.mean()),
            low = tally.quantile(0.05),
            high = tally.quantile(0.95)
        ),
        table: Table::new(
            &[title.clone(), say!(language, what_if.days_share)],
            shares.iter().enumerate().map(row),
        ),
        chart: Chart::Columns(ColumnChart {
            x_label: title,
            y_label: say!(language, what_if.days_axis),
            start: lowest as f64 - lead as f64 - 0.5,
            step: width as f64,
            heights: shares.iter().map(|share| share * 100.0).collect(),
        }),
    }
}
