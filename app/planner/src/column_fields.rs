//! The fields in which someone says which column of their file holds what. Every import shows them,
//! inside a form of its own.

use leptos::prelude::*;
use protocol::Language;
use tables::{ChoosableField, Chooser, HeaderRow, Heading, Picks};
use words::say;

const TABLE: &str = "table";
/// Picks that were made for another table say nothing of this one.
const SHOWN_TABLE: &str = "shown_table";
const AFTER_KEY: &str = "_column";
const HEADINGS_IN_A_TITLE: usize = 3;

/// From all the names and values that the form has sent.
pub fn picks<'a>(sent: impl Iterator<Item = (&'a str, &'a str)>) -> Picks {
    let numbers: Vec<(&str, usize)> =
        sent.filter_map(|(name, value)| Some((name, value.parse().ok()?))).collect();
    let number = |wanted| numbers.iter().find(|(name, _)| *name == wanted).map(|&(_, number)| number);
    let shown = number(SHOWN_TABLE).unwrap_or(0);
    let table = number(TABLE).unwrap_or(shown);
    let places =
        numbers.iter().filter_map(|&(name, place)| Some((name.strip_suffix(AFTER_KEY)?.to_owned(), place)));
    Picks { table, places: places.filter(|_| table == shown).collect() }
}

pub fn field_label(language: Language, key: &str) -> String {
    words::translate(language, "files", &format!("field_{key}"), &[])
}

#[component]
pub fn ColumnFields(
    language: Language,
    chooser: Chooser,
    /// The keys of the fields that are shown even while no column is taken for them.
    main: &'static [&'static str],
) -> impl IntoView {
    let table = chooser.table()?;
    let is_in_sight =
        |field: &&ChoosableField| main.contains(&&*field.key()) || table.heading_of(&field.name).is_some();
    let (in_sight, folded): (Vec<_>, Vec<_>) = chooser.fields.iter().partition(is_in_sight);
    let fields = |mut fields: Vec<&ChoosableField>| {
        // Those that take a whole line come last, so that the others share theirs.
        fields.sort_by_key(|field| field.takes_several);
        let each = fields.into_iter().map(|field| column_field(language, field, table)).collect_view();
        view! { <div class="column-fields">{each}</div> }
    };
    let more = (!folded.is_empty())
        .then(|| view! { <details><summary>{say!(language, files.more_fields)}</summary>{fields(folded)}</details> });
    Some(view! {
        <input type="hidden" name=SHOWN_TABLE value=chooser.chosen.to_string() />
        {(chooser.tables.len() > 1).then(|| table_field(language, &chooser))}
        {fields(in_sight)}
        {more}
    })
}

fn table_field(language: Language, chooser: &Chooser) -> AnyView {
    let option = |(place, table): (usize, &HeaderRow)| {
        let first: Vec<_> =
            table.headings.iter().take(HEADINGS_IN_A_TITLE).map(|heading| &*heading.text).collect();
        let row = say!(language, files.header_row, row = table.row, headings = first.join(", "));
        let title =
            table.choice.sheet.as_ref().map_or_else(|| row.clone(), |sheet| format!("{sheet} · {row}"));
        view! { <option value=place.to_string() selected={place == chooser.chosen}>{title}</option> }
    };
    view! {
        <label class="field">
            <span>{say!(language, files.header)}</span>
            <select name=TABLE>{chooser.tables.iter().enumerate().map(option).collect_view()}</select>
        </label>
    }
    .into_any()
}

fn column_field(language: Language, field: &ChoosableField, table: &HeaderRow) -> AnyView {
    let (name, label) = (field.key() + AFTER_KEY, field_label(language, &field.key()));
    let is_taken =
        |place| table.choice.columns.iter().any(|chosen| chosen.field == field.name && chosen.place == place);
    let headings = || table.headings.iter().enumerate();
    let taken: Vec<&Heading> =
        headings().filter(|&(place, _)| is_taken(place)).map(|(_, heading)| heading).collect();
    if field.takes_several {
        let choice = |(place, heading): (usize, &Heading)| {
            view! {
                <label class="choice">
                    <input type="checkbox" name=name.clone() value=place.to_string() checked=is_taken(place) />
                    <span>{heading.text.clone()}</span>
                </label>
            }
        };
        let texts: Vec<_> = taken.iter().map(|heading| &*heading.text).collect();
        let summary = if texts.is_empty() { label } else { format!("{label}: {}", texts.join(", ")) };
        let choices = headings().map(choice).collect_view();
        return view! { <details><summary>{summary}</summary><div class="choices across">{choices}</div></details> }.into_any();
    }
    let option = |(place, heading): (usize, &Heading)| {
        view! { <option value=place.to_string() selected=is_taken(place)>{heading.text.clone()}</option> }
    };
    let example = taken.first().filter(|heading| !heading.example.is_empty());
    view! {
        <label class="field">
            <span>{label}</span>
            <select name=name>
                <option value="" selected=taken.is_empty()>{say!(language, files.no_column)}</option>
                {headings().map(option).collect_view()}
            </select>
            {example.map(|heading| view! { <small>{say!(language, files.example, text = &heading.example)}</small> })}
        </label>
    }
    .into_any()
}
