//! Excel workbooks, whose parts ECMA-376 specifies.
//!
//! calamine holds all styles, names and strings of a workbook, however many there are. Here each
//! part is streamed once, and only what gives a cell its value is kept.

mod cells;
mod package;
mod string;
mod styles;

use std::collections::BTreeSet;

use self::{package::Package, string::RichText};
use super::{archive::Archive, shared_strings::SharedStrings, xml::Node};
use crate::{Problem, budget::Budget, limits::MAX_SHEETS, sheet::Sheet};

pub(super) fn read(archive: Archive) -> Result<Vec<Sheet>, Problem> {
    let mut package = Package::new(archive);
    let root = package.links_of("")?;
    let workbook = root.iter().find(|link| link.kind == "officeDocument");
    let workbook = workbook.map_or("xl/workbook.xml", |link| &link.target);
    if !workbook.ends_with(".xml") || !package.has(workbook) {
        return Err(Problem::NotATable);
    }
    let listed = listed_sheets(&mut package, workbook)?;
    let links = package.links_of(workbook)?;
    let part = |kind, usual| links.iter().find(|link| link.kind == kind).map_or(usual, |link| &*link.target);

    let mut budget = Budget::new();
    let styles = styles::read(&mut package, part("styles", "xl/styles.xml"))?;
    let strings = shared_strings(&mut package, part("sharedStrings", "xl/sharedstrings.xml"), &mut budget)?;
    let (mut sheets, mut seen) = (Vec::new(), BTreeSet::new());
    for (id, sheet) in listed {
        let link = links.iter().find(|link| link.id == id).ok_or(Problem::DamagedWorkbook)?;
        if link.kind != "worksheet" {
            continue;
        }
        if !package.has(&link.target) || !seen.insert(&link.target) {
            return Err(Problem::DamagedWorkbook);
        }
        let mut reader = cells::Reader::new(sheet, &styles, &strings, &mut budget);
        package.walk(&link.target, |node| reader.visit(node))?;
        sheets.push(reader.finish());
    }
    Ok(sheets)
}

/// An empty sheet for each that the workbook lists, with the id of the link to its part.
fn listed_sheets(package: &mut Package, workbook: &str) -> Result<Vec<(String, Sheet)>, Problem> {
    let mut listed = Vec::new();
    package.walk(workbook, |node| {
        if let Node::Open("sheet", element) = node {
            if listed.len() == MAX_SHEETS {
                return Err(Problem::TooManyCells);
            }
            let [name, state, id] = element.attributes(["name", "state", ":id"]);
            let is_hidden = state.is_some_and(|state| state != "visible");
            listed.push((package::short(id), Sheet::named(&name.unwrap_or_default(), is_hidden)));
        }
        Ok(())
    })?;
    if listed.is_empty() { Err(Problem::NotATable) } else { Ok(listed) }
}

fn shared_strings(package: &mut Package, part: &str, budget: &mut Budget) -> Result<SharedStrings, Problem> {
    let (mut strings, mut text) = (SharedStrings::default(), RichText::default());
    package.walk(part, |node| match node {
        Node::Close("si") => strings.push(&text.take(), budget),
        node => {
            text.visit(&node);
            Ok(())
        }
    })?;
    Ok(strings)
}
