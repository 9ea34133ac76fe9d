//! The pools, a few at a time, and their download.

use leptos::prelude::*;
use solver::{Pool, Retests};
use tables::CsvWriter;
use words::say;

use crate::allocation::pools_csv;
use crate::browser::download;
use crate::state::{Answer, Planner, Status};
use protocol::Language;
use words::numbers;

const SHOWN_AT_FIRST: usize = 12;
const SHOWN_PER_CLICK: usize = 48;

#[component]
pub fn Pools(language: Language, planner: Planner) -> impl IntoView {
    let shown = RwSignal::new(SHOWN_AT_FIRST);
    let pool_count = Memo::new(move |_| planner.shown_answer().map(|answer| answer.solution.pools.len()));
    let unshown = move || pool_count.get().unwrap_or(0).saturating_sub(shown.get());
    let cards = move || {
        let answer = planner.answer.get()?;
        let pools = (1..).zip(&answer.solution.pools).take(shown.get());
        Some(pools.map(|(number, pool)| pool_card(language, number, pool, &answer)).collect_view())
    };
    let save = move |_| {
        if let Some(answer) = planner.answer.get_untracked() {
            let csv = pools_csv(&answer.people.roster, &answer.solution, CsvWriter::new());
            download::save("pools.csv", download::CSV, &csv);
        }
    };

    view! {
        <section class="card" aria-labelledby="pools-title" hidden=move || pool_count.get().is_none()>
            <div class="card-head">
                <h2 id="pools-title">{move || say!(language, planner.pools, count = pool_count.get().unwrap_or(0))}</h2>
                <button type="button" disabled=move || planner.status.get() != Status::Final on:click=save>
                    {say!(language, planner.download)}
                </button>
            </div>
            <p class="empty" hidden=move || pool_count.get() != Some(0)>{say!(language, planner.no_pools)}</p>
            <ol class="pools">{cards}</ol>
            <button
                type="button"
                class="quiet"
                hidden=move || unshown() == 0
                on:click=move |_| *shown.write() += SHOWN_PER_CLICK
            >
                {move || say!(language, planner.show_more, n = unshown().min(SHOWN_PER_CLICK))}
            </button>
        </section>
    }
}

fn pool_card(language: Language, number: usize, pool: &Pool, answer: &Answer) -> impl IntoView + use<> {
    let (chance, welfare) = (numbers::percent(pool.p_negative, 1), numbers::decimal(pool.welfare));
    let odds = match answer.question.testing.retests {
        Retests::None => say!(language, planner.pool_odds, chance, welfare),
        _ => say!(
            language,
            planner.pool_reactions,
            chance,
            reactions = numbers::decimal(pool.expected_reactions())
        ),
    };
    let chips = |people: &[usize]| {
        let chip = |&person: &usize| view! { <li>{answer.people.roster.people[person].id.clone()}</li> };
        view! { <ul class="chips">{people.iter().map(chip).collect_view()}</ul> }
    };
    let part = |(number, part): (usize, &Vec<usize>)| {
        view! { <li><span>{say!(language, planner.part, number)}</span>{chips(part)}</li> }
    };
    let members = match pool.parts.len() {
        0 | 1 => chips(&pool.members).into_any(),
        _ => view! { <ol class="parts">{(1..).zip(&pool.parts).map(part).collect_view()}</ol> }.into_any(),
    };
    view! {
        <li>
            <h3>{say!(language, planner.pool, number)}</h3>
            <p class="hint">{odds}</p>
            {members}
        </li>
    }
}
