//! Writing a command's result.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use comfy_table::{CellAlignment, Table, presets};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Format {
    Table,
    Csv,
    Json,
}

pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes.as_ref()).and_then(|()| stdout.flush()) {
        // A reader such as `head` has seen enough.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write the result"),
    }
}

/// Refuses to write over one of the command's own inputs.
pub fn write_file(path: &Path, content: impl AsRef<[u8]>, inputs: &[&Path]) -> Result<()> {
    let is_target =
        |input: &&Path| path.canonicalize().is_ok_and(|target| input.canonicalize().ok() == Some(target));
    ensure!(!inputs.iter().any(is_target), "that would overwrite {}. Give it another name.", path.display());
    std::fs::write(path, content).with_context(|| format!("cannot write {}", path.display()))
}

pub fn print_json(value: &impl Serialize) -> Result<()> {
    print(serde_json::to_string_pretty(value)? + "\n")
}

/// Excel misreads accents without a byte-order mark, and scripts are happier without one.
pub fn print_csv(csv: Vec<u8>) -> Result<()> {
    if !csv.is_ascii() && !io::stdout().is_terminal() {
        print("\u{feff}")?;
    }
    print(csv)
}

/// Aligned columns for a terminal. The `numeric` ones are set to the right.
pub fn columns(header: &[&str], numeric: &[usize], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = Table::new();
    table.load_preset(presets::NOTHING).set_header(header);
    for row in rows {
        // Users' text must not move the cursor or recolour the terminal.
        table.add_row(row.iter().map(|cell| cell.replace(char::is_control, " ")));
    }
    for (index, column) in table.column_iter_mut().enumerate() {
        column.set_padding((0, 2));
        if numeric.contains(&index) {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    table.trim_fmt() + "\n"
}

/// Named figures, one under the other.
pub fn figures(rows: &[(&str, String)]) -> String {
    let width = rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    rows.iter().map(|(name, value)| format!("{name:width$}  {value}\n")).collect()
}
