//! Who is served? Each person's pool and chance of being cleared, by need and risk.

use solver::what_if::mean_by_fifths;
use solver::{GivenPool, Person};
use words::say;

use super::{StudyInput, StudyResult, span_text};
use crate::chart::{Line, LineChart, ScatterChart};
use crate::report::{Chart, Figure, Report, Table, Value};
use words::numbers;

/// More marks than this could not be told apart, so pools of similar rank share one.
const MOST_MARKS: usize = 4;
const FIFTHS: usize = 5;

struct Place {
    person: Person,
    pool: Option<usize>,
    p_cleared: f64,
}

impl Place {
    fn need(&self) -> f64 {
        self.person.utility()
    }

    fn risk(&self) -> f64 {
        1.0 - self.person.p_healthy()
    }
}

pub fn report(input: &StudyInput) -> StudyResult {
    let untested = |&person: &Person| Place { person, pool: None, p_cleared: 0.0 };
    let mut places: Vec<Place> = input.population.people().iter().map(untested).collect();
    let pools: Vec<GivenPool> = input.solution.pools.iter().map(GivenPool::like).collect();
    let p_cleared = solver::evaluate_with(input.population, &pools, input.testing, 0)?.p_cleared;
    for (index, pool) in input.solution.pools.iter().enumerate() {
        for &member in &pool.members {
            (places[member].pool, places[member].p_cleared) = (Some(index), p_cleared[member]);
        }
    }
    let mut figures = vec![everyone(input, &places)];
    figures.extend(by_fifths(input, &places));
    Ok(Report::of(figures))
}

fn everyone(input: &StudyInput, places: &[Place]) -> Figure {
    let (language, pools) = (input.language, input.solution.pools.len());
    let per_mark = pools.div_ceil(MOST_MARKS).max(1);
    let group = |label: String, mark: Option<usize>| {
        let members = places.iter().filter(|place| place.pool.map(|pool| pool / per_mark) == mark);
        Line { label, points: members.map(|place| (place.risk() * 100.0, place.need())).collect() }
    };
    let marked = |mark: usize| {
        let number = span_text(mark * per_mark + 1, pools.min((mark + 1) * per_mark));
        group(say!(language, planner.pool, number), Some(mark))
    };
    let chart = ScatterChart {
        x_label: say!(language, what_if.risk_axis),
        y_label: say!(language, what_if.need),
        groups: (0..pools.div_ceil(per_mark)).map(marked).collect(),
        outsiders: group(say!(language, what_if.untested), None),
    };
    let row = |(entry, place): (&tables::RosterEntry, &Place)| {
        let pool = place.pool.map_or(Value::Text(String::new()), |pool| Value::Count(pool + 1));
        let id = Value::Text(entry.id.clone());
        vec![id, Value::Number(place.need()), Value::Share(place.risk()), pool, Value::Share(place.p_cleared)]
    };
    let heads = [
        say!(language, what_if.person),
        say!(language, what_if.need),
        say!(language, what_if.risk),
        say!(language, what_if.pool),
        say!(language, what_if.chance),
    ];
    Figure {
        file_name: "people".into(),
        title: say!(language, what_if.served_title),
        finding: say!(
            language,
            what_if.served_finding,
            untested = numbers::count(chart.outsiders.points.len()),
            people = numbers::count(places.len())
        ),
        chart: Chart::Scatter(chart.thinned()),
        table: Table::new(&heads, input.people.roster.people.iter().zip(places).map(row)),
    }
}

fn by_fifths(input: &StudyInput, places: &[Place]) -> Option<Figure> {
    let language = input.language;
    let by = |key: fn(&Place) -> f64| {
        mean_by_fifths(places.iter().map(|place| (key(place), place.p_cleared)).collect())
    };
    let (by_need, by_risk) = (by(Place::need)?, by(Place::risk)?);
    let line = |label: String, chances: &[f64]| Line {
        label,
        points: (0_u8..).map(f64::from).zip(chances.iter().map(|chance| chance * 100.0)).collect(),
    };
    let chart = LineChart {
        is_unfinished: false,
        x_label: say!(language, what_if.fifth_axis),
        x_names: (1..=FIFTHS).map(|fifth| fifth.to_string()).collect(),
        y_label: say!(language, what_if.chance_axis),
        lines: vec![
            line(say!(language, what_if.by_need), &by_need),
            line(say!(language, what_if.by_risk), &by_risk),
        ],
        chosen: None,
    };
    Some(Figure {
        file_name: "chances".into(),
        title: say!(language, what_if.chance),
        finding: say!(
            language,
            what_if.fifths_finding,
            high = numbers::percent(by_need[FIFTHS - 1], 0),
            low = numbers::percent(by_need[0], 0),
            risky = numbers::percent(by_risk[FIFTHS - 1], 0)
        ),
        table: Table::of_lines(&chart, |fifth| Value::Count(fifth as usize + 1)),
        chart: Chart::Lines(chart),
    })
}
