//! How each style of an xlsx workbook shows a number.

use std::collections::BTreeMap;

use super::package::Package;
use crate::{
    Problem,
    format::{shown::Shown, xml::Node},
    limits::MAX_STYLES,
};

pub(super) fn read(package: &mut Package, part: &str) -> Result<Vec<Shown>, Problem> {
    let (mut formats, mut styles) = (BTreeMap::<u32, Shown>::new(), Vec::<u32>::new());
    // Named styles and conditional formats have elements of the same names.
    let (mut in_formats, mut in_styles) = (false, false);
    package.walk(part, |node| {
        match node {
            Node::Open("numFmts", _) => in_formats = true,
            Node::Open("cellXfs", _) => in_styles = true,
            Node::Close("numFmts" | "cellXfs") => (in_formats, in_styles) = (false, false),
            Node::Open("numFmt", element) if in_formats => {
                if let [Some(id), Some(code)] = element.attributes(["numFmtId", "formatCode"]) {
                    formats.extend(id.parse().ok().map(|id| (id, Shown::of_format(&code))));
                }
            }
            Node::Open("xf", element) if in_styles => {
                styles.push(element.attribute("numFmtId").and_then(|id| id.parse().ok()).unwrap_or(0));
            }
            _ => {}
        }
        if formats.len().max(styles.len()) > MAX_STYLES { Err(Problem::TooManyCells) } else { Ok(()) }
    })?;
    let built_in = |id: u32| id.try_into().map_or(Shown::Plain, Shown::built_in);
    Ok(styles.into_iter().map(|id| formats.get(&id).copied().unwrap_or(built_in(id))).collect())
}
