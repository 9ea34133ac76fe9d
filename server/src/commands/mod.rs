//! The command line. Results go to standard output, everything else to standard error.

mod allocate;
mod analyze;
mod backup;
mod check;
mod demo;
mod evaluate;
mod export_planner;
mod hosting;
mod input;
mod mailing;
mod new_file;
mod output;
mod plan;
mod pools;
mod read_run;
mod recover_admin;
mod score;
mod serve;
mod simulate;
mod solving;
mod storage;
mod testing;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use hosting::block_on;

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
    Simulate(simulate::Arguments),
    Evaluate(evaluate::Arguments),
    Score(score::Arguments),
    ReadRun(read_run::Arguments),
    Analyze(analyze::Arguments),
    Serve(serve::Arguments),
    Demo(demo::Arguments),
    Check(check::Arguments),
    Backup(backup::Backup),
    Restore(backup::Restore),
    RecoverAdmin(recover_admin::Arguments),
    ExportPlanner(export_planner::Arguments),
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Allocate(arguments) => allocate::run(arguments),
        Command::Plan(arguments) => plan::run(arguments),
        Command::Simulate(arguments) => simulate::run(arguments),
        Command::Evaluate(arguments) => evaluate::run(arguments),
        Command::Score(arguments) => score::run(arguments),
        Command::Serve(arguments) => block_on(serve::run(arguments)),
        Command::Demo(arguments) => block_on(demo::run(arguments)),
        Command::Check(arguments) => block_on(check::run(arguments)),
        Command::Backup(arguments) => block_on(backup::back_up(arguments)),
        Command::Restore(arguments) => block_on(backup::restore(arguments)),
        Command::RecoverAdmin(arguments) => block_on(recover_admin::run(arguments)),
        Command::ExportPlanner(arguments) => export_planner::run(arguments),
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
