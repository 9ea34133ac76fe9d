//! Uploading an instrument's export, and the runs so far.

use service::RunId;
use service::lab::equipment;
use service::lab::plates::{self, Layout};
use service::lab::runs::{self, Export, Run, guidance};
use tables::SetupFormat;

use super::plates::{PlateLayout, PlateQuery, StartingAfresh};
use crate::prelude::*;

/// What the form has besides its file.
#[derive(Deserialize)]
pub struct UploadForm {
    assay: String,
}

#[derive(Deserialize)]
pub struct FileQuery {
    /// Among the run's files, from 0.
    pub place: Option<usize>,
}

pub async fn show(visit: Visit, Query(query): Query<PlateQuery>) -> Result<Response> {
    let latest = runs::latest(&visit.ctx, &visit.actor).await?;
    let plates = plates::layouts(&visit.ctx, &visit.actor, &query.assay).await?;
    let instrument = equipment::get(&visit.ctx, &visit.actor).await?.instrument;
    visit.render(move || view! { <RunsPage latest plates assay=query.assay instrument /> }).await
}

pub async fn upload(visit: Visit, Submitted(form): Submitted<UploadForm>) -> Result<Response> {
    let files: Vec<_> =
        visit.uploads.iter().map(|file| Export::new(&file.name, file.content.clone())).collect();
    match runs::upload(&visit.ctx, &visit.actor, files.clone(), &form.assay).await {
        Err(Error::File(faults)) if guidance::can_help(&files, &faults) => {
            super::guidance::render(
                &visit,
                guidance::begin(&visit.ctx, &visit.actor, files, &form.assay).await?,
            )
            .await
        }
        id => Ok(redirect(paths::Run { id: id? })),
    }
}

pub async fn discard(paths::DiscardRun { id }: paths::DiscardRun, visit: Visit) -> Result<Response> {
    runs::discard(&visit.ctx, &visit.actor, id).await?;
    Ok(visit.redirect_with(paths::Runs, say!(visit.language, lab.discarded)))
}

#[component]
pub fn Discarding(id: RunId) -> impl IntoView {
    view! {
        <GuardedForm action=paths::DiscardRun { id } summary=t!(lab.discard) consequence=t!(lab.discard_text)>
            <Submit class="danger" label=t!(lab.discard_now) />
        </GuardedForm>
    }
}

pub async fn original(
    paths::RunFile { id }: paths::RunFile,
    visit: Visit,
    Query(query): Query<FileQuery>,
) -> Result<Response> {
    let file = runs::original(&visit.ctx, &visit.actor, id, query.place.unwrap_or(0)).await?;
    Ok(download(&file.name, "application/octet-stream", file.content))
}

#[component]
fn RunsPage(latest: Vec<Run>, plates: Vec<Layout>, assay: String, instrument: SetupFormat) -> impl IntoView {
    let latest = (!latest.is_empty()).then(|| {
        view! { <Card title=t!(lab.latest_runs)><List class="rows" items=latest let:run><RunRow run /></List></Card> }
    });
    view! {
        <Page title=t!(site.nav_runs)>
            <div class="columns">
                <Uploading assay=assay.clone() has_plates=!plates.is_empty() />
                <Card title=t!(lab.before_run)>
                    <a href=paths::Equipment>{t!(lab.choose_instrument)}</a>
                    <Layouts plates assay instrument />
                </Card>
            </div>
            {latest}
        </Page>
    }
}

#[component]
fn Uploading(assay: String, has_plates: bool) -> impl IntoView {
    let has_example = has_plates && use_visit().demo.is_some();
    view! {
        <Card title=t!(lab.after_run)>
            <p class="hint">{t!(lab.upload_text)}</p>
            <Form has_file=true>
                <FileField multiple=true hint=t!(lab.several_files) />
                {has_several_assays().then(|| view! { <AssaySelect name=field!(UploadForm.assay) value=assay /> })}
                <Submit label=t!(lab.upload) />
            </Form>
            {has_example.then(|| view! { <a href=paths::DemoExport>{t!(lab.demo_export)}</a> })}
        </Card>
    }
}

#[component]
fn Layouts(plates: Vec<Layout>, assay: String, instrument: SetupFormat) -> impl IntoView {
    if plates.is_empty() {
        return view! { <p class="empty">{t!(lab.nothing_to_run)}</p> }.into_any();
    }
    let setup = use_visit().settings.assay_named(&assay).cloned().unwrap_or_default();
    let choice = has_several_assays().then(|| {
        view! {
            <QueryForm>
                <AssaySelect name=field!(PlateQuery.assay) value=assay />
                <Submit class="quiet" label=t!(lab.show) />
            </QueryForm>
        }
    });
    let has_fixed = plates.iter().any(|layout| layout.is_fixed);
    view! {
        <p class="hint">{t!(lab.layout_text)}</p>
        {choice}
        {plates.into_iter().map(|layout| view! { <PlateLayout layout instrument setup=setup.clone() /> }).collect_view()}
        {has_fixed.then(|| view! { <StartingAfresh /> })}
    }
    .into_any()
}

fn has_several_assays() -> bool {
    use_visit().settings.assays.len() > 1
}

#[component]
fn AssaySelect(name: String, value: String) -> impl IntoView {
    let options =
        use_visit().settings.assays().map(|assay| (assay.name.clone(), assay.name.clone())).collect();
    view! { <Select name label=t!(lab.assay) options value /> }
}

#[component]
fn RunRow(run: Run) -> impl IntoView {
    let (tone, text) = match run.confirmed_at {
        Some(_) => (Tone::Good, t!(lab.confirmed)),
        None => (Tone::Warn, t!(lab.to_review)),
    };
    view! {
        <div class="row-main">
            <a href=paths::Run { id: run.id }>{run.file_names.join(", ")}</a>
            <p class="hint">{use_visit().dates().stamp(run.uploaded_at)}</p>
        </div>
        <div class="actions"><Badge tone text /></div>
    }
}
