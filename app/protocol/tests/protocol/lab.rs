//! The tables of docs/architecture.md and docs/lab.md.

use poolwise_protocol::Call::{Inconclusive, Invalid, Negative, Positive};
use poolwise_protocol::LabRefusal::*;
use poolwise_protocol::NextStep::{CancelRetest, LeavePool, Nothing, OpenRetest};
use poolwise_protocol::{Call, Cqs, FollowUp, LabRefusal, Member, Rejection, Retest, SampleState, TestState};
use poolwise_protocol::{follow_up, is_pool_code, is_unexplained, pool_code, retest_code, scanned_code};

type State = TestState<&'static str>;

const PLANNED: State = TestState::Planned;
const RUNNING: State = TestState::Running;
const DROPPED: State = TestState::Cancelled { was_run: false };
const DROPPED_LATE: State = TestState::Cancelled { was_run: true };

fn cqs() -> Cqs {
    [("IC".to_owned(), 28.0)].into()
}

fn entered(call: Call) -> State {
    TestState::Entered { call, cqs: cqs(), by: "Ana" }
}

fn released(call: Call) -> State {
    TestState::Released { call, cqs: cqs() }
}

#[track_caller]
fn check(step: impl Fn(State) -> Result<State, LabRefusal>, expected: [Result<State, LabRefusal>; 5]) {
    assert_eq!([PLANNED, RUNNING, entered(Negative), released(Negative), DROPPED].map(step), expected);
}

#[test]
fn each_step_from_each_state() {
    check(
        State::start,
        [Ok(RUNNING), Ok(RUNNING), Ok(entered(Negative)), Ok(released(Negative)), Err(Cancelled)],
    );
    let positive = || Ok(entered(Positive));
    check(
        |state| state.enter(Positive, cqs(), "Ana"),
        [positive(), positive(), positive(), Err(AlreadyReleased), Err(Cancelled)],
    );
    check(
        State::take_back,
        [Err(NothingEntered), Err(NothingEntered), Ok(RUNNING), Err(AlreadyReleased), Err(Cancelled)],
    );
    check(
        |state| state.release(&"Ben", true),
        [
            Err(NothingEntered),
            Err(NothingEntered),
            Ok(released(Negative)),
            Err(AlreadyReleased),
            Err(Cancelled),
        ],
    );
    check(
        |state| state.correct(Positive, None, "Ana")?.release(&"Ben", true),
        [Err(NotReleased), Err(NotReleased), Err(NotReleased), Ok(released(Positive)), Err(NotReleased)],
    );
    check(
        State::cancel,
        [Ok(DROPPED), Ok(DROPPED_LATE), Ok(DROPPED_LATE), Err(AlreadyReleased), Err(Cancelled)],
    );
    check(
        State::reopen,
        [Err(NotCancelled), Err(NotCancelled), Err(NotCancelled), Err(NotCancelled), Ok(PLANNED)],
    );
    assert_eq!(DROPPED_LATE.reopen(), Ok(RUNNING));
}

#[test]
fn a_second_person_is_needed_only_by_rule() {
    assert_eq!(entered(Negative).release(&"Ana", true), Err(NeedsSecondPerson));
    assert_eq!(entered(Negative).release(&"Ana", false), Ok(released(Negative)));
}

#[test]
fn an_invalid_result_sends_the_test_back_however_it_comes() {
    assert_eq!(entered(Invalid).release(&"Ana", false), Ok(RUNNING));
    assert_eq!(released(Positive).correct(Invalid, None, "Ana").unwrap().release(&"Ana", false), Ok(RUNNING));
    assert_eq!(RUNNING.waive_repeat().unwrap().released(), Some(Invalid));
}

#[test]
fn a_warning_that_waits_for_release_is_discarded_only_on_purpose() {
    for call in [Positive, Inconclusive] {
        assert_eq!(entered(call).cancel(), Err(WarningAwaitsRelease));
        assert_eq!(entered(call).discard(), Ok(DROPPED_LATE));
    }
}

