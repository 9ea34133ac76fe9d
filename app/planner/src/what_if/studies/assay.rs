//! What if the test errs? The infected people who get in, by pool size.

use solver::Limits;
use solver::what_if::{Admitted, Assay, Sketcher};

use super::{Scene, Studied, people_text};
use crate::chart::{Line, LineChart};
use crate::numbers;
use crate::planner::knobs::Knob;
use crate::planner::report::{Chart, Figure, Report, Table, Value};

const SIZES: [usize; 8] = [1, 2, 3, 5, 8, 10, 15, 20];

pub fn report(scene: &Scene) -> Studied {
    let (l, tests, chosen) = (scene.l, scene.limits.tests(), scene.limits.pool_size());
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
    let (size, infected) = (t!(l, planner.pool_size), t!(l, what_if.infected_admitted));
    let heads = [size, t!(l, what_if.sensitivity), t!(l, what_if.cleared), infected];
    let figure = Figure {
        file_name: "infected-admitted".into(),
        title: say!(l, what_if.assay_title),
        finding: t!(
            l,
            what_if.assay_finding,
            cleared = people_text(ours.people),
            infected = numbers::decimal(ours.infected)
        ),
        chart: Chart::Lines(LineChart {
            x_label: size.into(),
            x_names: Vec::new(),
            is_unfinished: false,
            y_label: infected.into(),
            lines: vec![Line { label: infected.into(), points: by_size.iter().map(point).collect() }],
            chosen: Some((say!(l, planner.your_choice), point(&(chosen, ours)))),
        }),
        table: Table::new(&heads, by_size.iter().map(row)),
    };
    Ok(Report::of(vec![figure]).noting(say!(l, what_if.assay_note)))
}
