//! The parts of an xlsx workbook, and the links between them.

use std::{borrow::Cow, collections::BTreeMap};

use crate::{
    Problem,
    format::{
        archive::Archive,
        xml::{Node, Walker},
    },
    limits::MAX_PARTS,
};

/// Far longer than any program's names of parts and links.
const MAX_NAME_BYTES: usize = 256;

pub(super) struct Link {
    pub id: String,
    /// The last word of its type, such as `worksheet`.
    pub kind: String,
    /// The part's name from the root, in lower case.
    pub target: String,
}

pub(super) struct Package<'a> {
    archive: Archive<'a>,
    places: BTreeMap<String, usize>,
    walker: Walker,
}

impl<'a> Package<'a> {
    pub fn new(archive: Archive<'a>) -> Self {
        let places = archive.parts().filter(|(name, _)| name.len() <= MAX_NAME_BYTES).collect();
        Self { archive, places, walker: Walker::new() }
    }

    pub fn has(&self, part: &str) -> bool {
        self.places.contains_key(part)
    }

    /// A part that is absent has no nodes.
    pub fn walk(
        &mut self,
        part: &str,
        visit: impl FnMut(Node) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        match self.places.get(part) {
            Some(&place) => self.walker.walk(self.archive.read(place)?, visit),
            None => Ok(()),
        }
    }

    /// The links of a part, or with no name those of the package itself.
    pub fn links_of(&mut self, part: &str) -> Result<Vec<Link>, Problem> {
        let (folder, name) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
        let mut links = Vec::new();
        self.walk(&format!("{folder}_rels/{name}.rels"), |node| {
            if let Node::Open("Relationship", element) = node {
                if links.len() == MAX_PARTS {
                    return Err(Problem::TooManyCells);
                }
                let [id, kind, target] = element.attributes(["Id", "Type", "Target"]).map(short);
                let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
                links.push(Link { id, kind, target: resolve(folder, &target) });
            }
            Ok(())
        })?;
        Ok(links)
    }
}

/// Empty if the name is absent or too long to be a real one.
pub(super) fn short(name: Option<Cow<str>>) -> String {
    name.filter(|name| name.len() <= MAX_NAME_BYTES).unwrap_or_default().into_owned()
}

fn resolve(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') || target.starts_with("xl/") { "" } else { folder };
    let mut path = Vec::new();
    for step in start.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => _ = path.pop(),
            step => path.push(step),
        }
    }
    path.join("/").to_lowercase()
}