#[test]
fn a_tube_is_rejected_once_and_keeps_the_reason_when_destroyed() {
    let leaked = SampleState::Stored.reject(Rejection::Leaked).unwrap();
    assert_eq!(leaked.reject(Rejection::Unusable), Err(AlreadyRejected));
    assert_eq!(leaked.destroy().rejection(), Some(Rejection::Leaked));
    assert_eq!(SampleState::Stored.destroy().reject(Rejection::Leaked), Ok(leaked.destroy()));
}

#[test]
fn what_follows_from_each_result() {
    let fit = Member { sample: SampleState::Stored, has_withdrawn: false, retest: Retest::None };
    let waiting = Member { retest: Retest::Pending, ..fit };
    let retested = Member { retest: Retest::Released(Negative), ..fit };
    let leaked = Member { sample: SampleState::Rejected(Rejection::Leaked), ..fit };
    let destroyed = Member { sample: SampleState::Destroyed(None), ..fit };
    let withdrawn = Member { has_withdrawn: true, ..fit };

    #[rustfmt::skip]
    let table = [
        (Negative, vec![fit, waiting, retested], false, vec![Nothing, CancelRetest, Nothing]),
        (Positive, vec![fit, waiting, retested], false, vec![OpenRetest, Nothing, Nothing]),
        (Inconclusive, vec![fit, fit], false, vec![OpenRetest, OpenRetest]),
        (Positive, vec![leaked, destroyed, withdrawn], false, vec![Nothing, Nothing, Nothing]),
        (Positive, vec![fit], false, vec![Nothing]),
        (Invalid, vec![fit, leaked, retested], true, vec![Nothing, LeavePool, Nothing]),
        (Invalid, vec![waiting, retested], true, vec![CancelRetest, Nothing]),
        (Invalid, vec![fit, destroyed], true, vec![Nothing, LeavePool]),
        (Invalid, vec![destroyed, destroyed], false, vec![Nothing, Nothing]),
        (Invalid, vec![leaked, retested], false, vec![Nothing, Nothing]),
    ];
    for (call, members, repeat, steps) in table {
        assert_eq!(follow_up(call, &members, true), FollowUp { repeat, steps }, "{call} {members:?}");
    }
    assert_eq!(follow_up(Positive, &[fit, fit], false).steps, [Nothing, Nothing]);
}

#[test]
fn only_a_positive_pool_with_nothing_but_negative_retests_is_unexplained() {
    assert!(is_unexplained(Some(Positive), [Some(Negative), Some(Negative)]));
    assert!(!is_unexplained(Some(Positive), [Some(Negative), None]));
    assert!(!is_unexplained(Some(Inconclusive), [Some(Negative), Some(Negative)]));
}

#[test]
fn a_correction_passes_the_guards_of_a_first_result() {
    let correcting = released(Negative).correct(Positive, None, "Ana").unwrap();
    assert_eq!((correcting.released(), correcting.entered()), (Some(Negative), Some(Positive)));
    assert_eq!(correcting.clone().release(&"Ana", true), Err(NeedsSecondPerson));
    assert_eq!(correcting.clone().discard(), Err(AlreadyReleased));
    assert_eq!(correcting.take_back(), Ok(released(Negative)));
}

#[test]
fn a_code_means_the_same_on_every_keyboard() {
    let pool = pool_code(jiff::civil::date(2027, 1, 11), 2);
    assert!(retest_code(&pool, 3).bytes().all(|byte| byte.is_ascii_alphanumeric() && !b"YZ".contains(&byte)));
    assert!(is_pool_code(&pool) && is_pool_code(&retest_code(&pool, 3)));
    for typed in ["P270111-02R1", " p270111ß02r1", "P270111'02R1", "P270111/02R1"] {
        assert_eq!(scanned_code(typed), "P270111-02R1");
    }
    assert_eq!(["tß1?a", "T/1"].map(scanned_code), ["T-1_A", "T/1"]);
    assert!(!["P1", "P270111N", "P27011N01", "PN01", "T270111N01"].into_iter().any(is_pool_code));
}
