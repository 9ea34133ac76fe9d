//! What the programme's own released results say about the risk.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use protocol::{Outcome, days_after};
use sea_orm::{ColumnTrait, QueryFilter};
use season::{Evidence, Prior, REMEMBERED_DAYS, Risk};

use crate::context::ReadTx;
use crate::db::On;
use crate::enrolment::scores::Score;
use crate::people::schema::person;
use crate::testing::schema::{FIRST_ROUND, sample};
use crate::testing::{samples, tests};
use crate::{PersonId, Result};

pub(super) struct Learned {
    pub risk: Risk,
    /// The roster's groups, which [`Prior::group`] counts through.
    pub groups: Vec<Option<String>>,
    /// Of those who take part now.
    pub members: BTreeMap<PersonId, Prior>,
    priors: HashMap<PersonId, Prior>,
}

impl Learned {
    /// The scores hold the risk table's figures.
    pub async fn from_results(tx: &ReadTx, scores: &BTreeMap<PersonId, Score>) -> Result<Self> {
        let mut people = tx.all(person::all()).await?;
        people.retain(|person| scores.contains_key(&person.id));
        let groups =
            Vec::from_iter(people.iter().map(|person| person.group_name.clone()).collect::<BTreeSet<_>>());
        let prior = |person: &person::Model| {
            let group = groups.binary_search(&person.group_name).unwrap_or(0);
            (person.id, Prior { group, p_healthy: scores[&person.id].p_healthy })
        };
        let priors = people.iter().map(prior).collect();
        let members = people.iter().filter(|person| person.takes_part()).map(prior).collect();
        Ok(Self { risk: evidence(tx, groups.len(), &priors).await?.risk(), groups, members, priors })
    }

    pub fn population(&self) -> Vec<Prior> {
        self.members.values().copied().collect()
    }

    /// The coordinator's prevalence counts, if there is one.
    pub fn risk_to_plan_with(&self, tx: &ReadTx) -> Risk {
        match tx.settings.steering.prevalence {
            Some(prevalence) => self.risk.clone().overridden(prevalence, &self.population()),
            None => self.risk.clone(),
        }
    }

    /// Puts the risks to plan with into the scores, and gives the prevalence of an ordinary week.
    pub fn apply(&self, tx: &ReadTx, scores: &mut BTreeMap<PersonId, Score>) -> f64 {
        let risk = self.risk_to_plan_with(tx);
        for (id, score) in scores {
            score.p_healthy = self.priors.get(id).map_or(score.p_healthy, |&prior| risk.p_healthy(prior));
        }
        risk.usual_prevalence(&self.population())
    }
}

async fn evidence(tx: &ReadTx, groups: usize, priors: &HashMap<PersonId, Prior>) -> Result<Evidence> {
    let since = On(days_after(tx.today(), -(REMEMBERED_DAYS as i32)));
    // Someone who was asked for a test of their own is no fair sample.
    let fair = sample::with(sample::Column::Date.gt(since)).filter(sample::Column::Alone.eq(false));
    let age =
        |sample: &sample::Model| (tx.today().duration_since(sample.date.0).as_hours() / 24).max(0) as u32;
    let (mut evidence, mut positives, mut suspects) = (Evidence::new(groups), Vec::new(), Vec::new());
    for (sample, result) in samples::with_results(tx, tx.all(fair).await?).await? {
        let Some(&prior) = priors.get(&sample.person) else { continue };
        match result.outcome() {
            Outcome::Negative => evidence.add(age(&sample), &[prior], false),
            Outcome::Positive => {
                evidence.add(age(&sample), &[prior], true);
                positives.push(sample);
            }
            Outcome::PoolPositive | Outcome::PoolPositiveNoRetest => suspects.push(sample),
            Outcome::Pending | Outcome::PoolInconclusive | Outcome::NeedsNewSample => {}
        }
    }
    // A pool says nothing of its other members once one of them is known to be positive.
    let explained: HashSet<_> =
        tests::holding_each(tx, &positives, FIRST_ROUND).await?.values().map(|pool| pool.id).collect();
    let pools = tests::holding_each(tx, &suspects, FIRST_ROUND).await?;
    let mut by_pool: BTreeMap<_, Vec<Prior>> = BTreeMap::new();
    for sample in &suspects {
        if let Some(pool) = pools.get(&sample.id).filter(|pool| !explained.contains(&pool.id)) {
            by_pool.entry((pool.id, age(sample))).or_default().push(priors[&sample.person]);
        }
    }
    by_pool.into_iter().for_each(|((_, age), members)| evidence.add(age, &members, true));
    Ok(evidence)
}
