//! What would a season look like? The seasons that `poolwise simulate` plays.

use season::play::{Band, Programme, Summary, USUAL_DECLINING, WeekTally, World, play};
use solver::what_if::prevalence;
use words::{numbers, say};

use super::{StudyInput, StudyResult, people_text, week};
use crate::chart::BandChart;
use crate::parameters::Parameter;
use crate::people::Tokens;
use crate::report::{Chart, Figure, Report, Table, Value};

/// Of all runs together, counted as people times weeks. It takes a few seconds.
const WORK: usize = 300_000;
const FEWEST_RUNS: usize = 3;
const MOST_RUNS: usize = 60;

pub fn report(input: &StudyInput) -> StudyResult {
    week::with_tokens(input, seasons)
}

fn seasons(input: &StudyInput, tokens: &Tokens) -> StudyResult {
    let (language, weeks) = (input.language, input.parameters.get(Parameter::Weeks) as usize);
    let offsets = tokens.days.iter().map(|&(_, offset)| offset).collect();
    let programme =
        Programme::usual(input.population, &tokens.by_person, offsets, input.limits, input.testing);
    let (usual, wave) = (prevalence(input.population), input.parameters.share(Parameter::Wave));
    let in_week =
        |week| if wave > 0.0 && (weeks / 3..weeks - weeks / 3).contains(&week) { wave } else { usual };
    let world = World {
        seed: 0,
        weeks,
        attendance: input.parameters.share(Parameter::Attendance),
        declining: USUAL_DECLINING,
        risks: World::risks_at(input.population, &(0..weeks).map(in_week).collect::<Vec<_>>())?,
    };
    let runs = (WORK / (weeks * input.population.len().max(1))).clamp(FEWEST_RUNS, MOST_RUNS);
    let seeds: Vec<u64> = (0..runs as u64).collect();
    let played =
        input.each(&seeds, (0.0, 1.0), |&seed| play(&programme, &World { seed, ..world.clone() }))?;

    let summary = Summary(&played);
    let in_all =
        |figure: fn(&WeekTally) -> usize| numbers::count(summary.in_all(figure).mean.round() as usize);
    let by_week =
        |figure: fn(&WeekTally) -> usize| (0..weeks).map(|week| summary.in_week(week, figure)).collect();
    let cleared = say!(
        language,
        what_if.season_cleared_finding,
        cleared = in_all(|week| week.cleared),
        each = people_text(summary.cleared_per_reaction()),
        wait = people_text(summary.longest_wait().mean),
        never = numbers::count(summary.never_invited().mean.round() as usize)
    );
    let reactions = say!(
        language,
        what_if.season_reactions_finding,
        reactions = in_all(|week| week.reactions),
        budget = numbers::count(weeks * programme.budget),
        found = in_all(|week| week.infected_found)
    );
    let names = [say!(language, what_if.season_cleared), say!(language, what_if.cleared)];
    let cleared = figure(input, "season-cleared", names, cleared, by_week(|week| week.cleared));
    let names = [say!(language, what_if.season_reactions), say!(language, planner.reactions)];
    let reactions = figure(input, "season-reactions", names, reactions, by_week(|week| week.reactions));
    Ok(Report::of(vec![cleared, reactions]).noting(say!(language, what_if.season_note, runs)))
}

fn figure(
    input: &StudyInput,
    file_name: &str,
    [title, y_label]: [String; 2],
    finding: String,
    bands: Vec<Band>,
) -> Figure {
    let language = input.language;
    let x_label = say!(language, what_if.week_axis);
    let heads = [
        x_label.clone(),
        say!(language, what_if.season_mean),
        say!(language, what_if.season_low),
        say!(language, what_if.season_high),
    ];
    let row = |(week, band): (usize, &Band)| {
        vec![
            Value::Count(week),
            Value::Number(band.mean),
            Value::Count(band.low as usize),
            Value::Count(band.high as usize),
        ]
    };
    let table = Table::new(&heads, (1..).zip(&bands).map(row));
    let legend = format!("{} · {}", heads[1], say!(language, what_if.season_band));
    Figure {
        file_name: file_name.into(),
        title,
        finding,
        chart: Chart::Band(BandChart { x_label, y_label, legend, bands }),
        table,
    }
}
