//! The chart of welfare against tests, with a line for each of several pool sizes.

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use solver::{Limits, MAX_TESTS};

use super::job::CurveSpec;
use super::state::{Answer, Planner};
use crate::Locale;
use crate::chart::{Line, LineChart};
use crate::numbers;

/// The lines to draw. The axis ends on a round number, so most changes reuse the same curves.
pub fn wanted_curves(people: usize, limits: Limits) -> Vec<CurveSpec> {
    let reach = limits.tests().max((people / 4).min(40));
    let round_ends = (1..6).flat_map(|power| [1, 2, 4, 6].map(|digit| digit * 10usize.pow(power)));
    let end = round_ends.into_iter().find(|&end| end >= reach).unwrap_or(MAX_TESTS);
    let tests: Vec<usize> = (0..=10).map(|step| step * end / 10).collect();

    let mut sizes = vec![1, 5, 10];
    sizes.push(if sizes.contains(&limits.pool_size()) { 3 } else { limits.pool_size() });
    sizes.sort_unstable();
    sizes.into_iter().map(|pool_size| CurveSpec { pool_size, tests: tests.clone() }).collect()
}

#[component]
pub fn Curves(l: Locale, planner: Planner) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let width = RwSignal::new(640);
    let measure = move || {
        let measured = frame.get_untracked().map_or(0, |frame| frame.client_width().unsigned_abs());
        if measured > 0 && measured != width.get_untracked() {
            width.set(measured);
        }
    };
    frame.on_load(move |_| _ = window_event_listener(ev::resize, move |_| measure()));

    let current = Memo::new(move |_| chart(l, &planner.shown_answer()?, &planner.curves.read()));
    // The roster's last chart stays, dimmed, until the next is ready.
    let chart = Memo::new(move |last: Option<&Option<LineChart>>| {
        let has_answer = planner.answer.read().is_some();
        current.get().or_else(|| last?.clone().filter(|_| has_answer))
    });
    Effect::new(move || {
        chart.track();
        request_animation_frame(measure);
    });
    let picture = move || chart.read().as_ref().map(|chart| chart.svg(width.get())).unwrap_or_default();

    view! {
        <section class="card" aria-labelledby="curves-title" hidden=move || planner.shown_answer().is_none()>
            <h2 id="curves-title">{t!(l, planner.chart_title)}</h2>
            <p class="hint">{t!(l, planner.chart_meaning)}</p>
            <div class="chart-frame" aria-busy=move || current.read().is_none().to_string() node_ref=frame>
                <p class="empty" hidden=move || chart.read().is_some()>{t!(l, planner.drawing)}</p>
                <div class="chart" role="img" aria-label=t!(l, planner.chart_meaning) inner_html=picture></div>
            </div>
            <details>
                <summary>{t!(l, planner.chart_figures)}</summary>
                {move || chart.read().as_ref().map(figures)}
            </details>
        </section>
    }
}

/// `None` until every line is known, so that no line changes its colour on the way.
fn chart(l: Locale, answer: &Answer, known: &[(CurveSpec, Vec<f64>)]) -> Option<LineChart> {
    let limits = answer.question.limits;
    let line = |wanted: CurveSpec| {
        let (_, welfare) = known.iter().find(|(spec, _)| *spec == wanted)?;
        let tests = wanted.tests.iter().map(|&tests| tests as f64);
        Some(Line {
            label: t!(l, planner.line, count = wanted.pool_size),
            points: tests.zip(welfare.iter().copied()).collect(),
        })
    };
    let lines = wanted_curves(answer.roster.people.len(), limits).into_iter().map(line);
    Some(LineChart {
        x_label: t!(l, planner.tests).into(),
        x_names: Vec::new(),
        y_label: t!(l, planner.welfare).into(),
        lines: lines.collect::<Option<_>>()?,
        chosen: Some((t!(l, planner.your_choice).into(), (limits.tests() as f64, answer.solution.welfare))),
    })
}

fn figures(chart: &LineChart) -> AnyView {
    let heads =
        chart.lines.iter().map(|line| view! { <th scope="col" class="number">{line.label.clone()}</th> });
    let row = |(index, (tests, _)): (usize, &(f64, f64))| {
        let cell = |line: &Line| view! { <td class="number">{numbers::decimal(line.points[index].1)}</td> };
        view! { <tr><th scope="row">{*tests}</th>{chart.lines.iter().map(cell).collect_view()}</tr> }
    };
    let rows = chart.lines.iter().take(1).flat_map(|line| line.points.iter().enumerate()).map(row);
    view! {
        <div class="table-scroll" tabindex="0">
            <table>
                <thead><tr><th scope="col">{chart.x_label.clone()}</th>{heads.collect_view()}</tr></thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}
