//! Importing a roster: a preview first, and then all of it or nothing.

use service::people::Details;
use service::roster::import::{self, Change, Comparison, Preview, Row};

use crate::web::prelude::*;
use planner::file_messages::{fault_list, note};

const ROWS_SHOWN: usize = 100;

pub async fn show(v: Visit) -> Outcome {
    frame(&v).narrow().with(all![picker(&v)])
}

pub async fn template(_: Visit) -> Outcome {
    download("roster-template.csv", CSV, import::template())
}

fn frame(v: &Visit) -> Page {
    Page::new(say!(v.l, people.import)).back("/people", say!(v.l, site.nav_people))
}

fn picker(v: &Visit) -> AnyView {
    let f = v.form("");
    panel(all![
        text(say!(v.l, people.import_text)),
        link("/people/template.csv", say!(v.l, people.template)),
        f.with_file(all![f.file(say!(v.l, people.file)), submit(say!(v.l, people.preview))]),
    ])
}

pub async fn preview(v: Visit) -> Outcome {
    let (name, content) = v.file()?;
    let Preview { comparison, notes, ticket } =
        import::preview(&v.ctx, &v.actor, content, words::languages()).await?;
    let Comparison { new, changed, unchanged, withdrawn, faults } = &comparison;
    let count = |name, count: usize| (name, count.to_string(), String::new());
    let counts = figures(vec![
        count(say!(v.l, people.rows_new), new.len()),
        count(say!(v.l, people.rows_changed), changed.len()),
        count(say!(v.l, people.rows_unchanged), *unchanged),
        count(say!(v.l, people.rows_faulty), faults.faults.len() + faults.omitted),
    ]);
    let mut remarks: Vec<_> = notes.iter().map(|one| hint(note(v.l, one))).collect();
    if !withdrawn.is_empty() {
        let rows = withdrawn.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
        remarks.push(hint(say!(v.l, people.rows_withdrawn, rows)));
    }
    let verdict = match ticket {
        None => block("notice bad", all![strong(say!(v.l, people.correct_rows)), fault_list(v.l, faults),]),
        Some(_) if !comparison.has_changes() => notice(Tone::Good, say!(v.l, people.nothing_to_change)),
        Some(ticket) => v.form("/apply").with(all![
            hidden("ticket", ticket),
            text(say!(v.l, people.apply_text)),
            submit(say!(v.l, people.apply)),
        ]),
    };
    frame(&v).with(all![
        card(name.to_owned(), all![counts, remarks, verdict]),
        (!faults.is_empty()).then(|| picker(&v)),
        (!changed.is_empty()).then(|| changes(&v, changed)),
        (!new.is_empty()).then(|| additions(&v, new)),
    ])
}

fn additions(v: &Visit, new: &[Row]) -> AnyView {
    let row = |Row { number: row, details, .. }: &Row| {
        all![details.name.clone(), details.email.clone(), details.group.clone(), number(row)]
    };
    let headings =
        [say!(v.l, people.name), say!(v.l, accounts.email), say!(v.l, people.group), say!(v.l, people.row)];
    card(
        say!(v.l, people.rows_new),
        all![table(&headings, new.iter().take(ROWS_SHOWN).map(row).collect()), rest(v, new.len())],
    )
}

fn changes(v: &Visit, changed: &[Change]) -> AnyView {
    let values = |Details { name, email, institutional_id, group, language }: &Details| {
        let language = language.map(|language| language.code().to_owned());
        [Some(name.clone()), Some(email.clone()), institutional_id.clone(), group.clone(), language]
            .map(|value| value.unwrap_or_else(|| "–".into()))
    };
    let row = |Change { before, row, .. }: &Change| {
        let differing = values(before).into_iter().zip(values(&row.details)).filter(|(old, new)| old != new);
        let differences: Vec<_> = differing.map(|(old, new)| text(format!("{old} → {new}"))).collect();
        all![before.name.clone(), differences, number(row.number)]
    };
    let headings = [say!(v.l, people.name), say!(v.l, people.change), say!(v.l, people.row)];
    card(
        say!(v.l, people.rows_changed),
        all![table(&headings, changed.iter().take(ROWS_SHOWN).map(row).collect()), rest(v, changed.len())],
    )
}

fn rest(v: &Visit, total: usize) -> Option<AnyView> {
    (total > ROWS_SHOWN).then(|| hint(say!(v.l, files.more, n = total - ROWS_SHOWN)))
}

pub async fn apply(v: Visit) -> Outcome {
    let done = import::apply(&v.ctx, &v.actor, v.form.get("ticket")).await?;
    v.done("/people", say!(v.l, people.imported, added = done.new.len(), changed = done.changed.len()))
}
