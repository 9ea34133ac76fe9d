//! Importing a roster: a preview first, and then all of it or nothing.

use planner::file_messages::{fault_list, note};
use service::people::Details;
use service::roster::import::{self, Change, Comparison, Doubt, Preview, Row};

use super::doubts::{Doubts, DoubtsForm};
use crate::prelude::*;
use crate::request::Upload;

const ROWS_SHOWN: usize = 100;

#[derive(Deserialize)]
pub struct ApplyForm {
    ticket: String,
}

pub async fn show(visit: Visit) -> Result<Response> {
    visit.render(|| view! { <ImportPage narrow=true><Picker /></ImportPage> }).await
}

pub async fn template() -> Response {
    download("roster-template.csv", CSV, import::template())
}

pub async fn preview(visit: Visit, Upload { name, content }: Upload) -> Result<Response> {
    let preview = import::preview(&visit.ctx, &visit.actor, content, words::languages()).await?;
    visit.render(|| view! { <ImportPage><Findings file_name=name preview /></ImportPage> }).await
}

pub async fn apply(
    visit: Visit,
    Submitted(form): Submitted<ApplyForm>,
    Submitted(answers): Submitted<DoubtsForm>,
) -> Result<Response> {
    let done = import::apply(&visit.ctx, &visit.actor, &form.ticket, &answers.into()).await?;
    let mut message =
        say!(visit.language, people.imported, added = done.new.len(), changed = done.changed.len());
    if !done.left_out.is_empty() {
        message =
            format!("{message} {}", say!(visit.language, people.rows_left_out, count = done.left_out.len()));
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
fn Findings(file_name: String, preview: Preview) -> impl IntoView {
    let Preview { comparison, notes, ticket } = preview;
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
        Some(_) if !has_changes => view! { <Notice tone=Tone::Good text=t!(people.nothing_to_change) /> }.into_any(),
        Some(ticket) => view! { <Applying ticket doubts /> }.into_any(),
    };
    view! {
        <Card title=file_name>
            <Figures>{counts.map(|(name, count)| view! { <Figure name value=count.to_string() /> })}</Figures>
            {remarks.into_iter().map(|remark| view! { <p class="hint">{remark}</p> }).collect_view()}
            {next_step}
        </Card>
        {(!faults.is_empty()).then(|| view! { <Picker /> })}
        {(!changed.is_empty()).then(|| view! { <Changes changed /> })}
        {(!new.is_empty()).then(|| view! { <Additions new /> })}
    }
}

#[component]
fn Applying(ticket: String, doubts: Vec<Doubt>) -> impl IntoView {
    view! {
        <Form action=paths::ApplyImport>
            <Hidden name=field!(ApplyForm.ticket) value=ticket />
            <Doubts doubts />
            <p>{t!(people.apply_text)}</p>
            <Submit label=t!(people.apply) />
        </Form>
    }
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
