//! The `poolwise` program.

use std::process::ExitCode;

fn main() -> ExitCode {
    poolwise::commands::main()
}
