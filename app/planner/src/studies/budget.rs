//! How many tests do we need? The fewest that reach a target, and what one more adds.

use solver::what_if::Expected;
use solver::{Limits, MAX_TESTS};
use words::say;

use super::curves::Curves;
use super::{StudyInput, StudyResult, people_text, span_text};
use crate::chart::ColumnChart;
use crate::parameters::Parameter;
use crate::report::{Chart, Figure, Report, Table, Value};
use words::numbers;

pub fn report(input: &StudyInput) -> StudyResult {
    let (people, size) = (input.population.len(), input.limits.pool_size());
    let target = input.parameters.share(Parameter::Target) * people as f64;
    let fewest = input.sketcher(people, size)?.fewest_tests(target);
    let most = input.sketcher(people, 1)?.sketch(people)?.expected_cleared();
    (input.advance)(0.2);
    let curves = Curves::trace(input, input.limits.tests().max(fewest.unwrap_or(0)), (0.2, 0.6))?;

    let one_more = Limits::new((input.limits.tests() + 1).min(MAX_TESTS), size)?;
    let mut progress = input.progress((0.6, 1.0));
    let next = solver::allocate_with(input.population, one_more, &input.options(), &mut progress)?;
    let needless = input.population.people().iter().filter(|person| person.utility() == 0.0).count();
    let note =
        (needless > 0).then(|| say!(input.language, what_if.no_need, people = numbers::count(needless)));
    Ok(Report::of(vec![
        reaching(input, &curves, target, fewest.ok_or(most)),
        adding(input, &curves, (&next).into()),
    ])
    .noting(note))
}

/// `fewest` is the tests that reach the target, or else the people whom a test each would clear.
fn reaching(input: &StudyInput, curves: &Curves, target: f64, fewest: Result<usize, f64>) -> Figure {
    let language = input.language;
    let mut chart = curves.chart(input, say!(language, what_if.cleared), |point| point.cleared);
    chart.chosen = fewest.ok().map(|tests| (say!(language, what_if.your_target), (tests as f64, target)));
    let target = people_text(target);
    let finding = match fewest {
        Ok(tests) => {
            say!(
                language,
                what_if.target_finding,
                target,
                tests = numbers::count(tests),
                size = input.limits.pool_size()
            )
        }
        Err(most) => say!(language, what_if.target_too_high, target, most = people_text(most)),
    };
    Figure {
        file_name: "cleared-by-tests".into(),
        title: say!(language, what_if.target_title),
        finding,
        table: Table::of_lines(&chart, |tests| Value::Count(tests as usize)),
        chart: Chart::Lines(chart),
    }
}

fn adding(input: &StudyInput, curves: &Curves, next: Expected) -> Figure {
    let (language, now) = (input.language, Expected::from(input.solution));
    let step = curves.budgets[1] as f64;
    let chosen = curves.by_size.iter().filter(|(size, _)| *size == input.limits.pool_size());
    let gain = |pair: &[Expected]| Expected {
        welfare: (pair[1].welfare - pair[0].welfare) / step,
        cleared: (pair[1].cleared - pair[0].cleared) / step,
    };
    let gains: Vec<Expected> = chosen.flat_map(|(_, curve)| curve.windows(2).map(gain)).collect();
    let row = |(tests, gain): (&[usize], &Expected)| {
        vec![
            Value::Text(span_text(tests[0] + 1, tests[1])),
            Value::Number(gain.welfare),
            Value::Number(gain.cleared),
        ]
    };
    let heads = [
        say!(language, planner.tests),
        say!(language, what_if.welfare_a_test),
        say!(language, what_if.cleared_a_test),
    ];
    Figure {
        file_name: "gain-of-a-test".into(),
        title: say!(language, what_if.gain_title),
        finding: say!(
            language,
            what_if.gain_finding,
            welfare = numbers::decimal((next.welfare - now.welfare).max(0.0)),
            before = people_text(now.cleared),
            after = people_text(next.cleared)
        ),
        table: Table::new(&heads, curves.budgets.windows(2).zip(&gains).map(row)),
        chart: Chart::Columns(ColumnChart {
            x_label: heads[0].clone(),
            y_label: heads[1].clone(),
            start: 0.0,
            step,
            heights: gains.iter().map(|gain| gain.welfare).collect(),
        }),
    }
}
