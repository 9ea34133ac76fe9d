//! Times the reading and the whole analysis of 10,000 made-up people, and shows the peak memory.

#[path = "../tests/trial/made_up.rs"]
mod made_up;

use std::error::Error;
use std::fs;
use std::time::Instant;

use poolwise_trial::{Dataset, Plan, analyse};

fn main() -> Result<(), Box<dyn Error>> {
    let plan = Plan::read(include_bytes!("../../../examples/trial.toml"))?;
    let cases = [
        ("500 clusters of 20", vec![20; 500]),
        ("4 clusters of 2,500", vec![2_500; 4]),
        ("10,000 clusters of 1", vec![1; 10_000]),
    ];
    for (name, sizes) in cases {
        let file = made_up::trial(&plan, &sizes, 1).to_csv();
        let start = Instant::now();
        let figures = analyse(&Dataset::read(&file, &plan)?.0, &plan)?.figures();
        let (seconds, count) = (start.elapsed().as_secs_f64(), figures.results.len());
        let memory = peak_memory().unwrap_or_else(|| "unknown".into());
        println!("{name}: {count} figures in {seconds:.2} s, peak memory so far {memory}");
    }
    Ok(())
}

/// Only Linux tells it this way.
fn peak_memory() -> Option<String> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix("VmHWM:")?.trim().to_owned()))
}
