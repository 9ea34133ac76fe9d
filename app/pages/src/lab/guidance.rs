//! Pointing at the columns of an export, and naming the target of each of its files.

use std::collections::BTreeMap;

use axum::http::StatusCode;
use axum::response::IntoResponse;
use planner::column_fields::{self, ColumnFields};
use planner::file_messages::{fault_list, note};
use protocol::{Assay, Reading, WellRole};
use service::lab::runs::Export;
use service::lab::runs::guidance::{self, Guidance, Guide};
use tables::{RunContent, RunFile};

use crate::prelude::*;

const READINGS_SHOWN: usize = 12;

#[derive(Deserialize)]
pub struct GuidanceForm {
    ticket: String,
    /// By the place of the file.
    measures: BTreeMap<usize, Option<String>>,
    /// The readings have been seen.
    accept: bool,
}

pub async fn of_run(paths::RunColumns { id }: paths::RunColumns, visit: Visit) -> Result<Response> {
    render(&visit, guidance::begin_again(&visit.ctx, &visit.actor, id).await?).await
}

pub async fn revise(visit: Visit, Submitted(form): Submitted<GuidanceForm>) -> Result<Response> {
    let said = Guidance {
        picks: column_fields::picks(visit.form.pairs()),
        targets: form.measures.into_values().collect(),
    };
    let guide = guidance::revise(&visit.ctx, &visit.actor, &form.ticket, said).await?;
    match form.accept && guide.reading.is_ok() {
        true => Ok(redirect(paths::Run { id: guidance::accept(&visit.ctx, &visit.actor, guide).await? })),
        false => render(&visit, guide).await,
    }
}

pub async fn render(visit: &Visit, guide: Guide) -> Result<Response> {
    let status = if guide.reading.is_ok() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY };
    Ok((status, visit.render(|| view! { <GuidePage guide /> }).await?).into_response())
}

#[component]
fn GuidePage(guide: Guide) -> impl IntoView {
    let Guide { ticket, files, setup, chooser, reading, .. } = guide;
    let language = use_language();
    let faults = reading.as_ref().err().map(|faults| {
        view! { <div class="notice bad" role="alert"><strong>{t!(site.correct_file)}</strong>{fault_list(language, faults)}</div> }
    });
    let assay = setup.assay.clone();
    let is_read = reading.is_ok();
    view! {
        <Page title=t!(lab.guide) lead=t!(lab.guide_lead) back=(paths::Runs.into(), t!(site.nav_runs))>
            {faults}
            <Form action=paths::GuideRun>
                <Hidden name=field!(GuidanceForm.ticket) value=ticket />
                <Card title=t!(lab.columns)>
                    <Targets files assay=setup.assay />
                    <ColumnFields language chooser main=&["well", "sample", "target", "cq", "task", "omit", "cq_by_target"] />
                    <div class="actions"><button class:quiet=is_read>{t!(lab.show_readings)}</button></div>
                </Card>
                {reading.ok().map(|run| view! { <Readings run assay /> })}
            </Form>
        </Page>
    }
}

#[component]
fn Targets(files: Vec<Export>, assay: Assay) -> impl IntoView {
    let named = assay.targets().map(|target| (target.clone(), target.clone()));
    let options: Options = [(String::new(), t!(lab.as_named))].into_iter().chain(named).collect();
    let open = files.len() > 1 || files.iter().any(|file| file.target.is_some());
    let field = move |(place, file): (usize, Export)| {
        let value = file.target.unwrap_or_default();
        view! { <Select name=field!(GuidanceForm.measures[place]) label=file.name options=options.clone() value /> }
    };
    view! {
        <Disclosure summary=t!(lab.targets) open>
            <p class="hint">{t!(lab.targets_text)}</p>
            <div class="column-fields">{files.into_iter().enumerate().map(field).collect_view()}</div>
        </Disclosure>
    }
}

#[component]
fn Readings(run: RunFile, assay: Assay) -> impl IntoView {
    let notes: Vec<_> =
        run.notes.iter().map(|one| view! { <p class="hint">{note(use_language(), one)}</p> }).collect();
    let readings = if let RunContent::Readings(readings) = run.content { readings } else { Vec::new() };
    let count = readings.len();
    // Those that do not count as a sample's show whether the marks were understood.
    let (mut shown, others): (Vec<_>, Vec<_>) = readings
        .into_iter()
        .partition(|reading| assay.role_of(reading) == WellRole::Sample && !reading.omitted);
    shown.truncate(READINGS_SHOWN);
    shown.extend(others.into_iter().take(READINGS_SHOWN));
    let left = count - shown.len();
    let row = move |reading| view! { <ReadingRow role=assay.role_of(&reading) reading /> };
    let headings = [t!(lab.well), t!(lab.sample), t!(lab.target), "Cq".into(), t!(lab.counts_as)];
    view! {
        <Card title=t!(lab.readings, count)>
            {notes}
            <Table headings>{shown.into_iter().map(row).collect_view()}</Table>
            {(left > 0).then(|| view! { <p class="hint">{t!(files.more, n = left)}</p> })}
            <div class="actions"><button name=field!(GuidanceForm.accept) value="on">{t!(lab.accept_readings)}</button></div>
        </Card>
    }
}

#[component]
fn ReadingRow(reading: Reading, role: WellRole) -> impl IntoView {
    let role = match role {
        _ if reading.omitted => t!(lab.left_out),
        WellRole::Sample => t!(lab.sample),
        WellRole::NoTemplateControl => t!(lab.negative_control),
        WellRole::PositiveControl => t!(lab.positive_control),
        WellRole::Reference => t!(lab.reference),
    };
    view! {
        <tr>
            <Cell>{reading.well.map_or("–".into(), |well| well.to_string())}</Cell>
            <Cell>{reading.sample}</Cell>
            <Cell>{reading.target}</Cell>
            <Cell>{reading.cq.map_or("–".into(), |cq| format!("{cq:.2}"))}</Cell>
            <Cell>{role}</Cell>
        </tr>
    }
}
