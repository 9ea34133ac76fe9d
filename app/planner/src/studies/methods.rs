//! How do other methods compare? Ours beside simpler ones, and beside what none can exceed.

use solver::what_if::{Expected, overlap_limit, random_pools, single_tests};
use solver::{Algorithm, Options, Watcher};
use words::say;

use super::{StudyInput, StudyResult, change_text};
use crate::chart::{Bar, BarChart};
use crate::report::{Chart, Figure, Report, Table, Value};

/// A method that needs longer is left out, so that the others need not wait for it.
const PATIENCE_MS: f64 = 3_000.0;

struct Deadline<'a>(&'a dyn Fn() -> f64, f64);

impl Watcher for Deadline<'_> {
    fn should_stop(&mut self) -> bool {
        (self.0)() > self.1
    }
}

pub fn report(input: &StudyInput) -> StudyResult {
    let (language, ours) = (input.language, Expected::from(input.solution));
    let singles = single_tests(input.population, input.limits.tests());
    let random = random_pools(input.population, input.limits);
    let mut results = vec![
        (say!(language, what_if.method_singles), singles),
        (say!(language, what_if.method_random), random),
    ];

    let algorithms = [
        (say!(language, what_if.method_ordered), Algorithm::Ordered),
        (say!(language, what_if.method_fptas), Algorithm::Fptas),
        (say!(language, what_if.method_greedy), Algorithm::Greedy),
        (say!(language, what_if.method_exact), Algorithm::Exact),
    ];
    let mut left_out = Vec::new();
    for (name, result) in
        input.each(&algorithms, (0.0, 1.0), |(name, by)| Ok((name.clone(), attempt(input, *by))))?
    {
        match result {
            Some(result) => results.push((name, result)),
            None => left_out.push(name),
        }
    }
    results.push((say!(language, what_if.method_ours), ours));

    let bound = input.solution.upper_bound;
    let overlap = overlap_limit(input.population, input.limits, bound);
    let limits = [(say!(language, what_if.bound), bound), (say!(language, what_if.bound_overlap), overlap)];
    let finding = say!(
        language,
        what_if.methods_finding,
        singles = change_text(ours.welfare, singles.welfare),
        random = change_text(ours.welfare, random.welfare),
        overlap = change_text(overlap, ours.welfare)
    );
    let note =
        (!left_out.is_empty()).then(|| say!(language, what_if.methods_left_out, names = left_out.join("; ")));
    Ok(Report::of(vec![figure(input, finding, &results, &limits)]).noting(note))
}

fn attempt(input: &StudyInput, algorithm: Algorithm) -> Option<Expected> {
    let mut options = Options::default();
    options.algorithm = algorithm;
    let mut deadline = Deadline(input.now, (input.now)() + PATIENCE_MS);
    let solution = solver::allocate_with(input.population, input.limits, &options, &mut deadline).ok()?;
    (!solution.stopped_early).then(|| Expected::from(&solution))
}

fn figure(
    input: &StudyInput,
    finding: String,
    results: &[(String, Expected)],
    limits: &[(String, f64)],
) -> Figure {
    let language = input.language;
    let reached = results.iter().map(|(name, result)| (name.as_str(), result.welfare, Some(result.cleared)));
    let all = reached.chain(limits.iter().map(|(name, welfare)| (name.as_str(), *welfare, None)));
    let bar = |(name, value, cleared): (&str, f64, Option<f64>)| Bar {
        label: name.into(),
        value,
        stands_out: name == say!(language, what_if.method_ours),
        is_limit: cleared.is_none(),
    };
    let row = |(name, welfare, cleared): (&str, f64, Option<f64>)| {
        vec![
            Value::Text(name.into()),
            Value::Number(welfare),
            cleared.map_or(Value::Text(String::new()), Value::Number),
        ]
    };
    let heads =
        [say!(language, what_if.method), say!(language, planner.welfare), say!(language, what_if.cleared)];
    Figure {
        file_name: "methods".into(),
        title: say!(language, what_if.methods_title),
        finding,
        chart: Chart::Bars(BarChart { x_label: heads[1].clone(), bars: all.clone().map(bar).collect() }),
        table: Table::new(&heads, all.map(row)),
    }
}
