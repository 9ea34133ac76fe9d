//! What a run's file holds, and how the files of one run go together.

use std::collections::{BTreeMap, BTreeSet};

use protocol::{Call, Reading, name_key};
use serde::{Deserialize, Serialize};

use super::instruments::Layout;
use crate::{Faults, Note, Problem, limits::MAX_ROWS};

/// The target of an export that has one channel, and does not say which.
pub const UNNAMED_TARGET: &str = "(unnamed)";

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RunFile {
    pub layout: Layout,
    pub content: RunContent,
    pub notes: Vec<Note>,
}

/// In the order of the file, and never empty. A table with a column for each target comes target by target.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum RunContent {
    Readings(Vec<Reading>),
    /// Each pool once, with the call that the lab made.
    Results(Vec<(String, Call)>),
}

impl RunFile {
    /// Says which target a file of one channel measures. A file with several targets is left as it
    /// is, and gives `false`.
    pub fn name_target(&mut self, target: &str) -> bool {
        let RunContent::Readings(readings) = &mut self.content else { return false };
        let has_one_target = readings.array_windows().all(|[a, b]| a.target == b.target);
        if has_one_target {
            readings.iter_mut().for_each(|reading| target.clone_into(&mut reading.target));
            self.notes.retain(|note| *note != Note::TargetUnnamed);
        }
        has_one_target
    }
}

/// Makes one run of the files that an instrument wrote for one plate, such as one for each channel.
pub fn join_runs(files: Vec<RunFile>) -> Result<RunFile, Faults> {
    let mut files = files.into_iter();
    let mut run = files.next().ok_or(Problem::NoResults)?;
    for file in files {
        let (RunContent::Readings(readings), RunContent::Readings(more)) = (&mut run.content, file.content)
        else {
            return Err(Problem::ResultsAmongFiles.into());
        };
        check_same_plate(readings, &more)?;
        readings.extend(more);
        let notes: Vec<Note> = file.notes.into_iter().filter(|note| !run.notes.contains(note)).collect();
        run.notes.extend(notes);
    }
    Ok(run)
}

/// Otherwise the controls of one plate would vouch for the samples of another.
fn check_same_plate(known: &[Reading], more: &[Reading]) -> Result<(), Problem> {
    if known.len() + more.len() > MAX_ROWS {
        return Err(Problem::TooManyRows);
    }
    let targets: BTreeSet<String> = known.iter().map(|reading| name_key(&reading.target)).collect();
    if let Some(again) = more.iter().find(|reading| targets.contains(&name_key(&reading.target))) {
        return Err(Problem::TargetInTwoFiles { target: again.target.clone() });
    }
    let names: BTreeMap<_, _> =
        known.iter().filter_map(|reading| Some((reading.well?, &reading.sample))).collect();
    for reading in more {
        if let Some((well, &first)) = reading.well.and_then(|well| names.get_key_value(&well))
            && name_key(first) != name_key(&reading.sample)
        {
            let (first, second) = (first.clone(), reading.sample.clone());
            return Err(Problem::FilesDisagree { well: well.to_string(), first, second });
        }
    }
    Ok(())
}
