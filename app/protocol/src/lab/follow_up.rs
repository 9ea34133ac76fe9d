//! Which tests come after a pool's result. What the result means for a person is [`crate::SampleResult::outcome`].

use super::SampleState;
use crate::{Call, Retest};

/// One sample of the pool.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member {
    pub sample: SampleState,
    pub has_withdrawn: bool,
    /// Its test after this one: that of its part, or its own.
    pub retest: Retest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NextStep {
    Nothing,
    OpenRetest,
    CancelRetest,
    /// It cannot go into the repeat, so it must not share the repeat's result.
    LeavePool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FollowUp {
    /// The pool is run again.
    pub repeat: bool,
    /// One for each member, in their order.
    pub steps: Vec<NextStep>,
}

/// The same for a first result and for a correction. A released retest always stands.
pub fn follow_up(call: Call, members: &[Member], retests_are_on: bool) -> FollowUp {
    let is_suspect = matches!(call, Call::Positive | Call::Inconclusive) && members.len() > 1;
    let has_own_result = |member: &Member| matches!(member.retest, Retest::Released(_));
    let is_fit = |member: &Member| member.sample == SampleState::Stored;
    let repeat =
        call == Call::Invalid && members.iter().any(|member| is_fit(member) && !has_own_result(member));

    let step = |member: &Member| {
        let can_be_retested = retests_are_on && is_fit(member) && !member.has_withdrawn;
        match member.retest {
            Retest::None if is_suspect && can_be_retested => NextStep::OpenRetest,
            Retest::Pending if !is_suspect => NextStep::CancelRetest,
            _ if repeat && !is_fit(member) && !has_own_result(member) => NextStep::LeavePool,
            _ => NextStep::Nothing,
        }
    };
    FollowUp { repeat, steps: members.iter().map(step).collect() }
}

/// The pool was positive, and yet each of its retests is negative. The lab must confirm that.
pub fn is_unexplained(pool: Option<Call>, retests: impl IntoIterator<Item = Option<Call>>) -> bool {
    let mut retests = retests.into_iter().peekable();
    pool == Some(Call::Positive)
        && retests.peek().is_some()
        && retests.all(|call| call == Some(Call::Negative))
}
