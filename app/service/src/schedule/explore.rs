//! A draft's population for the planner, in a form that points to nobody.

use protocol::WeekLimits;
use rand::SeedableRng;
use rand::seq::SliceRandom;

use crate::audit::{self, Event};
use crate::keys::random_bytes;
use crate::plans::schema::plan;
use crate::{Actor, Context, Permission, PlanId, Refusal, Result};

/// A figure of fewer people would point to someone.
pub(super) const SMALLEST_GROUP: usize = 5;

pub struct Anonymous {
    /// Utility and chance of being healthy, shuffled.
    pub people: Vec<(f64, f64)>,
    pub limits: WeekLimits,
}

pub async fn population(ctx: &Context, actor: &Actor, id: PlanId) -> Result<Anonymous> {
    actor.require(Permission::Plan)?;
    let plan = ctx.read().await?.get(plan::by_id(id)).await?;
    let inputs = plan.inputs.open(&ctx.key, id)?;
    if inputs.people.len() < SMALLEST_GROUP {
        return Err(Refusal::TooFewToHide.into());
    }
    audit::record_reading(ctx, actor, Event::PopulationExplored, Some(id.0)).await?;

    let people = inputs.people.iter().map(|entrant| (entrant.priority.utility, entrant.priority.p_healthy));
    let mut people = merge_small_risk_groups(people.collect());
    people.shuffle(&mut rand_pcg::Pcg64::from_seed(random_bytes()));
    Ok(Anonymous { people, limits: plan.limits.0 })
}

/// A rare risk reveals a gender and an age. Small groups join their neighbours, at the mean risk.
fn merge_small_risk_groups(mut people: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
    people.sort_by(|a, b| a.1.total_cmp(&b.1));
    let mut start = 0;
    for end in 1..=people.len() {
        let is_boundary = end == people.len() || people[end].1 != people[end - 1].1;
        let leaves_enough = end == people.len() || people.len() - end >= SMALLEST_GROUP;
        if is_boundary && leaves_enough && end - start >= SMALLEST_GROUP {
            let group = &mut people[start..end];
            let lowest = group[0].1;
            let mean =
                lowest + group.iter().map(|person| person.1 - lowest).sum::<f64>() / group.len() as f64;
            group.iter_mut().for_each(|person| person.1 = mean);
            start = end;
        }
    }
    people
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_risk_is_shared_by_fewer_than_five() {
        let people = |groups: &[(usize, f64)]| -> Vec<_> {
            groups.iter().flat_map(|&(size, risk)| vec![(1.0, risk); size]).collect()
        };
        let merged =
            super::merge_small_risk_groups(people(&[(2, 0.25), (6, 0.5), (5, 0.625), (7, 0.75), (1, 1.0)]));
        assert_eq!(merged, people(&[(8, 0.4375), (5, 0.625), (8, 0.78125)]));
    }
}
