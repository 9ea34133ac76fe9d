//! What if the test errs? The infected people who get in, by pool size.

use solver::Limits;
use solver::what_if::{Admitted, Assay, Sketcher};
use words::say;

use super::{Scene, Studied, people_text};
use crate::chart::{Line, LineChart};
use crate::what_if::knobs::Knob;
use crate::what_if::report::{Chart, Figure, Report, Table, Value};
use words::numbers;

const SIZES: [usize; 8] = [1, 2, 3, 5, 8, 10, 15, 20];

pub fn report(scene: &Scene) -> Studied {
    let (language, tests, chosen) = (scene.language, scene.limits.tests(), scene.limits.pool_size());
    let share = |knob| scene.knobs.share(knob);
    let assay = Assay::new(share(Knob::Sensitivity), share(Knob::Specificity), share(Knob::Dilution))?;
    let ours = assay.admitted(scene.population, &scene.solution.pools);

    let others: Vec<usize> = SIZES.into_iter().filter(|&size| size != chosen).collect();
    let mut by_size = scene.each(&others, (0.0, 1.0), |&size| {
        let sketch = Sketcher::new(scene.population, Limits::new(tests, size)?).sketch(tests, &[]);
        Ok((size, assay.admitted(scene.population, &sketch.pools)))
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
