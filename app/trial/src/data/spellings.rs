//! Makes one category of `Female`, `female` and `female.`, which would otherwise be three.

use std::collections::BTreeMap;

use super::DataNote;

/// Gives each category its commonest spelling, with a note for each spelling that it replaces.
pub(super) fn unify(column: &str, texts: &mut [Option<String>]) -> Vec<DataNote> {
    let mut categories: BTreeMap<String, BTreeMap<&String, usize>> = BTreeMap::new();
    for text in texts.iter().flatten() {
        let key = tables::fold(text).trim_end_matches('.').to_owned();
        *categories.entry(key).or_default().entry(text).or_default() += 1;
    }
    let mut replacements: BTreeMap<String, String> = BTreeMap::new();
    for spellings in categories.values() {
        if let Some((&usual, _)) = spellings.iter().max_by_key(|&(_, count)| count) {
            let others = spellings.keys().filter(|&&spelling| spelling != usual);
            replacements.extend(others.map(|&spelling| (spelling.clone(), usual.clone())));
        }
    }
    for text in texts.iter_mut().flatten() {
        if let Some(usual) = replacements.get(text) {
            text.clone_from(usual);
        }
    }
    let notes = replacements.into_iter().take(tables::MAX_LISTED_FAULTS);
    notes.map(|(from, to)| DataNote::Respelt { column: column.to_owned(), from, to }).collect()
}
