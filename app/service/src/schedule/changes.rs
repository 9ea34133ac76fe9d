//! What has changed since a draft was made.

use std::collections::HashMap;

use super::inputs;
use super::publish::{self, invitees};
use crate::context::ReadTx;
use crate::plans::schema::{Entrant, Inputs, plan};
use crate::{Error, Refusal, Result, plans};

/// A risk that is learnt moves a little every day. Up to this share, that is no news.
const DRIFT: f64 = 0.15;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    /// Other days can be planned now.
    Days,
    /// Another plan was published, or the week has more or fewer tests left.
    Tests,
    /// So many of its invitees can no longer be invited on their day.
    InviteesLost(usize),
    /// So many others can now be invited on other days, or for the first time, or not at all.
    Availability(usize),
    /// So many have moved their tokens.
    Tokens(usize),
    Risks,
    Priorities,
}

/// None for a draft that the solver would be asked for in just the same way now.
pub(super) async fn since(tx: &ReadTx, draft: &plan::Model) -> Result<Vec<Change>> {
    let week = draft.week.0;
    let then = draft.inputs.open(tx.key(), draft.id)?;
    let now = match inputs::gather(tx, week, draft.limits.0).await {
        Err(Error::Refused(Refusal::NoDayLeft)) => return Ok(vec![Change::Days]),
        now => now?,
    };
    let open_dates =
        |inputs: &Inputs| Vec::from_iter(inputs.days.iter().map(|day| (day.date, day.max_tests > 0)));
    let has_same_days = open_dates(&then) == open_dates(&now) && tx.calendar().week_of(week) == week;
    let is_superseded = plans::published(tx, week).await?.map(|plan| plan.id) != draft.based_on;

    let possible = publish::still_possible(tx, week, &draft.drafted.0.pools).await?;
    let lost = invitees(&draft.drafted.0.pools).len() - invitees(&possible).len();

    let before: HashMap<_, _> = then.people.iter().map(|entrant| (entrant.id, entrant)).collect();
    let pairs: Vec<_> = now.people.iter().filter_map(|new| Some((*before.get(&new.id)?, new))).collect();
    let differing =
        |differs: fn(&Entrant, &Entrant) -> bool| pairs.iter().filter(|(old, new)| differs(old, new)).count();
    let came_or_went = then.people.len() + now.people.len() - 2 * pairs.len();
    // Both are kept for each lab day, so they compare only if the days do.
    let by_day = |count: usize| if has_same_days { count } else { 0 };
    let availability =
        (came_or_went + by_day(differing(|old, new| old.available != new.available))).saturating_sub(lost);
    let tokens = by_day(differing(|old, new| old.priority.tokens != new.priority.tokens));

    let terms = |inputs: &Inputs| {
        inputs.terms.as_ref().map(|terms| (terms.rules, terms.testing, terms.spending_mark))
    };
    let risks = match tx.settings.rules.learn_risk {
        true => differing(|old, new| {
            (old.priority.p_healthy - new.priority.p_healthy).abs() > DRIFT * (1.0 - old.priority.p_healthy)
        }),
        false => differing(|old, new| old.priority.p_healthy != new.priority.p_healthy),
    };

    let changes = [
        (!has_same_days, Change::Days),
        (is_superseded || then.tests != now.tests || terms(&then) != terms(&now), Change::Tests),
        (lost > 0, Change::InviteesLost(lost)),
        (availability > 0, Change::Availability(availability)),
        (tokens > 0, Change::Tokens(tokens)),
        (risks > 0, Change::Risks),
        (differing(|old, new| old.priority.utility != new.priority.utility) > 0, Change::Priorities),
    ];
    Ok(changes.into_iter().filter_map(|(has_happened, change)| has_happened.then_some(change)).collect())
}
