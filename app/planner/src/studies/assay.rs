//! What if the test errs? The infected people who get in, by pool size.

use solver::Limits;
use solver::what_if::{Admitted, Assay, Sketcher};
use words::say;

use super::{StudyInput, StudyResult, people_text};
use crate::chart::{Line, LineChart};
use crate::parameters::Parameter;
use crate::report::{Chart, Figure, Report, Table, Value};
use words::numbers;

const SIZES: [usize; 8] = [1, 2, 3, 5, 8, 10, 15, 20];

pub fn report(input: &StudyInput) -> StudyResult {
    let (language, tests, chosen) = (input.language, input.limits.tests(), input.limits.pool_size());
    let share = |parameter| input.parameters.share(parameter);
    let assay =
        Assay::new(share(Parameter::Sensitivity), share(Parameter::Specificity), share(Parameter::Dilution))?;
    let ours = assay.admitted(input.population, &input.solution.pools);

    let others: Vec<usize> = SIZES.into_iter().filter(|&size| size != chosen).collect();
    let mut by_size = input.each(&others, (0.0, 1.0), |&size| {
        let sketch = Sketcher::new(input.population, Limits::new(tests, size)?).sketch(tests, &[]);
        Ok((size, assay.admitted(input.population, &sketch.pools)))
    })?;
    by_size.insert(others.partition_point(|&size| size < chosen), (chosen, ours));

    let point = |&(size, admitted): &(usize, Admitted)| (size as f64, admitted.infected);
    let row = |&(size, Admitted { people, infected }): &(usize, Admitted)| {
        vec![
            Value::Count(size),
            Value::Share(assay.sensitivity(size)),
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
    Ok(Report::of(vec![figure]).noting(say!(language, what_if.assay_note)))
}
