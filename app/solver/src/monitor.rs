//! The phases' side of the [`Watcher`]: progress on one scale, and a stop that `?` passes up.

use crate::Watcher;
use crate::answer::Answer;

/// The watcher has asked for the search to end.
#[derive(Debug)]
pub(crate) struct Stopped;

pub(crate) struct Monitor<'a> {
    watcher: &'a mut dyn Watcher,
    phase_start: f64,
    phase_end: f64,
    reported: f64,
    is_stopped: bool,
}

impl<'a> Monitor<'a> {
    /// No progress bar shows less, and a watcher then hears at most 200 reports.
    const SMALLEST_REPORTED_STEP: f64 = 0.005;

    pub fn new(watcher: &'a mut dyn Watcher) -> Self {
        Self::resumed(watcher, 0.0)
    }

    /// For a watcher who has heard of this much progress already.
    pub fn resumed(watcher: &'a mut dyn Watcher, share_done: f64) -> Self {
        Self {
            watcher,
            phase_start: share_done,
            phase_end: share_done,
            reported: share_done,
            is_stopped: false,
        }
    }

    /// Starts a phase that takes the whole run's progress up to `share_done`.
    pub fn begin_phase(&mut self, share_done: f64) {
        self.phase_start = self.phase_end;
        self.phase_end = share_done;
    }

    /// Starts the first of `phases` equal phases that take the progress up to `share_done`.
    pub fn begin_part_of_rest(&mut self, share_done: f64, phases: usize) {
        self.begin_phase(self.phase_end + (share_done - self.phase_end) / phases as f64);
    }

    /// The watcher of a whole other search that is the current phase. Its answers stay unreported.
    pub fn aside(&mut self) -> impl Watcher {
        Aside(self)
    }

    /// Reports how much of the current phase is done, and asks whether to go on.
    pub fn advance(&mut self, share_of_phase: f64) -> Result<(), Stopped> {
        self.report(share_of_phase);
        self.poll()
    }

    fn report(&mut self, share_of_phase: f64) {
        let share = self.phase_start + share_of_phase.min(1.0) * (self.phase_end - self.phase_start);
        if share >= self.reported + Self::SMALLEST_REPORTED_STEP {
            self.reported = share;
            self.watcher.advanced(share);
        }
    }

    pub fn poll(&mut self) -> Result<(), Stopped> {
        self.is_stopped = self.is_stopped || self.watcher.should_stop();
        if self.is_stopped { Err(Stopped) } else { Ok(()) }
    }

    pub fn improved(&mut self, best: &impl Answer) {
        best.show(self.watcher);
    }

    pub fn finish(&mut self) {
        self.watcher.advanced(1.0);
    }
}

struct Aside<'m, 'a>(&'m mut Monitor<'a>);

impl Watcher for Aside<'_, '_> {
    fn advanced(&mut self, share_done: f64) {
        self.0.report(share_done);
    }

    fn should_stop(&mut self) -> bool {
        self.0.poll().is_err()
    }
}
