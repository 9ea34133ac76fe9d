//! RDML, the exchange format for qPCR data: one XML file in a zip archive. It becomes a sheet with a
//! row for each target in each reaction, and is then read like any instrument's table.

use std::collections::{BTreeMap, BTreeSet};

use protocol::{Plate, Well};

use super::{
    archive::Archive,
    xml::{Element, Node, Walker},
};
use crate::{
    Problem,
    budget::{Budget, append, clip},
    limits::MAX_RDML_ENTRIES,
    sheet::{Kind, Sheet},
    text::{excerpt, is_guid},
};

/// The row above the header, by which the layout is known.
const TITLE: &str = "[RDML]";

/// The standard names the file `rdml_data.xml`, but some instruments name it after the run.
pub(super) fn find(archive: &Archive) -> Option<usize> {
    let is_office = archive.find("_rels/.rels").or(archive.find("xl/workbook.xml")).is_some();
    let lone =
        || archive.parts().find(|(name, _)| !is_office && name.ends_with(".xml") && !name.contains('/'));
    archive.find("rdml_data.xml").or_else(|| Some(lone()?.1))
}

pub(super) fn read(mut archive: Archive, place: usize) -> Result<Vec<Sheet>, Problem> {
    let mut reader = Reader::default();
    Walker::new().walk(archive.read(place)?, |node| reader.visit(node))?;
    reader.into_sheet().map(|sheet| vec![sheet])
}

#[derive(Default)]
struct Sample {
    description: String,
    /// By target. The type of all other targets is under the empty name.
    types: BTreeMap<String, String>,
}

#[derive(Clone, Default)]
struct Datum {
    reaction: String,
    well: Option<Well>,
    sample: String,
    target: String,
    cq: String,
    excluded: bool,
}

#[derive(Default)]
struct Reader {
    /// The open elements, as in `/rdml/sample/type`.
    path: String,
    text: String,
    entries: usize,
    samples: BTreeMap<String, Sample>,
    /// The open sample's id, and the target of its open type.
    defining: (String, String),
    /// The open run's rows and columns.
    format: (usize, usize),
    datum: Datum,
    data: Vec<Datum>,
}

impl Reader {
    fn visit(&mut self, node: Node) -> Result<(), Problem> {
        match node {
            Node::Open(name, _) if self.path.is_empty() && name != "rdml" => return Err(Problem::NotATable),
            Node::Open(name, element) => {
                self.path.extend(["/", name]);
                self.text.clear();
                self.open(element)?;
            }
            Node::Text(piece) => append(&mut self.text, piece),
            Node::Close(name) => {
                self.close();
                self.path.truncate(self.path.len().saturating_sub(name.len() + 1));
            }
        }
        Ok(())
    }

    fn open(&mut self, element: Element) -> Result<(), Problem> {
        let attribute = |name| clip(&element.attribute(name).unwrap_or_default()).into_owned();
        match &*self.path {
            "/rdml/sample" => self.defining.0 = attribute("id"),
            "/rdml/sample/type" => self.defining.1 = attribute("targetId"),
            "/rdml/experiment/run" => self.format = (0, 0),
            "/rdml/experiment/run/react" => {
                let reaction = excerpt(&attribute("id"));
                self.datum = Datum { well: well(&reaction, self.format), reaction, ..Datum::default() };
            }
            "/rdml/experiment/run/react/sample" => self.datum.sample = attribute("id"),
            "/rdml/experiment/run/react/data" => {
                (self.datum.target, self.datum.cq, self.datum.excluded) = Default::default();
            }
            "/rdml/experiment/run/react/data/tar" => self.datum.target = attribute("id"),
            _ => return Ok(()),
        }
        self.entries += 1;
        if self.entries > MAX_RDML_ENTRIES { Err(Problem::TooManyCells) } else { Ok(()) }
    }

    fn close(&mut self) {
        let text = || clip(&self.text).into_owned();
        let (sample, target) = &self.defining;
        match &*self.path {
            "/rdml/sample/description" => {
                self.samples.entry(sample.clone()).or_default().description = text()
            }
            "/rdml/sample/type" => {
                self.samples
                    .entry(sample.clone())
                    .or_default()
                    .types
                    .insert(target.clone(), excerpt(&text()));
            }
            "/rdml/experiment/run/pcrFormat/rows" => self.format.0 = text().parse().unwrap_or(0),
            "/rdml/experiment/run/pcrFormat/columns" => self.format.1 = text().parse().unwrap_or(0),
            "/rdml/experiment/run/react/data/cq" => self.datum.cq = excerpt(&text()),
            // Its text is the reason, but some programs write `false` where they should leave it out.
            "/rdml/experiment/run/react/data/excl" => {
                self.datum.excluded = !text().eq_ignore_ascii_case("false")
            }
            "/rdml/experiment/run/react/data" => self.data.push(self.datum.clone()),
            _ => {}
        }
    }

    fn into_sheet(self) -> Result<Sheet, Problem> {
        check_one_plate(&self.data)?;
        let (mut sheet, mut budget) = (Sheet::named("RDML", false), Budget::new());
        let mut put = |row: u32, cells: &[&str]| {
            let mut cells = (0..).zip(cells);
            cells.try_for_each(|(column, text)| {
                sheet.put((row, column), Kind::Text, text, &mut budget).map(drop)
            })
        };
        put(0, &[TITLE])?;
        put(1, &["Well", "Sample", "Target", "Task", "Omit", "Cq"])?;
        let undefined = Sample::default();
        for (row, datum) in (2..).zip(&self.data) {
            let sample = self.samples.get(&datum.sample).unwrap_or(&undefined);
            // LightCycler 96 makes up the ids, and keeps the name as the description.
            let is_made_up = is_guid(&datum.sample) && !sample.description.is_empty();
            let name = if is_made_up { &sample.description } else { &datum.sample };
            let task =
                sample.types.get(&datum.target).or(sample.types.get("")).map_or("unkn", String::as_str);
            let well = datum.well.map(String::from).unwrap_or_default();
            let is_flat = datum.cq.is_empty() || datum.cq.parse() == Ok(-1.0);
            let cq = if is_flat { "NaN" } else { &datum.cq };
            put(row, &[&well, name, &datum.target, task, &datum.excluded.to_string(), cq])?;
        }
        Ok(sheet)
    }
}

/// Some instruments write a run for each dye. Runs of different plates must not share their controls.
fn check_one_plate(data: &[Datum]) -> Result<(), Problem> {
    let (mut samples, mut measured) = (BTreeMap::new(), BTreeSet::new());
    for Datum { reaction, sample, target, .. } in data {
        if *samples.entry(reaction).or_insert(sample) != sample || !measured.insert((reaction, target)) {
            return Err(Problem::SeveralPlates);
        }
    }
    Ok(())
}

/// Version 1.0 names the wells, and later ones number them row by row. A rotor has one column.
fn well(reaction: &str, (rows, columns): (usize, usize)) -> Option<Well> {
    let Ok(number) = reaction.parse::<usize>() else { return reaction.parse().ok() };
    let index = number.checked_sub(1).filter(|_| rows > 1 && columns > 1)?;
    let well = Well { row: (index / columns).try_into().ok()?, column: (index % columns).try_into().ok()? };
    Plate::Wells384.has(well).then_some(well)
}
