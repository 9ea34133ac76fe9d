//! The report, and the data behind it. Until its own trial has finished, the demo shows a made-up one.

use planner::trial_report;
use serde::Serialize;
use service::demo;
use service::research::results::{self, Results};
use trial::{Analysis, SingledOut};

use crate::prelude::*;

const COMBINATIONS_SHOWN: usize = 100;

#[derive(Deserialize)]
pub struct DownloadForm {
    file: File,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum File {
    Report,
    Codebook,
    Plan,
    #[serde(other)]
    Data,
}

/// With whether they are made up.
async fn results(visit: &Visit) -> service::Result<(Results, bool)> {
    match results::get(&visit.ctx, &visit.actor).await {
        Err(Error::Refused(Refusal::EndlineNotClosed)) if visit.demo.is_some() => {
            Ok((demo::finished_trial()?, true))
        }
        own => Ok((own?, false)),
    }
}

/// `None` if the survey has none of the plan's outcomes.
async fn analyse(results: &Results) -> Result<Option<Analysis>> {
    let data = results.data.clone();
    tokio::task::spawn_blocking(move || data.analyse().ok()).await.map_err(Failure::internal)
}

pub async fn show(visit: Visit) -> Result<Response> {
    let (results, is_made_up) = match results(&visit).await {
        Err(Error::Refused(_)) => return visit.render(NotYetPage).await,
        results => results?,
    };
    let analysis = analyse(&results).await?;
    let html =
        analysis.map(|analysis| trial_report::fragment(&analysis, Some(&results.flow), visit.language));
    let singled_out = results.data.singled_out();
    visit.render(move || view! { <ReportPage html singled_out is_made_up /> }).await
}

pub async fn file(visit: Visit, Submitted(form): Submitted<DownloadForm>) -> Result<Response> {
    let (results, is_made_up) = results(&visit).await?;
    let export = async || match is_made_up {
        true => Ok(results.data.export(visit.language)),
        false => results::export(&visit.ctx, &visit.actor, visit.language).await,
    };
    let (name, media_type, content) = match form.file {
        File::Report => {
            let analysis = analyse(&results).await?.ok_or(Error::NotFound)?;
            let document = trial_report::document(&analysis, Some(&results.flow), visit.language);
            ("trial-report.html", "text/html; charset=utf-8", document.into())
        }
        File::Codebook => ("codebook.csv", CSV, export().await?.codebook_csv),
        File::Plan => ("plan.toml", "application/toml", export().await?.plan_toml),
        File::Data => ("data.csv", CSV, export().await?.data_csv),
    };
    let prefix = if visit.demo.is_some() { "made-up-" } else { "" };
    Ok(download(&format!("{prefix}{name}"), media_type, content))
}

#[component]
fn NotYetPage() -> impl IntoView {
    view! { <Page title=t!(report.title) narrow=true><EmptyCard text=t!(messages.endline_not_closed) /></Page> }
}

#[component]
fn ReportPage(html: Option<String>, singled_out: Vec<SingledOut>, is_made_up: bool) -> impl IntoView {
    let report = match html {
        Some(html) => view! {
            <div class="actions"><Download file=File::Report label=t!(research.download_report) /><PrintButton /></div>
            <div inner_html=html></div>
        }
        .into_any(),
        None => view! { <Notice tone=Tone::Warn text=t!(research.no_outcomes) /> }.into_any(),
    };
    view! {
        <Page title=t!(report.title)>
            {is_made_up.then(|| view! { <Notice tone=Tone::Warn text=t!(research.made_up) /> })}
            {report}
            <div class="card on-screen">
                <h2>{t!(research.export)}</h2>
                <p>{t!(research.export_text)}</p>
                {(!singled_out.is_empty()).then(|| view! { <PrivacyWarning singled_out /> })}
                <div class="actions">
                    <Download file=File::Data label=t!(research.data_file) />
                    <Download file=File::Codebook label=t!(research.codebook_file) />
                    <Download file=File::Plan label=t!(research.plan_file) />
                </div>
            </div>
        </Page>
    }
}

#[component]
fn Download(file: File, label: String) -> impl IntoView {
    view! {
        <Form>
            <Hidden name=field!(DownloadForm.file) value=code_of(file) />
            <Submit class="quiet" label />
        </Form>
    }
}

#[component]
fn PrivacyWarning(singled_out: Vec<SingledOut>) -> impl IntoView {
    let combination = |SingledOut { cluster, age, gender }: &SingledOut| {
        [cluster, age, gender].map(|value| value.as_deref().unwrap_or("–")).join(" · ")
    };
    let texts = singled_out.iter().take(COMBINATIONS_SHOWN).map(combination).collect();
    view! {
        <div class="notice warn">
            <p>{t!(research.singled_out, n = singled_out.len())}</p>
            <Disclosure summary=t!(research.combinations)><TextList class="chips" texts /></Disclosure>
        </div>
    }
}
