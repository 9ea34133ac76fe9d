//! How do we spread the tests over a week? The plan that `poolwise plan` gives.

use solver::{Candidate, LabDay, Options, Person, Plan, Pool, Week};
use words::say;

use super::{Scene, Studied, people_text};
use crate::chart::{Bar, BarChart};
use crate::what_if::knobs::Knob;
use crate::what_if::people::Tokens;
use crate::what_if::report::{Chart, Figure, Report, Table, Value};
use protocol::Language;
use words::numbers;

const DAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const WORKING_DAYS: usize = 5;

pub fn report(scene: &Scene) -> Studied {
    match &scene.people.tokens {
        Some(Ok(tokens)) => plan(scene, tokens),
        Some(Err(faults)) => Ok(Report { faults: Some(faults.clone()), ..Report::default() }),
        None => {
            let days = (0..WORKING_DAYS).map(|offset| (DAYS[offset].to_owned(), offset)).collect();
            let none_placed =
                Tokens { days, by_person: vec![vec![0.0; WORKING_DAYS]; scene.population.len()] };
            Ok(plan(scene, &none_placed)?.noting(say!(scene.language, what_if.no_tokens)))
        }
    }
}

fn plan(scene: &Scene, tokens: &Tokens) -> Studied {
    let max_tests = scene.knobs.get(Knob::DailyMax) as usize;
    let days = tokens.days.iter().map(|&(_, offset)| LabDay { offset, min_tests: 0, max_tests });
    let candidate = |(&person, placed): (&Person, &Vec<f64>)| Candidate::new(person, placed);
    let candidates = scene.population.people().iter().zip(&tokens.by_person).map(candidate);
    let week = Week::new(days.collect(), candidates.collect::<Result<_, _>>()?)?;
    let plan = solver::plan_with(&week, scene.limits, &Options::default(), &mut scene.progress((0.0, 1.0)))?;

    let names: Vec<String> = tokens.days.iter().map(|(code, _)| day_name(scene.language, code)).collect();
    let places = max_tests.saturating_mul(names.len());
    let cramped = (places < scene.limits.tests())
        .then(|| say!(scene.language, what_if.week_is_full, places = numbers::count(places)));
    Ok(Report::of(vec![figure(scene, &plan, &names)])
        .noting(cramped)
        .noting(say!(scene.language, what_if.week_note)))
}

fn day_name(language: Language, code: &str) -> String {
    let names = say!(language, what_if.weekdays);
    let mut named = DAYS.into_iter().zip(names.split(' '));
    named.find(|(day, _)| *day == code).map_or("", |(_, name)| name).to_owned()
}

fn figure(scene: &Scene, plan: &Plan, names: &[String]) -> Figure {
    let language = scene.language;
    let days = || names.iter().map(String::as_str).zip(&plan.days);
    let bar = |(name, pools): (&str, &Vec<Pool>)| Bar {
        label: format!("{name} · {}", say!(language, planner.pools, count = pools.len())),
        value: pools.iter().fold(0.0, |cleared, pool| cleared + pool.members.len() as f64 * pool.p_negative),
        stands_out: true,
        is_limit: false,
    };
    let pools = days().flat_map(|(name, pools)| pools.iter().map(move |pool| (name, pool)));
    let mut rows = Vec::new();
    for (number, (name, pool)) in (1..).zip(pools) {
        rows.extend(pool.members.iter().map(|&member| {
            let id = Value::Text(scene.people.roster.people[member].id.clone());
            vec![id, Value::Text(name.into()), Value::Count(number), Value::Share(pool.p_negative)]
        }));
    }
    Figure {
        file_name: "week".into(),
        title: say!(language, what_if.week_title),
        finding: say!(
            language,
            what_if.week_finding,
            cleared = people_text(plan.expected_cleared()),
            welfare = numbers::decimal(plan.welfare),
            gap = numbers::percent_rounded_up(plan.gap())
        ),
        chart: Chart::Bars(BarChart {
            x_label: say!(language, what_if.cleared),
            bars: days().map(bar).collect(),
        }),
        table: Table::new(
            &[
                say!(language, what_if.person),
                say!(language, what_if.day),
                say!(language, what_if.pool),
                say!(language, what_if.chance),
            ],
            rows,
        ),
    }
}
