//! Reading the files that a command names.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use tables::{Faults, MAX_FILE_BYTES, Roster};

/// Reads the file, or standard input for `-`, and hands it to one of the table readers.
pub fn read_table<T>(path: &Path, reader: impl FnOnce(&[u8]) -> Result<T, Faults>) -> Result<T> {
    reader(&read_bytes(path)?).map_err(|faults| refusal(path, &faults))
}

pub fn refusal(path: &Path, faults: &Faults) -> anyhow::Error {
    let lines = faults.describe(&name_of(path));
    match faults.faults.len() + faults.omitted {
        1 => anyhow!(lines),
        count => anyhow!("{count} things need correcting.\n{lines}"),
    }
}

pub fn read_roster(path: &Path) -> Result<Roster> {
    let roster = read_table(path, tables::read_roster)?;
    print_notes(path, &roster.notes);
    Ok(roster)
}

pub fn print_notes(path: &Path, notes: &[impl Display]) {
    for note in notes {
        eprintln!("note: {}: {note}", name_of(path));
    }
}

/// Stops one byte past the limit, which is enough for a reader to refuse the file.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let read = || {
        let source: Box<dyn Read> =
            if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        io::Result::Ok(bytes)
    };
    read().with_context(|| format!("cannot read {}", name_of(path)))
}

fn name_of(path: &Path) -> String {
    if path == "-" { "standard input".into() } else { path.display().to_string() }
}
