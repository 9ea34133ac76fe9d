//! Asks whether a row of an import is the person whom it matches in one detail only.

use std::collections::BTreeMap;

use serde::Serialize;
use service::people::Details;
use service::roster::import::{Answers, Doubt, Shared};

use crate::prelude::*;

/// With more, one answer can stand for them all.
const ASKED_ONE_BY_ONE: usize = 5;
const SHOWN: usize = 100;

#[derive(Deserialize)]
pub struct DoubtsForm {
    /// By the number of the row.
    row: BTreeMap<usize, Verdict>,
    other_rows: Option<Verdict>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Same,
    Another,
}

impl From<DoubtsForm> for Answers {
    fn from(form: DoubtsForm) -> Self {
        Self {
            by_row: form.row.into_iter().map(|(row, verdict)| (row, verdict == Verdict::Same)).collect(),
            otherwise: form.other_rows.map(|verdict| verdict == Verdict::Same),
            ..Self::default()
        }
    }
}

#[component]
pub fn Doubts(doubts: Vec<Doubt>) -> impl IntoView {
    let count = doubts.len();
    let required = count <= ASKED_ONE_BY_ONE;
    let for_all = (!required).then(|| {
        view! {
            <Fieldset legend=t!(people.other_rows)>
                <Verdicts name=field!(DoubtsForm.other_rows) same=t!(people.all_same) another=t!(people.all_others) required=true />
            </Fieldset>
        }
    });
    (count > 0).then(|| {
        view! {
            <Notice tone=Tone::Warn text=t!(people.doubts, count) />
            {for_all}
            {doubts.into_iter().take(SHOWN).map(|doubt| view! { <Question doubt required /> }).collect_view()}
            {(count > SHOWN).then(|| view! { <p class="hint">{t!(files.more, n = count - SHOWN)}</p> })}
        }
    })
}

#[component]
fn Question(doubt: Doubt, required: bool) -> impl IntoView {
    let Doubt { row, known, shared } = doubt;
    let legend = t!(people.is_same, row = row.number, name = &row.details.name, known = &known.name);
    let another = match shared {
        Shared::Id => t!(people.another_without_id),
        Shared::Address => t!(people.another_left_out),
    };
    view! {
        <div class="entry">
            <Fieldset legend>
                <div>
                    <p class="hint">{t!(people.in_file, details = summary(&row.details))}</p>
                    <p class="hint">{t!(people.on_roster, details = summary(&known))}</p>
                </div>
                <Verdicts name=field!(DoubtsForm.row[row.number]) same=t!(people.same) another required />
            </Fieldset>
        </div>
    }
}

#[component]
fn Verdicts(name: String, same: String, another: String, required: bool) -> impl IntoView {
    view! {
        <Choice kind="radio" name=name.clone() value=code_of(Verdict::Another) label=another required />
        <Choice kind="radio" name value=code_of(Verdict::Same) label=same required />
    }
}

fn summary(details: &Details) -> String {
    let parts = [Some(&details.name), Some(&details.email), details.institutional_id.as_ref()];
    parts.into_iter().flatten().cloned().collect::<Vec<_>>().join(" · ")
}
