//! The command line. Results go to standard output, everything else to standard error.

mod allocate;
mod analyze;
mod demo;
mod hosting;
mod input;
mod output;
mod plan;
mod pools;
mod read_run;
mod score;
mod serve;
mod solving;
mod storage;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Pooled testing that does the most good with few tests.
#[derive(Parser)]
#[command(name = "poolwise", version, max_term_width = 100)]
#[command(after_help = "Examples:
  poolwise allocate examples/roster.csv --tests 16 --pool-size 5
  poolwise demo")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Allocate(allocate::Arguments),
    Plan(plan::Arguments),
    Score(score::Arguments),
    ReadRun(read_run::Arguments),
Analyze(analyze::Arguments),
    Serve(serve::Arguments),
    Demo(demo::Arguments),

}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Allocate(arguments) => allocate::run(arguments),
        Command::Plan(arguments) => plan::run(arguments),
        Command::Score(arguments) => score::run(arguments),
        Command::Serve(arguments) => serve::run(arguments),
        Command::Demo(arguments) => demo::run(arguments),
        Command::ReadRun(arguments) => read_run::run(arguments),
        Command::Analyze(arguments) => analyze::run(arguments),
    };
    match outcome {
        Ok(()) => solving::exit_code(),
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
