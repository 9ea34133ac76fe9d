//! The calling rule, as tables of plates and what they must give.

mod assays;
mod calls;
mod controls;
mod layouts;
mod plates;

use poolwise_protocol::{Reading, WellRole};

const CONTROLS: &str = "H11 NTC E=- N=- IC=-; H12 PC E=24 N=25 IC=28";

/// Reads `A1 sample E=30 N=-; ...`. `_` stands for no well or no name, and `-` for no amplification.
/// After a value, `!` omits it, and `/ntc`, `/pc` or `/ref` sets its task.
fn plate(wells: &str) -> Vec<Reading> {
    let mut readings = Vec::new();
    for well in wells.split(';').filter(|well| !well.trim().is_empty()) {
        let words: Vec<&str> = well.split_whitespace().collect();
        for word in &words[2..] {
            let (target, value) = word.split_once('=').expect("a target and its value");
            let (cq, task) = value.split_once('/').unwrap_or((value, ""));
            readings.push(Reading {
                well: words[0].parse().ok(),
                sample: words[1].replace('_', ""),
                target: target.into(),
                cq: cq.trim_end_matches('!').parse().ok(),
                role: match task {
                    "ntc" => WellRole::NoTemplateControl,
                    "pc" => WellRole::PositiveControl,
                    "ref" => WellRole::Reference,
                    _ => WellRole::Sample,
                },
                omitted: cq.ends_with('!'),
            });
        }
    }
    readings
}
