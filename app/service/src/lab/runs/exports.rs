//! The files that an instrument wrote for one plate, and how they are read together.

use bytes::Bytes;
use protocol::AssaySetup;
use serde::{Deserialize, Serialize};
use tables::{ColumnChoice, Faults, Problem, RunContent, RunFile};

use crate::{Error, FieldFault, Key, Result, tickets};

/// No instrument has more channels.
pub const MAX_FILES: usize = 8;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Export {
    pub name: String,
    #[serde(with = "tickets::as_text")]
    pub content: Bytes,
    /// What it measures, if it has one channel that it does not name as the assay does.
    pub target: Option<String>,
}

impl Export {
    pub fn new(name: &str, content: impl Into<Bytes>) -> Self {
        Self { name: name.to_owned(), content: content.into(), target: None }
    }
}

pub(super) fn total_bytes(files: &[Export]) -> usize {
    files.iter().map(|file| file.content.len()).sum()
}

pub(super) fn check(files: &[Export]) -> Result {
    match files.len() {
        0 => Err(Error::invalid("file", FieldFault::Required)),
        1..=MAX_FILES if total_bytes(files) <= tables::MAX_FILE_BYTES => Ok(()),
        1..=MAX_FILES => Err(Faults::from(Problem::FileTooLarge).into()),
        _ => Err(Error::invalid("file", FieldFault::TooManyFiles { max: MAX_FILES })),
    }
}

/// The same for the same files in any order.
pub(super) fn hash(key: &Key, files: &[Export]) -> String {
    let mut hashes: Vec<String> = files.iter().map(|file| key.hash("run", &file.content)).collect();
    hashes.sort();
    if let [only] = &hashes[..] { only.clone() } else { key.hash("run", hashes.concat()) }
}

pub(super) fn read(
    files: &[Export],
    columns: Option<&ColumnChoice>,
    setup: &AssaySetup,
) -> Result<RunFile, Faults> {
    let read_one = |file: &Export| {
        let mut run = match columns {
            Some(choice) => tables::read_run_as(&file.content, choice)?,
            None => tables::read_run(&file.content)?,
        };
        if let Some(target) = &file.target {
            run.name_target(target);
        }
        if let RunContent::Readings(readings) = &mut run.content {
            setup.name_targets(readings);
        }
        Ok(run)
    };
    tables::join_runs(files.iter().map(read_one).collect::<Result<_, Faults>>()?)
}
