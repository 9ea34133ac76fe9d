//! Importing a roster: a preview first, and then all of it or nothing.

use axum::http::StatusCode;
use axum::response::IntoResponse;
use planner::column_fields;
use planner::file_messages::{fault_list, note};
use service::people::{Details, Named};
use service::roster::import::{self, Answers, Change, Comparison, Doubt, List, Preview, Row};

use super::columns::{Columns, ColumnsForm};
use super::doubts::{Doubts, DoubtsForm};
use crate::prelude::*;
use crate::request::Upload;

const ROWS_SHOWN: usize = 100;

#[derive(Deserialize)]
pub struct ApplyForm {
    ticket: String,
    deactivate_absent: bool,
    reactivate_listed: bool,
}

pub async fn show(visit: Visit) -> Result<Response> {
    visit.render(|| view! { <ImportPage narrow=true><Picker /></ImportPage> }).await
}

pub async fn template() -> Response {
    download("roster-template.csv", CSV, import::template())
}

pub async fn preview(visit: Visit, Upload { name, content }: Upload) -> Result<Response> {
    render(
        &visit,
        import::preview(&visit.ctx, &visit.actor, List { name, content }, words::languages()).await?,
    )
    .await
}

pub async fn preview_again(visit: Visit, Submitted(form): Submitted<ColumnsForm>) -> Result<Response> {
    let picks = column_fields::picks(visit.form.pairs());
    render(
        &visit,
        import::preview_again(&visit.ctx, &visit.actor, &form.list, picks, words::languages()).await?,
    )
    .await
}

async fn render(visit: &Visit, preview: Preview) -> Result<Response> {
    let status = if preview.header.is_some() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY };
    Ok((status, visit.render(|| view! { <ImportPage><Findings preview /></ImportPage> }).await?)
        .into_response())
}

pub async fn apply(
    visit: Visit,
    Submitted(form): Submitted<ApplyForm>,
    Submitted(answers): Submitted<DoubtsForm>,
) -> Result<Response> {
    let ApplyForm { ticket, deactivate_absent, reactivate_listed } = form;
    let answers = Answers { deactivate_absent, reactivate_listed, ..answers.into() };
    let done = import::apply(&visit.ctx, &visit.actor, &ticket, &answers).await?;
    let mut message =
        say!(visit.language, people.imported, added = done.new.len(), changed = done.changed.len());
    if !done.left_out.is_empty() {
        message =
            format!("{message} {}", say!(visit.language, people.rows_left_out, count = done.left_out.len()));
    }
    if !done.deactivated.is_empty() {
        message =
            format!("{message} {}", say!(visit.language, people.deactivated, count = done.deactivated.len()));
    }
    Ok(visit.redirect_with(paths::People, message))
}

#[component]
fn ImportPage(#[prop(optional)] narrow: bool, children: Children) -> impl IntoView {
    view! { <Page title=t!(people.import) back=(paths::People.into(), t!(site.nav_people)) narrow>{children()}</Page> }
}

#[component]
fn Picker() -> impl IntoView {
    view! {
        <div class="card">
            <p>{t!(people.import_text)}</p>
            <a href=paths::RosterTemplate>{t!(people.template)}</a>
            <Form has_file=true>
                <FileField />
                <Submit label=t!(people.preview) />
            </Form>
        </div>
    }
}

#[component]
fn Findings(preview: Preview) -> impl IntoView {
    let Preview { file_name, header, comparison, absent, inactive, notes, ticket, columns } = preview;
    if header.is_none() {
        let faults = fault_list(use_language(), &comparison.faults);
        return view! {
            <div class="notice bad" role="alert"><strong>{t!(site.correct_file)}</strong>{faults}</div>
            <Columns header columns />
            <Picker />
        }
        .into_any();
    }
    let has_changes = comparison.has_changes() || !comparison.doubts.is_empty();
    let Comparison { new, changed, unchanged, withdrawn, doubts, faults, .. } = comparison;
    let counts = [
        (t!(people.rows_new), new.len()),
        (t!(people.rows_changed), changed.len()),
        (t!(people.rows_unchanged), unchanged),
        (t!(people.rows_in_doubt), doubts.len()),
        (t!(people.rows_faulty), faults.faults.len() + faults.omitted),
    ];
    let mut remarks: Vec<_> = notes.iter().map(|one| note(use_language(), one)).collect();
    if !withdrawn.is_empty() {
        let rows = withdrawn.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
        remarks.push(t!(people.rows_withdrawn, rows));
    }
    let next_step = match ticket {
        None => view! {
            <div class="notice bad"><strong>{t!(people.correct_rows)}</strong>{fault_list(use_language(), &faults)}</div>
        }
        .into_any(),
        Some(_) if !has_changes && absent.is_empty() && inactive.is_empty() => view! { <Notice tone=Tone::Good text=t!(people.nothing_to_change) /> }.into_any(),
        Some(ticket) => view! { <Applying ticket doubts absent inactive /> }.into_any(),
    };
    view! {
        <Card title=file_name>
            <Figures>{counts.map(|(name, count)| view! { <Figure name value=count.to_string() /> })}</Figures>
            {remarks.into_iter().map(|remark| view! { <p class="hint">{remark}</p> }).collect_view()}
            {next_step}
        </Card>
        <Columns header columns />
        {(!faults.is_empty()).then(|| view! { <Picker /> })}
        {(!changed.is_empty()).then(|| view! { <Changes changed /> })}
        {(!new.is_empty()).then(|| view! { <Additions new /> })}
    }
    .into_any()
}

