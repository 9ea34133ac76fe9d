//! People's names and addresses in memory, since the database holds them sealed.

use std::collections::HashMap;

use crate::PersonId;

#[derive(Default)]
pub struct NameIndex {
    /// Folded text that starts with the name, so that it sorts by name too.
    entries: HashMap<PersonId, String>,
    sorted: Vec<PersonId>,
    revision: i64,
}

impl NameIndex {
    /// The newest revision of a person that it holds.
    pub fn revision(&self) -> i64 {
        self.revision
    }

    /// Someone without an entry is taken out.
    pub fn update(&mut self, revision: i64, changed: Vec<(PersonId, Option<String>)>) {
        for (id, entry) in changed {
            match entry {
                Some(entry) => self.sorted.extend(self.entries.insert(id, entry).is_none().then_some(id)),
                None => _ = self.entries.remove(&id),
            }
        }
        self.sorted.retain(|id| self.entries.contains_key(id));
        self.sorted.sort_by(|a, b| self.entries[a].cmp(&self.entries[b]));
        self.revision = revision;
    }

    /// Whether the folded text is someone's name, or one of its words.
    pub fn has_name(&self, text: &str) -> bool {
        let mut names = self.entries.values().filter_map(|entry| entry.lines().next());
        names.any(|name| name == text || name.split(' ').any(|word| word == text))
    }

    /// Those whose entry holds each word of the folded text, by name.
    pub fn matching(&self, text: &str) -> Vec<PersonId> {
        let words: Vec<&str> = text.split(|c: char| c.is_whitespace() || c == ',').collect();
        let matches = |id: &PersonId| words.iter().all(|word| self.entries[id].contains(word));
        self.sorted.iter().copied().filter(matches).collect()
    }
}
