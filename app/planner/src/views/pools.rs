//! The pools, a few at a time, and their download.

use leptos::prelude::*;
use solver::Pool;
use tables::CsvWriter;
use words::say;

use crate::allocation::pools_csv;
use crate::browser::download;
use crate::state::{Planner, Status};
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
        Some(
            pools
                .map(|(number, pool)| {
                    let members =
                        pool.members.iter().map(|&index| answer.people.roster.people[index].id.clone());
                    view! { <PoolCard language number pool=pool.clone() members=members.collect() /> }
                })
                .collect_view(),
        )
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

#[component]
fn PoolCard(language: Language, number: usize, pool: Pool, members: Vec<String>) -> impl IntoView {
    let odds = say!(
        language,
        planner.pool_odds,
        chance = numbers::percent(pool.p_negative, 1),
        welfare = numbers::decimal(pool.welfare)
    );
    view! {
        <li>
            <h3>{say!(language, planner.pool, number)}</h3>
            <p class="hint">{odds}</p>
            <ul class="chips">{members.into_iter().map(|id| view! { <li>{id}</li> }).collect_view()}</ul>
        </li>
    }
}
