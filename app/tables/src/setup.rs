//! The files that tell an instrument's software what is in each well.

use protocol::{AssaySetup, Dye, DyeFault, Plate, Well, WellRole};
use serde::{Deserialize, Serialize};

use crate::{
    guard::needs_guard,
    text::{excerpt, words},
    writer::{CsvWriter, Field},
};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SetupFormat {
    /// Wells and names, for people and scripts.
    #[default]
    Plain,
    CfxMaestro,
    QuantStudio,
    Abi7500,
    Abi7500Fast,
    DesignAndAnalysis,
}

#[derive(Debug, Clone, PartialEq)]
pub struct SetupFile {
    /// What follows the plate's own name in the file's, such as `.txt` or `-1-E.csv`.
    pub name_ending: String,
    pub content: Vec<u8>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum SetupFault {
    #[error(transparent)]
    Dyes(#[from] DyeFault),
    #[error("This instrument's plate has no well {well}. Lay the plate out for its size.")]
    NotOnPlate { well: Well },
    #[error(
        "The instrument may not import \"{name}\". Use a name without commas, quotes, backslashes, asterisks or square brackets, that does not start like a formula."
    )]
    UnfitName { name: String },
}

impl SetupFormat {
    pub const ALL: [Self; 6] = [
        Self::Plain,
        Self::CfxMaestro,
        Self::QuantStudio,
        Self::Abi7500,
        Self::Abi7500Fast,
        Self::DesignAndAnalysis,
    ];

    /// The files for one plate of a layout: one, or for CFX Maestro one for each target.
    pub fn write(
        self,
        plate: Plate,
        wells: &[(Well, String)],
        setup: &AssaySetup,
    ) -> Result<Vec<SetupFile>, SetupFault> {
        let plate = if matches!(self, Self::Abi7500 | Self::Abi7500Fast) { Plate::Wells96 } else { plate };
        if let Some(&(well, _)) = wells.iter().find(|(well, _)| !plate.has(*well)) {
            return Err(SetupFault::NotOnPlate { well });
        }
        let of_7500 = |block, instrument| {
            let settings = [("Block Type", block), ("Chemistry", "TAQMAN"), ("Instrument Type", instrument)];
            SampleSetup { settings: &settings, numbered: None, separator: "\t" }.write(wells, setup)
        };
        let numbered =
            |separator| SampleSetup { settings: &[], numbered: Some(plate), separator }.write(wells, setup);
        Ok(match self {
            Self::Plain => vec![plain(wells)],
            Self::CfxMaestro => cfx(wells, setup)?,
            Self::QuantStudio => vec![numbered("\t")?],
            Self::Abi7500 => vec![of_7500("96alum", "sds7500")?],
            Self::Abi7500Fast => vec![of_7500("96fast", "sds7500fast")?],
            Self::DesignAndAnalysis => vec![numbered(",")?],
        })
    }
}

fn plain(wells: &[(Well, String)]) -> SetupFile {
    let mut csv = CsvWriter::plain();
    csv.row(["Well", "Sample Name"].map(Field::text));
    for (well, name) in wells {
        csv.row([well.to_string(), name.clone()].map(Field::text));
    }
    SetupFile { name_ending: ".csv".into(), content: csv.finish() }
}

/// The format has no column for the dye, so each fluorophore is imported from a file of its own.
fn cfx(wells: &[(Well, String)], setup: &AssaySetup) -> Result<Vec<SetupFile>, SetupFault> {
    let file = |(number, target): (usize, &String)| {
        let mut text = String::from("Row,Column,*Target Name,*Sample Name\r\n");
        for (well, name) in wells {
            let place = well.to_string();
            let (row, column) = place.split_at(1);
            text += &line(&[row, column, target, name], ",")?;
        }
        let letters: String = words(target).collect();
        Ok(SetupFile { name_ending: format!("-{number}-{letters}.csv"), content: text.into_bytes() })
    };
    (1..).zip(setup.assay.targets()).map(file).collect()
}

/// Applied Biosystems' format: settings, then a row for each target in each well.
struct SampleSetup<'a> {
    settings: &'a [(&'a str, &'a str)],
    /// The plate on which wells are numbered, if they are.
    numbered: Option<Plate>,
    separator: &'a str,
}

#[rustfmt::skip]
const SAMPLE_SETUP_COLUMNS: [&str; 11] = [
    "Sample Name", "Sample Color", "Biogroup Name", "Biogroup Color", "Target Name", "Target Color", "Task",
    "Reporter", "Quencher", "Quantity", "Comments",
];

impl SampleSetup<'_> {
    fn write(&self, wells: &[(Well, String)], setup: &AssaySetup) -> Result<SetupFile, SetupFault> {
        let channels = setup.channels()?;
        let reference = ("Passive Reference", setup.passive_reference.as_deref().unwrap_or_default());
        let mut text = String::new();
        for (name, value) in self.settings.iter().chain([&reference]) {
            text += &format!("* {name} = {}", line(&[value], "")?);
        }
        text += "\r\n[Sample Setup]\r\n";
        let places: &[&str] = if self.numbered.is_some() { &["Well", "Well Position"] } else { &["Well"] };
        text += &line(&[places, &SAMPLE_SETUP_COLUMNS].concat(), self.separator)?;
        for (well, name) in wells {
            let number = self.numbered.map(|plate| plate.number_of(*well).to_string());
            let position = well.to_string();
            let places: Vec<&str> = number.as_deref().into_iter().chain([&*position]).collect();
            // Not every kind of experiment has a task for the positive control, so its name marks it.
            let is_blank = setup.assay.role_of_name(name) == WellRole::NoTemplateControl;
            let task = if is_blank { "NTC" } else { "UNKNOWN" };
            for &(target, Dye { reporter, quencher }) in &channels {
                let quencher = quencher.as_deref().unwrap_or("None");
                let cells = [name, "", "", "", target, "", task, reporter, quencher, "", ""];
                text += &line(&[&places[..], &cells].concat(), self.separator)?;
            }
        }
        let name_ending = if self.separator == "," { ".csv" } else { ".txt" }.into();
        Ok(SetupFile { name_ending, content: text.into_bytes() })
    }
}

/// Instruments' importers may not know quoting, and a name that is changed would match no pool.
fn line(cells: &[&str], separator: &str) -> Result<String, SetupFault> {
    let is_unfit =
        |name: &&&str| name.contains(|c: char| c.is_control() || ",\"\\*[]".contains(c)) || needs_guard(name);
    match cells.iter().find(is_unfit) {
        Some(name) => Err(SetupFault::UnfitName { name: excerpt(name) }),
        None => Ok(cells.join(separator) + "\r\n"),
    }
}
