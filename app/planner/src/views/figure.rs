//! A chart with its sentence, its table and its downloads.

use leptos::prelude::*;
use words::say;

use crate::browser::download;
use crate::report::{Figure, Table};
use protocol::Language;
use words::numbers;

/// Of a downloaded chart, whatever the screen.
const SAVED_WIDTH: u32 = 720;

#[component]
pub fn FigureView(language: Language, figure: Figure, width: RwSignal<u32>) -> impl IntoView {
    let Figure { file_name, title, finding, chart, table } = figure;
    let saved = chart.clone();
    let svg_name = format!("{file_name}.svg");
    let csv = table.csv.clone();
    let save = move |_| {
        // Its ink is dark, whatever the viewer puts behind it.
        let svg = saved.svg(SAVED_WIDTH).replacen("<svg ", r#"<svg style="background:white" "#, 1);
        download::save(&svg_name, download::SVG, svg.as_bytes());
    };
    view! {
        <figure>
            <figcaption><h3>{title.clone()}</h3><p>{finding}</p></figcaption>
            <div class="chart" role="img" aria-label=title inner_html=move || chart.svg(width.get())></div>
            <div class="figure-tools">
                <details><summary>{say!(language, planner.chart_figures)}</summary><FigureTable language table /></details>
                <div class="actions">
                    <button type="button" class="link" on:click=save>{say!(language, what_if.save_chart)}</button>
                    <SaveTable language file_name csv />
                </div>
            </div>
        </figure>
    }
}

#[component]
pub fn SaveTable(language: Language, #[prop(into)] file_name: String, csv: String) -> impl IntoView {
    let name = format!("{file_name}.csv");
    let save = move |_| download::save(&name, download::CSV, csv.as_bytes());
    view! { <button type="button" class="link" on:click=save>{say!(language, what_if.save_table)}</button> }
}

#[component]
pub fn FigureTable(language: Language, table: Table) -> impl IntoView {
    let head = |(index, text): (usize, &String)| {
        let is_figure = index > 0;
        view! { <th scope="col" class:number=is_figure>{text.clone()}</th> }
    };
    let row = |cells: &Vec<String>| {
        let values = cells.iter().skip(1).map(|text| view! { <td class="number">{text.clone()}</td> });
        view! { <tr><th scope="row">{cells.first().cloned()}</th>{values.collect_view()}</tr> }
    };
    let more =
        (table.omitted > 0).then(|| say!(language, what_if.more_rows, rows = numbers::count(table.omitted)));
    view! {
        <div class="table-scroll" tabindex="0">
            <table>
                <thead><tr>{table.heads.iter().enumerate().map(head).collect_view()}</tr></thead>
                <tbody>{table.rows.iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        {more.map(|text| view! { <p class="hint">{text}</p> })}
    }
}
