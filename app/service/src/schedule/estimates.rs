//! The prevalence that the results show, as the coordinator sees it.

use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter};
use season::Prior;

use super::explore::SMALLEST_GROUP;
use super::learning::Learned;
use crate::db::{Json, On};
use crate::enrolment::scores;
use crate::invitations::{InvitationState, invitation};
use crate::{Actor, Context, Permission, Result};

/// A group stands out with this many times the risk of all, and under this share of their invitations.
const RISKIER: f64 = 1.2;
const INVITED_LESS: f64 = 0.85;
/// Invitations count from so many days ago.
const RECENT_DAYS: i32 = 7;

pub struct Estimate {
    /// What the risk table gives for these people.
    pub by_table: f64,
    pub prevalence: f64,
    /// It holds the truth nine times in ten.
    pub interval: (f64, f64),
    /// Without those of under five people.
    pub groups: Vec<GroupEstimate>,
}

#[derive(Clone)]
pub struct GroupEstimate {
    pub name: Option<String>,
    pub people: usize,
    pub prevalence: f64,
    /// For each person, in the last week and the days to come.
    pub invitations: f64,
    /// It is invited less than others, and its risk is higher.
    pub is_passed_over: bool,
}

/// `None` while the risk is not learnt, or too few take part.
pub async fn get(ctx: &Context, actor: &Actor) -> Result<Option<Estimate>> {
    actor.require(Permission::SetRisk)?;
    let tx = ctx.read().await?;
    if !tx.settings.rules.learn_risk {
        return Ok(None);
    }
    let learned = Learned::from_results(&tx, &scores::all(&tx).await?).await?;
    let everyone = learned.population();
    if everyone.len() < SMALLEST_GROUP {
        return Ok(None);
    }
    let recent = invitation::with(invitation::Column::Date.gt(On(days_after(tx.today(), -RECENT_DAYS))));
    let invitations =
        tx.all(recent.filter(invitation::Column::State.ne(Json(InvitationState::Cancelled)))).await?;
    let invited: Vec<usize> =
        invitations.iter().filter_map(|row| Some(learned.members.get(&row.person)?.group)).collect();
    let (overall, each) = (learned.risk.prevalence(&everyone), invited.len() as f64 / everyone.len() as f64);
    let group = |(group, name): (usize, &Option<String>)| {
        let members: Vec<Prior> = everyone.iter().copied().filter(|prior| prior.group == group).collect();
        let prevalence = learned.risk.prevalence(&members);
        let invitations = invited.iter().filter(|&&of| of == group).count() as f64 / members.len() as f64;
        let is_passed_over = prevalence > RISKIER * overall && invitations < INVITED_LESS * each;
        let estimate = GroupEstimate {
            name: name.clone(),
            people: members.len(),
            prevalence,
            invitations,
            is_passed_over,
        };
        (members.len() >= SMALLEST_GROUP && members.len() < everyone.len()).then_some(estimate)
    };
    Ok(Some(Estimate {
        by_table: everyone.iter().map(|prior| 1.0 - prior.p_healthy).sum::<f64>() / everyone.len() as f64,
        prevalence: overall,
        interval: learned.risk.interval(&everyone),
        groups: learned.groups.iter().enumerate().filter_map(group).collect(),
    }))
}
