//! What if a wave comes, or we misjudge people? What keeping the pools then loses.

use solver::what_if::{Mistake, Regret, prevalence};
use solver::{GivenPool, Retests};
use words::say;

use super::{StudyInput, StudyResult, people_text};
use crate::chart::{Line, LineChart};
use crate::report::{Chart, Figure, Report, Table, Value};
use words::numbers;

const WAVES: [f64; 7] = [0.5, 1.0, 2.0, 3.0, 5.0, 7.5, 10.0];
/// The place in `WAVES` of the one that the sentence tells of.
const TOLD_WAVE: usize = 4;
/// In percent above 1, so 100 is a factor of two.
const ERRORS: [f64; 5] = [0.0, 25.0, 50.0, 75.0, 100.0];
const DRAWS: u64 = 4;

pub fn report(input: &StudyInput) -> StudyResult {
    if input.testing.retests != Retests::None {
        return Ok(Report::of(vec![wave_of_retests(input)?]));
    }
    let figures = vec![wave(input)?, misjudged(input)?];
    Ok(Report::of(figures).noting(say!(input.language, what_if.mistakes_note, draws = DRAWS)))
}

/// The true prevalence, and what the pools achieve under it.
fn judge(input: &StudyInput, mistake: Mistake, seed: u64) -> Result<(f64, Regret), solver::Error> {
    let truth = mistake.truth(input.population, seed)?;
    Ok((prevalence(&truth), Regret::new(&truth, input.limits, &input.solution.pools)))
}

fn wave(input: &StudyInput) -> Result<Figure, solver::Error> {
    let language = input.language;
    let waves = input.each(&WAVES, (0.0, 0.2), |&factor| judge(input, Mistake::Prevalence(factor), 0))?;
    let line = |label: &str, welfare: fn(&Regret) -> f64| Line {
        label: label.into(),
        points: waves.iter().map(|(prevalence, regret)| (prevalence * 100.0, welfare(regret))).collect(),
    };
    let (kept, replanned) = (say!(language, what_if.kept), say!(language, what_if.replanned));
    let planned = (prevalence(input.population) * 100.0, input.solution.welfare);
    let row = |(prevalence, regret): &(f64, Regret)| {
        let [kept, replanned] = [regret.kept, regret.replanned].map(|pools| Value::Number(pools.welfare));
        vec![Value::Share(*prevalence), kept, replanned, Value::Share(regret.loss())]
    };
    let (told_prevalence, told) = waves[TOLD_WAVE];
    Ok(Figure {
        file_name: "wave".into(),
        title: say!(language, what_if.wave_title),
        finding: say!(
            language,
            what_if.wave_finding,
            factor = WAVES[TOLD_WAVE],
            prevalence = numbers::percent(told_prevalence, 1),
            cleared = people_text(told.kept.cleared),
            loss = numbers::percent(told.loss(), 1)
        ),
        chart: Chart::Lines(LineChart {
            x_label: say!(language, what_if.prevalence_axis),
            x_names: Vec::new(),
            is_unfinished: false,
            y_label: say!(language, planner.welfare),
            lines: vec![
                line(&kept, |regret| regret.kept.welfare),
                line(&replanned, |regret| regret.replanned.welfare),
            ],
            chosen: Some((say!(language, what_if.as_planned), planned)),
        }),
        table: Table::new(
            &[say!(language, what_if.prevalence), kept, replanned, say!(language, what_if.loss)],
            waves.iter().map(row),
        ),
    })
}

/// With retests, a wave costs reactions and not clearances.
fn wave_of_retests(input: &StudyInput) -> Result<Figure, solver::Error> {
    let (language, tests) = (input.language, input.limits.tests());
    let pools: Vec<GivenPool> = input.solution.pools.iter().map(GivenPool::like).collect();
    let waves = input.each(&WAVES, (0.0, 1.0), |&factor| {
        let truth = Mistake::Prevalence(factor).truth(input.population, 0)?;
        let reactions = solver::evaluate_with(&truth, &pools, input.testing, 0)?.expected_reactions();
        Ok((prevalence(&truth) * 100.0, reactions))
    })?;
    let budget = waves.iter().map(|&(percent, _)| (percent, tests as f64)).collect();
    let (told_percent, told) = waves[TOLD_WAVE];
    let planned = (prevalence(input.population) * 100.0, input.solution.expected_reactions());
    let chart = LineChart {
        x_label: say!(language, what_if.prevalence_axis),
        x_names: Vec::new(),
        is_unfinished: false,
        y_label: say!(language, planner.reactions),
        lines: vec![
            Line { label: say!(language, what_if.kept), points: waves },
            Line { label: say!(language, what_if.your_tests), points: budget },
        ],
        chosen: Some((say!(language, what_if.as_planned), planned)),
    };
    Ok(Figure {
        file_name: "wave".into(),
        title: say!(language, what_if.wave_title),
        finding: say!(
            language,
            what_if.wave_retests_finding,
            factor = WAVES[TOLD_WAVE],
            prevalence = numbers::percent(told_percent / 100.0, 1),
            reactions = people_text(told),
            tests = numbers::count(tests)
        ),
        table: Table::of_lines(&chart, Value::Number),
        chart: Chart::Lines(chart),
    })
}

fn misjudged(input: &StudyInput) -> Result<Figure, solver::Error> {
    let language = input.language;
    let line = |label: String, mistake: fn(f64) -> Mistake, span| -> Result<Line, solver::Error> {
        let points = input.each(&ERRORS, span, |&error| {
            let loss =
                |seed| judge(input, mistake(1.0 + error / 100.0), seed).map(|(_, regret)| regret.loss());
            Ok((error, (0..DRAWS).map(loss).sum::<Result<f64, _>>()? / DRAWS as f64 * 100.0))
        })?;
        Ok(Line { label, points })
    };
    let risks = line(say!(language, what_if.wrong_risks), Mistake::Risks, (0.2, 0.6))?;
    let needs = line(say!(language, what_if.wrong_needs), Mistake::Utilities, (0.6, 1.0))?;
    let worst = |line: &Line| numbers::percent(line.points[ERRORS.len() - 1].1 / 100.0, 1);
    let finding = say!(language, what_if.misjudged_finding, risks = worst(&risks), needs = worst(&needs));
    let chart = LineChart {
        x_label: say!(language, what_if.error_axis),
        x_names: Vec::new(),
        is_unfinished: false,
        y_label: say!(language, what_if.loss_axis),
        lines: vec![risks, needs],
        chosen: None,
    };
    Ok(Figure {
        file_name: "misjudged".into(),
        title: say!(language, what_if.misjudged_title),
        finding,
        table: Table::of_lines(&chart, |error| Value::Count(error as usize)),
        chart: Chart::Lines(chart),
    })
}
