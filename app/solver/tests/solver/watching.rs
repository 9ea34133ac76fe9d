//! What a watcher hears, and what stopping leaves.

use poolwise_solver::{Solution, Watcher, allocate_with};

use crate::brute_force::optimum;
use crate::cases::Case;

#[derive(Default)]
pub struct Recorder {
    /// The one poll that is answered with a stop.
    pub stop_at: Option<usize>,
    pub polls: usize,
    pub answers: Vec<Solution>,
    pub shares: Vec<f64>,
}

impl Watcher for Recorder {
    fn improved(&mut self, best: &Solution) {
        self.answers.push(best.clone());
    }

    fn advanced(&mut self, share_done: f64) {
        self.shares.push(share_done);
    }

    fn should_stop(&mut self) -> bool {
        self.polls += 1;
        self.stop_at == Some(self.polls)
    }
}

fn watch(case: &Case, stop_at: Option<usize>) -> (Solution, Recorder) {
    let mut recorder = Recorder { stop_at, ..Recorder::default() };
    let solution = allocate_with(&case.population, case.limits, &case.options, &mut recorder);
    (solution.expect("solvable"), recorder)
}

#[test]
fn answers_only_get_better_and_end_in_the_result() {
    for case in (0..20).flat_map(|seed| Case::random(seed, 25).variants()) {
        let (solution, recorder) = watch(&case, None);
        assert_eq!(solution, case.solve());
        recorder.answers.iter().for_each(|answer| case.check(answer));
        for pair in recorder.answers.windows(2) {
            let (earlier, later) = (&pair[0], &pair[1]);
            assert!(later.welfare >= earlier.welfare && later.upper_bound <= earlier.upper_bound);
            assert!(later.welfare > earlier.welfare || later.upper_bound < earlier.upper_bound);
        }
        let last = recorder.answers.last().unwrap();
        assert_eq!((&last.pools, last.upper_bound), (&solution.pools, solution.upper_bound));
        assert!(recorder.shares.is_sorted());
        assert_eq!(recorder.shares.last(), Some(&1.0));
    }
}

#[test]
fn a_stop_at_any_poll_leaves_allowed_pools_and_a_true_bound() {
    for case in (0..20).flat_map(|seed| Case::random(seed, 7).variants()) {
        let optimum = optimum(&case);
        let polls = watch(&case, None).1.polls;
        // Every poll of the short first phases, and a spread over the long ones.
        for stop_at in (1..=polls).filter(|poll| *poll < 40 || poll % (polls / 20) == 0) {
            let (solution, recorder) = watch(&case, Some(stop_at));
            case.check(&solution);
            assert!(solution.stopped_early);
            assert_eq!(recorder.polls, stop_at);
            assert!(solution.upper_bound >= optimum * (1.0 - 1e-15), "{case:?}");
            assert!(case.options.test_everyone || solution.welfare >= optimum / 4.0, "{case:?}");
        }
    }
}

#[test]
fn greedys_welfare_is_unknown_until_it_has_finished() {
    for case in Case::random(0, 30).variants() {
        assert_eq!(watch(&case, Some(1)).0.greedy_welfare, None);
    }
}
