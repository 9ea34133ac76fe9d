//! The report, and the data behind it. Until its own trial has finished, the demo shows a made-up one.

use service::demo;
use service::research::results::{self, Results};
use trial::{Analysis, SingledOut};

use crate::web::prelude::*;
use planner::trial_report;

const COMBINATIONS_SHOWN: usize = 100;

/// With whether they are made up.
async fn results(v: &Visit) -> Result<(Results, bool)> {
    match results::get(&v.ctx, &v.actor).await {
        Err(Error::Refused(Refusal::EndlineNotClosed)) if v.demo.is_some() => {
            Ok((demo::finished_trial()?, true))
        }
        own => Ok((own?, false)),
    }
}

/// `None` if the survey has none of the plan's outcomes.
async fn analyse(results: &Results) -> Result<Option<Analysis>> {
    let data = results.data.clone();
    let analysis = tokio::task::spawn_blocking(move || data.analyse().ok()).await;
    analysis.map_err(Error::internal)
}

pub async fn show(v: Visit) -> Outcome {
    let page = Page::new(say!(v.l, report.title));
    let (results, is_made_up) = match results(&v).await {
        Err(Error::Refused(_)) => {
            return page.narrow().with(all![panel(all![empty(say!(v.l, messages.endline_not_closed))])]);
        }
        results => results?,
    };
    let report = match analyse(&results).await? {
        Some(analysis) => all![
            actions(all![button(&v, "report", say!(v.l, research.download_report)), print_button(&v)]),
            view! { <div inner_html=trial_report::fragment(&analysis, Some(&results.flow), v.l)></div> },
        ],
        None => all![notice(Tone::Warn, say!(v.l, research.no_outcomes))],
    };
    let made_up = say!(v.l, research.made_up);
    page.with(all![is_made_up.then(|| notice(Tone::Warn, made_up)), report, export(&v, &results)])
}

fn button(v: &Visit, file: &str, label: String) -> AnyView {
    v.form("").with(all![hidden("file", file), quiet(label)])
}

fn export(v: &Visit, results: &Results) -> AnyView {
    let singled = results.data.singled_out();
    let combination = |SingledOut { cluster, age, gender }: &SingledOut| {
        [cluster, age, gender].map(|value| value.as_deref().unwrap_or("–")).join(" · ").into_any()
    };
    let warning = (!singled.is_empty()).then(|| {
        block(
            "notice warn",
            all![
                text(say!(v.l, research.singled_out, n = singled.len())),
                disclosure(
                    say!(v.l, research.combinations),
                    false,
                    all![list("chips", singled.iter().take(COMBINATIONS_SHOWN).map(combination).collect())]
                ),
            ],
        )
    });
    block(
        "card on-screen",
        all![
            view! { <h2>{say!(v.l, research.export)}</h2> },
            text(say!(v.l, research.export_text)),
            warning,
            actions(all![
                button(v, "data", say!(v.l, research.data_file)),
                button(v, "codebook", say!(v.l, research.codebook_file)),
                button(v, "plan", say!(v.l, research.plan_file)),
            ]),
        ],
    )
}

pub async fn file(v: Visit) -> Outcome {
    let (results, is_made_up) = results(&v).await?;
    let name = |name| format!("{}{name}", if v.demo.is_some() { "made-up-" } else { "" });
    if v.form.get("file") == "report" {
        let analysis = analyse(&results).await?.ok_or(Error::NotFound)?;
        return download(
            &name("trial-report.html"),
            "text/html; charset=utf-8",
            trial_report::document(&analysis, Some(&results.flow), v.l),
        );
    }
    let export = match is_made_up {
        true => results.data.export(v.language),
        false => results::export(&v.ctx, &v.actor, v.language).await?,
    };
    match v.form.get("file") {
        "codebook" => download(&name("codebook.csv"), CSV, export.codebook_csv),
        "plan" => download(&name("plan.toml"), "application/toml", export.plan_toml),
        _ => download(&name("data.csv"), CSV, export.data_csv),
    }
}
