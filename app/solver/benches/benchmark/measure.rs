//! The time and memory that some work takes. Away from Linux, the time is the clock's.

use std::fs;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use crate::reference::Fallible;

#[derive(Serialize, Deserialize)]
pub struct Measured<T> {
    pub result: T,
    pub seconds: f64,
    pub megabytes: Option<f64>,
}

pub fn measure<T>(work: impl FnOnce() -> Fallible<T>) -> Fallible<Measured<T>> {
    let (start, cpu_before) = (Instant::now(), cpu_seconds());
    let result = work()?;
    let on_cpu = cpu_seconds().zip(cpu_before).map(|(after, before)| after - before);
    Ok(Measured {
        result,
        seconds: on_cpu.unwrap_or(start.elapsed().as_secs_f64()),
        megabytes: peak_megabytes(),
    })
}

/// The peak resident memory of this process.
fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = peak.trim_end_matches("kB").trim().parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

/// The time that this thread has spent on a core.
fn cpu_seconds() -> Option<f64> {
    let statistics = fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    Some(statistics.split(' ').next()?.parse::<f64>().ok()? / 1e9)
}
