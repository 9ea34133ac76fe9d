//! Which column of a list was taken for what, and changing that.

use planner::column_fields::{ColumnFields, field_label};
use tables::{Chooser, HeaderRow};

use crate::prelude::*;

#[derive(Deserialize)]
pub struct ColumnsForm {
    pub list: String,
}

/// `header` is `None` if the columns were not found, and `columns` if the file is too large to choose in.
#[component]
pub fn Columns(header: Option<HeaderRow>, columns: Option<(Chooser, String)>) -> impl IntoView {
    let language = use_language();
    let open = header.is_none();
    let taken = move |header: HeaderRow| {
        let text = |chosen: &tables::ChosenColumn| {
            Some(format!(
                "{}: {}",
                field_label(language, &chosen.field),
                header.headings.get(chosen.place)?.text
            ))
        };
        view! { <TextList class="chips" texts=header.choice.columns.iter().filter_map(text).collect() /> }
    };
    let choosing = match columns {
        None => view! { <p class="hint">{t!(messages.too_large_to_choose)}</p> }.into_any(),
        Some((chooser, ticket)) => view! {
            <Disclosure summary=t!(files.choose_columns) open>
                <Form action=paths::PickImportColumns class="stack picks">
                    <Hidden name=field!(ColumnsForm.list) value=ticket />
                    <ColumnFields language chooser main=&["name", "email", "institutional_id", "group", "language"] />
                    <Submit class="quiet" label=t!(files.use_columns) />
                </Form>
            </Disclosure>
        }
        .into_any(),
    };
    view! { <Card title=t!(lab.columns)>{header.map(taken)}{choosing}</Card> }
}
