//! How do we spread the tests over a week? The plan that `poolwise plan` gives.

use solver::{Candidate, Error, GivenPool, LabDay, Person, Plan, Pool, Population, Retests, Week};
use words::say;

use super::{StudyInput, StudyResult, people_text};
use crate::allocation::proof;
use crate::chart::{Bar, BarChart};
use crate::parameters::Parameter;
use crate::people::Tokens;
use crate::report::{Chart, Figure, Report, Table, Value};
use protocol::{Day, Language};
use words::numbers;

pub fn report(input: &StudyInput) -> StudyResult {
    with_tokens(input, plan)
}

/// The roster's own, or none placed on Monday to Friday.
pub fn with_tokens(input: &StudyInput, study: fn(&StudyInput, &Tokens) -> StudyResult) -> StudyResult {
    match &input.people.tokens {
        Some(Ok(tokens)) => study(input, tokens),
        Some(Err(faults)) => Ok(Report { faults: Some(faults.clone()), ..Report::default() }),
        None => {
            let none_placed = Tokens::of_working_days(input.population.len());
            Ok(study(input, &none_placed)?.noting(say!(input.language, what_if.no_tokens)))
        }
    }
}

fn plan(input: &StudyInput, tokens: &Tokens) -> StudyResult {
    let max_tests = input.parameters.get(Parameter::DailyMax) as usize;
    let days = tokens.days.iter().map(|&(_, offset)| LabDay { offset, min_tests: 0, max_tests });
    let candidate = |(&person, placed): (&Person, &Vec<f64>)| Candidate::new(person, placed);
    let candidates = input.population.people().iter().zip(&tokens.by_person).map(candidate);
    let week = Week::new(days.collect(), candidates.collect::<Result<_, _>>()?)?;
    let plan = match solver::plan_with(&week, input.limits, &input.options(), &mut input.progress((0.0, 1.0)))
    {
        Err(Error::RequiredExceedBudget { needed, .. }) => {
            return Ok(Report::default().noting(say!(
                input.language,
                planner.too_few_for_required,
                needed = needed.ceil()
            )));
        }
        Err(Error::RequiredExceedDailyLimits(_) | Error::RequiredHasNoDay(_)) => {
            return Ok(Report::default().noting(say!(input.language, what_if.required_need_room)));
        }
        other => other?,
    };

    let names: Vec<String> = tokens.days.iter().map(|(code, _)| day_name(input.language, code)).collect();
    let places = max_tests.saturating_mul(names.len());
    let cramped = (places < input.limits.tests() && input.testing.retests == Retests::None)
        .then(|| say!(input.language, what_if.week_is_full, places = numbers::count(places)));
    Ok(Report::of(vec![figure(input, &plan, &names)?])
        .noting(cramped)
        .noting(say!(input.language, what_if.week_note)))
}

fn day_name(language: Language, code: &str) -> String {
    let names = say!(language, what_if.weekdays);
    let mut named = Day::ALL.map(Day::code).into_iter().zip(names.split(' '));
    named.find(|(day, _)| *day == code).map_or("", |(_, name)| name).to_owned()
}

fn figure(input: &StudyInput, plan: &Plan, names: &[String]) -> Result<Figure, Error> {
    let language = input.language;
    let days = || names.iter().map(String::as_str).zip(&plan.days);
    let bar = |(name, pools): (&str, &Vec<Pool>)| Bar {
        label: format!("{name} · {}", say!(language, planner.pools, count = pools.len())),
        value: pools.iter().fold(0.0, |cleared, pool| cleared + pool.expected_cleared()),
        stands_out: true,
        is_limit: false,
    };
    let pools = days().flat_map(|(name, pools)| pools.iter().map(move |pool| (name, pool)));
    let mut rows = Vec::new();
    for (number, (name, pool)) in (1..).zip(pools) {
        rows.extend(pool.members.iter().zip(chances(input, pool)?).map(|(&member, chance)| {
            let id = Value::Text(input.people.roster.people[member].id.clone());
            vec![id, Value::Text(name.into()), Value::Count(number), Value::Share(chance)]
        }));
    }
    let (cleared, welfare) = (people_text(plan.expected_cleared()), numbers::decimal(plan.welfare));
    Ok(Figure {
        file_name: "week".into(),
        title: say!(language, what_if.week_title),
        finding: match proof(input.testing, plan.gap(), plan.upper_bound) {
            Some((gap, _)) => {
                say!(language, what_if.week_finding, cleared, welfare, gap = numbers::percent_rounded_up(gap))
            }
            None => say!(language, what_if.week_finding_unproven, cleared, welfare),
        },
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
    })
}

/// Each member's chance of being cleared, in the order of the members.
fn chances(input: &StudyInput, pool: &Pool) -> Result<Vec<f64>, Error> {
    let members =
        Population::new(pool.members.iter().map(|&member| input.population.people()[member]).collect())?;
    let places = |part: &Vec<usize>| {
        part.iter().map(|member| pool.members.partition_point(|other| other < member)).collect()
    };
    let given = match pool.parts.is_empty() {
        true => GivenPool::new((0..members.len()).collect()),
        false => GivenPool::of_parts(pool.parts.iter().map(places).collect()),
    };
    Ok(solver::evaluate_with(&members, &[given], input.testing, 0)?.p_cleared)
}
