//! What makes a file's calls doubtful, so that the lab must look before it confirms them.

use planner::file_messages::note;
use protocol::PlateMismatch;
use service::lab::runs::Review;

use crate::prelude::*;

const SHOWN: usize = 12;

/// None once the run is confirmed.
pub fn of(review: &Review) -> Vec<String> {
    let notes = review.notes.iter().filter(|one| one.doubts_calls() && review.run.confirmed_at.is_none());
    notes
        .map(|one| note(use_language(), one))
        .chain(review.plate_check.mismatches.iter().map(mismatch))
        .collect()
}

fn mismatch(mismatch: &PlateMismatch) -> String {
    match mismatch {
        PlateMismatch::MissingWell { well, planned } => t!(lab.missing_well, well, planned),
        PlateMismatch::OtherContent { well, planned, found } => t!(lab.other_content, well, planned, found),
        PlateMismatch::Misplaced { sample, well, planned } => t!(lab.misplaced, sample, well, planned),
    }
}

#[component]
pub fn Doubts(mut texts: Vec<String>) -> impl IntoView {
    let rest = texts.split_off(texts.len().min(SHOWN));
    let more = (!rest.is_empty()).then(|| {
        view! { <Disclosure summary=t!(files.more, n = rest.len())><TextList class="bullets" texts=rest /></Disclosure> }
    });
    (!texts.is_empty()).then(|| {
        view! { <div class="notice bad"><strong>{t!(lab.in_doubt)}</strong><TextList class="bullets" texts />{more}</div> }
    })
}
