//! What if the test errs? The infected people who get in, by pool size.

use solver::what_if::Admitted;
use solver::{GivenPool, Pool};
use words::say;

use super::{StudyInput, StudyResult, people_text};
use crate::chart::{Line, LineChart};
use crate::report::{Chart, Figure, Report, Table, Value};
use words::numbers;

const SIZES: [usize; 8] = [1, 2, 3, 5, 8, 10, 15, 20];

pub fn report(input: &StudyInput) -> StudyResult {
    let (language, tests, chosen) = (input.language, input.limits.tests(), input.limits.pool_size());
    let mut testing = input.testing;
    testing.assay = input.parameters.assay()?;
    let admitted = |pools: &[Pool]| {
        let pools: Vec<GivenPool> = pools.iter().map(GivenPool::like).collect();
        let found = solver::evaluate_with(input.population, &pools, testing, 0)?;
        Ok(Admitted { people: found.expected_cleared(), infected: found.expected_infected_cleared() })
    };
    let ours = admitted(&input.solution.pools)?;

    let others: Vec<usize> = SIZES.into_iter().filter(|&size| size != chosen).collect();
    let mut by_size = input.each(&others, (0.0, 1.0), |&size| {
        Ok((size, admitted(&input.sketcher(tests, size)?.sketch(tests)?.pools)?))
    })?;
    by_size.insert(others.partition_point(|&size| size < chosen), (chosen, ours));

    let point = |&(size, admitted): &(usize, Admitted)| (size as f64, admitted.infected);
    let row = |&(size, Admitted { people, infected }): &(usize, Admitted)| {
        vec![
            Value::Count(size),
            Value::Share(testing.assay.sensitivity(size)),
            Value::Number(people),
            Value::Number(infected),
        ]
    };
    let (size, infected) = (say!(language, planner.pool_size), say!(language, what_if.infected_admitted));
    let heads = [
        size.clone(),
        say!(language, what_if.sensitivity),
        say!(language, what_if.cleared),
        infected.clone(),
    ];
    let figure = Figure {
        file_name: "infected-admitted".into(),
        title: say!(language, what_if.assay_title),
        finding: say!(
            language,
            what_if.assay_finding,
            cleared = people_text(ours.people),
            infected = numbers::decimal(ours.infected)
        ),
        chart: Chart::Lines(LineChart {
            x_label: size,
            x_names: Vec::new(),
            is_unfinished: false,
            y_label: infected.clone(),
            lines: vec![Line { label: infected, points: by_size.iter().map(point).collect() }],
            chosen: Some((say!(language, planner.your_choice), point(&(chosen, ours)))),
        }),
        table: Table::new(&heads, by_size.iter().map(row)),
    };
    let note = (testing != input.testing).then(|| say!(language, what_if.assay_note));
    Ok(Report::of(vec![figure]).noting(note))
}
