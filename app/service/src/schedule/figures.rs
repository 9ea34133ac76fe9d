//! How the weeks have gone, and whom they have served. Counts only: no answer is read here.

use std::collections::{BTreeMap, HashMap, HashSet};

use jiff::civil::Date;
use protocol::{Call, Outcome};
use sea_orm::{ColumnTrait, QueryFilter};

use crate::context::ReadTx;
use crate::db::{Json, On, in_week};
use crate::invitations::{InvitationState, invitation};
use crate::people::Scope;
use crate::people::schema::person;
use crate::testing::schema::{intake, sample, test};
use crate::testing::{intakes, samples, tests};
use crate::{Actor, Context, Permission, PersonId, Result, arms, plans};

const WEEKS_SHOWN: usize = 12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figures {
    pub budget: usize,
    /// On pools that have been made.
    pub tests_spent: usize,
    /// Set aside for days whose intake has not closed.
    pub tests_planned: usize,
    /// Retests and repeats.
    pub extra_tests: usize,
    /// Of the pools that have been made, and those of them that hold a tube.
    pub seats: usize,
    pub seats_filled: usize,
    pub invited: usize,
    pub came: usize,
    pub missed: usize,
    pub declined: usize,
    pub walk_ins: usize,
    pub people_cleared: usize,
    pub positive_pools: usize,
    pub positive_people: usize,
}

impl Figures {
    pub fn tests_left(&self) -> usize {
        self.budget.saturating_sub(self.tests_spent + self.tests_planned)
    }

    /// Of the invitations that have been answered one way or another.
    pub fn turnout(&self) -> Option<f64> {
        let settled = self.came + self.missed + self.declined;
        (settled > 0).then(|| self.came as f64 / settled as f64)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GroupService {
    /// Those who take part now.
    pub people: usize,
    pub invitations: usize,
    pub never_invited: usize,
}

pub struct Trends {
    /// The latest published weeks that have begun, in order.
    pub weeks: Vec<(Date, Figures)>,
    /// Over those weeks, by the roster's groups.
    pub groups: BTreeMap<Option<String>, GroupService>,
}

pub async fn trends(ctx: &Context, actor: &Actor) -> Result<Trends> {
    actor.require(Permission::SeeProgress)?;
    let tx = ctx.read().await?;
    let mut starts = plans::published_weeks(&tx).await?;
    starts.retain(|&start| start <= tx.today());
    let mut weeks = Vec::new();
    for &start in &starts[starts.len().saturating_sub(WEEKS_SHOWN)..] {
        weeks.push((start, of_week(&tx, start).await?));
    }
    let groups = by_group(&tx, weeks.first().map_or(tx.today(), |week| week.0)).await?;
    Ok(Trends { weeks, groups })
}

pub(super) async fn of_week(tx: &ReadTx, week: Date) -> Result<Figures> {
    let invitations = tx.all(invitation::with(in_week(invitation::Column::Date, week))).await?;
    let in_state = |state| invitations.iter().filter(|row| row.state.0 == state).count();
    let samples = samples::usable().filter(in_week(sample::Column::Date, week));
    let samples = samples::with_results(tx, tx.all(samples).await?).await?;
    let people_with = |outcome| {
        let samples = samples.iter().filter(|(_, result)| result.outcome() == outcome);
        samples.map(|(sample, _)| sample.person).collect::<HashSet<_>>().len()
    };
    let tests = tx.all(tests::not_cancelled().filter(in_week(test::Column::Date, week))).await?;
    let (retests, pools): (Vec<_>, Vec<_>) = tests.iter().partition(|pool| pool.parent.is_some());
    let intakes = intakes::of_week(tx, week).await?;
    let open = intakes.iter().filter(|intake| !intake.is_closed());
    let seats_of = |intake: &intake::Model| {
        let made = pools.iter().filter(|pool| pool.date == intake.date).count();
        let alone =
            samples.iter().filter(|(sample, _)| sample.alone && sample.date == intake.date).count().min(made);
        alone + (made - alone) * intake.pool_size as usize
    };
    Ok(Figures {
        budget: plans::published(tx, week).await?.map_or(0, |plan| plan.limits.0.tests as usize),
        tests_spent: pools.len(),
        tests_planned: open.map(|intake| intake.tests as usize).sum(),
        extra_tests: retests.len() + tests.iter().map(|pool| pool.repeats as usize).sum::<usize>(),
        seats: intakes.iter().map(seats_of).sum(),
        seats_filled: pools.iter().map(|pool| pool.size as usize).sum(),
        invited: invitations.len() - in_state(InvitationState::Cancelled),
        came: in_state(InvitationState::Attended),
        missed: in_state(InvitationState::Missed),
        declined: in_state(InvitationState::Declined),
        walk_ins: samples.iter().filter(|(sample, _)| sample.invitation.is_none()).count(),
        people_cleared: people_with(Outcome::Negative),
        positive_pools: pools.iter().filter(|pool| pool.state.0.released() == Some(Call::Positive)).count(),
        positive_people: people_with(Outcome::Positive),
    })
}

async fn by_group(tx: &ReadTx, since: Date) -> Result<BTreeMap<Option<String>, GroupService>> {
    let recent = invitation::with(invitation::Column::Date.gte(On(since)));
    let mut invitations: HashMap<PersonId, usize> = HashMap::new();
    for row in tx.all(recent.filter(invitation::Column::State.ne(Json(InvitationState::Cancelled)))).await? {
        *invitations.entry(row.person).or_default() += 1;
    }
    let is_tested = arms::tested(tx, Scope::Everyone).await?;
    let mut groups: BTreeMap<_, GroupService> = BTreeMap::new();
    for person in
        tx.all(person::all()).await?.into_iter().filter(|person| person.takes_part() && is_tested(person.id))
    {
        let (count, group) = (invitations.get(&person.id), groups.entry(person.group_name).or_default());
        group.people += 1;
        group.invitations += count.unwrap_or(&0);
        group.never_invited += usize::from(count.is_none());
    }
    Ok(groups)
}