#[component]
fn Applying(ticket: String, doubts: Vec<Doubt>, absent: Vec<Named>, inactive: Vec<Named>) -> impl IntoView {
    view! {
        <Form action=paths::ApplyImport>
            <Hidden name=field!(ApplyForm.ticket) value=ticket />
            <Doubts doubts />
            {(!absent.is_empty()).then(|| view! { <Absent people=absent /> })}
            {(!inactive.is_empty()).then(|| view! { <Inactive people=inactive /> })}
            <p>{t!(people.apply_text)}</p>
            <p class="notice warn" role="alert" data-while-typed=".picks" hidden>{t!(people.use_columns_first)}</p>
            <Submit label=t!(people.apply) />
        </Form>
    }
}

/// All of them are named, since nobody is to be deactivated unseen.
#[component]
fn Absent(people: Vec<Named>) -> impl IntoView {
    let count = people.len();
    view! {
        <Disclosure summary=t!(people.absent, count) open={count <= ROWS_SHOWN}>
            <p class="hint">{names_of(&people)}</p>
            <Choice name=field!(ApplyForm.deactivate_absent) label=t!(people.deactivate_absent, count) hint=t!(people.deactivate_text) />
        </Disclosure>
    }
}

#[component]
fn Inactive(people: Vec<Named>) -> impl IntoView {
    let count = people.len();
    view! {
        <Disclosure summary=t!(people.listed_inactive, count) open={count <= ROWS_SHOWN}>
            <p class="hint">{names_of(&people)}</p>
            <Choice name=field!(ApplyForm.reactivate_listed) label=t!(people.reactivate_listed, count) />
        </Disclosure>
    }
}

fn names_of(people: &[Named]) -> String {
    people.iter().map(name_of).collect::<Vec<_>>().join(" · ")
}

#[component]
fn Additions(new: Vec<Row>) -> impl IntoView {
    let row = |Row { number, details, .. }| {
        view! {
            <tr>
                <Cell>{details.name}</Cell>
                <Cell>{details.email}</Cell>
                <Cell>{details.group}</Cell>
                <Cell>{number}</Cell>
            </tr>
        }
    };
    let headings = [t!(people.name), t!(accounts.email), t!(people.group), t!(people.row)];
    let total = new.len();
    view! {
        <Card title=t!(people.rows_new)>
            <Table headings>{new.into_iter().take(ROWS_SHOWN).map(row).collect_view()}</Table>
            <RowsLeftOut total />
        </Card>
    }
}

#[component]
fn Changes(changed: Vec<Change>) -> impl IntoView {
    let row = |Change { before, row, .. }| {
        let differing = values(&before).into_iter().zip(values(&row.details)).filter(|(old, new)| old != new);
        view! {
            <tr>
                <Cell>{before.name}</Cell>
                <Cell>{differing.map(|(old, new)| view! { <p>{format!("{old} → {new}")}</p> }).collect_view()}</Cell>
                <Cell>{row.number}</Cell>
            </tr>
        }
    };
    let headings = [t!(people.name), t!(people.change), t!(people.row)];
    let total = changed.len();
    view! {
        <Card title=t!(people.rows_changed)>
            <Table headings>{changed.into_iter().take(ROWS_SHOWN).map(row).collect_view()}</Table>
            <RowsLeftOut total />
        </Card>
    }
}

fn values(details: &Details) -> [String; 5] {
    let Details { name, email, institutional_id, group, language } = details.clone();
    let language = language.map(|language| language.code().to_owned());
    [Some(name), Some(email), institutional_id, group, language]
        .map(|value| value.unwrap_or_else(|| "–".into()))
}

#[component]
fn RowsLeftOut(total: usize) -> impl IntoView {
    (total > ROWS_SHOWN).then(|| view! { <p class="hint">{t!(files.more, n = total - ROWS_SHOWN)}</p> })
}
