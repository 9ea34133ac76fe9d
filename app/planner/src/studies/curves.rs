//! Are larger pools worth it? What each budget achieves, for several pool sizes.

use solver::what_if::{Expected, Sketcher};
use solver::{Limits, MAX_TESTS};
use words::say;

use super::{StudyInput, StudyResult, change_text, people_text};
use crate::chart::{Line, LineChart};
use crate::report::{Chart, Figure, Report, Table, Value};

const STEPS: usize = 10;

pub struct Curves {
    /// In equal steps from 0.
    pub budgets: Vec<usize>,
    pub by_size: Vec<(usize, Vec<Expected>)>,
}

impl Curves {
    /// For the chosen pool size and three others, up to a round number of at least `reach` tests.
    pub fn trace(input: &StudyInput, reach: usize, span: (f64, f64)) -> Result<Self, solver::Error> {
        let reach = reach.max((input.population.len() / 4).min(40));
        let mut round_ends = (1..6).flat_map(|power| [1, 2, 4, 6].map(|digit| digit * 10usize.pow(power)));
        let end = round_ends.find(|&end| end >= reach).unwrap_or(MAX_TESTS);
        let budgets: Vec<usize> = (0..=STEPS).map(|step| step * end / STEPS).collect();

        let chosen = input.limits.pool_size();
        let mut sizes = vec![1, 5, 10];
        sizes.push(if sizes.contains(&chosen) { 3 } else { chosen });
        sizes.sort_unstable();
        let by_size =
            input.each(&sizes, span, |&size| Ok((size, input.sketcher(end, size)?.curve(&budgets)?)))?;
        Ok(Self { budgets, by_size })
    }

    pub fn chart(&self, input: &StudyInput, y_label: String, value: fn(&Expected) -> f64) -> LineChart {
        let line = |(size, curve): &(usize, Vec<Expected>)| {
            let size = *size;
            Line {
                label: say!(input.language, planner.line, count = size),
                points: self.budgets.iter().map(|&tests| tests as f64).zip(curve.iter().map(value)).collect(),
            }
        };
        LineChart {
            x_label: say!(input.language, planner.tests),
            x_names: Vec::new(),
            is_unfinished: false,
            y_label,
            lines: self.by_size.iter().map(line).collect(),
            chosen: None,
        }
    }
}

pub fn report(input: &StudyInput) -> StudyResult {
    let (language, tests, size) = (input.language, input.limits.tests(), input.limits.pool_size());
    let curves = Curves::trace(input, tests, (0.0, 0.9))?;
    let mut chart = curves.chart(input, say!(language, planner.welfare), |point| point.welfare);
    chart.chosen = Some((say!(language, planner.your_choice), (tests as f64, input.solution.welfare)));

    // Smaller pools are allowed among larger ones, so the search for those starts from them.
    let sketch = |size, known: &[solver::Pool]| {
        if input.testing.is_plain() {
            return Ok(Sketcher::new(input.population, Limits::new(tests, size)?).sketch(tests, known));
        }
        let sketch = input.sketcher(tests, size)?.sketch(tests)?;
        let is_beaten = !known.is_empty() && sketch.welfare < input.solution.welfare;
        Ok::<_, solver::Error>(if is_beaten { input.solution.clone() } else { sketch })
    };
    let (sizes, small, large) = if size < 10 {
        ((size, 10), input.solution.clone(), sketch(10, &input.solution.pools)?)
    } else {
        ((5, size), sketch(5, &[])?, input.solution.clone())
    };
    Ok(Report::of(vec![Figure {
        file_name: "welfare-by-tests".into(),
        title: say!(language, what_if.sizes_title),
        finding: say!(
            language,
            what_if.sizes_finding,
            small = sizes.0,
            large = sizes.1,
            change = change_text(large.welfare, small.welfare),
            before = people_text(small.expected_cleared()),
            after = people_text(large.expected_cleared())
        ),
        table: Table::of_lines(&chart, |tests| Value::Count(tests as usize)),
        chart: Chart::Lines(chart),
    }]))
}
