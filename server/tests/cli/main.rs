//! Tests of the built program, used as a person or a script would use it.

// So that clippy allows `unwrap` in the helpers too.
#![cfg(test)]

mod allocate;
mod analyze;
mod architecture;
mod evaluate;
mod export_planner;
mod labs;
mod maintenance;
mod methods;
mod module_circles;
mod plan;
mod read_run;
mod released;
mod score;
mod serve;
mod simulate;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output};

/// The program, set to run in the repository's root.
pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_poolwise"));
    command.args(args).current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    command
}

pub fn poolwise(args: &[&str]) -> Output {
    command(args).output().expect("the program starts")
}

/// Runs a command line with `input` on standard input.
pub fn piped(line: &str, input: &str) -> Output {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input.as_bytes()).unwrap();
    command(&line.split_whitespace().collect::<Vec<_>>()).stdin(file.reopen().unwrap()).output().unwrap()
}

/// The standard output of a run that must have succeeded.
#[track_caller]
pub fn result_of(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("the result is UTF-8")
}

/// The message of a run that must have been refused, with no result and no panic.
#[track_caller]
pub fn refusal_of(output: Output) -> String {
    let message = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(matches!(output.status.code(), Some(1 | 2)), "{}: {message}", output.status);
    assert_eq!(String::from_utf8_lossy(&output.stdout), "");
    message
}
