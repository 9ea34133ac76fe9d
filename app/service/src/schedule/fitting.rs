//! From a week's inputs to the rules that choose invitees, and back.

use std::collections::HashMap;

use jiff::civil::Date;
use protocol::WeekLimits;
use season::{Day, Guest, Lab, Member, Search, Situation};

use crate::plans::schema::{DayLimits, Drafted, Entrant, Fitted, Inputs, PlannedPool};
use crate::{Error, PersonId, Result};

pub(super) struct Question<'a> {
    inputs: &'a Inputs,
    situation: Situation,
    lab: Lab,
    spending_mark: usize,
}

/// Of a date from its week's start.
pub(super) fn offset(week: Date, date: Date) -> usize {
    (date.duration_since(week).as_hours() / 24) as usize
}

impl<'a> Question<'a> {
    /// `None` under the paper's rules.
    pub fn of(inputs: &'a Inputs, week: Date, limits: WeekLimits) -> Option<Self> {
        let terms = inputs.terms.as_ref()?;
        let place_of: HashMap<PersonId, usize> =
            inputs.people.iter().map(|entrant| entrant.id).zip(0..).collect();
        let day = |day: &DayLimits| {
            let mut guests = Vec::new();
            for pool in inputs.kept.iter().filter(|pool| pool.date == day.date) {
                let people = pool.members.iter().filter_map(|id| place_of.get(id));
                guests.extend(people.map(|&person| Guest { person, alone: pool.alone }));
            }
            Day {
                offset: offset(week, day.date),
                is_open: day.max_tests > 0,
                min_pools: day.min_tests,
                guests,
            }
        };
        let member = |Entrant { priority, available, turn, .. }: &Entrant| Member {
            utility: priority.utility,
            p_healthy: priority.p_healthy,
            tokens: priority.tokens.clone(),
            available: available.clone(),
            attendance: turn.map_or(1.0, |turn| turn.attendance),
            waited: turn.and_then(|turn| turn.waited),
        };
        let situation = Situation {
            rules: terms.rules,
            case_share: terms.case_share,
            budget: limits.tests as usize,
            left: terms.left,
            usual_prevalence: terms.usual_prevalence,
            daily_max: limits.daily_max as usize,
            days: inputs.days.iter().map(day).collect(),
            people: inputs.people.iter().map(member).collect(),
        };
        let lab = Lab::new(terms.testing, limits.pool_size as usize, terms.controls);
        Some(Self { inputs, situation, lab, spending_mark: terms.spending_mark })
    }

    pub fn draft(&self, search: Search) -> Result<Drafted> {
        let season::Invitations { new, outlook } =
            season::invite(&self.situation, &self.lab, search).map_err(Error::internal)?;
        let dates: Vec<Date> = self.inputs.days.iter().map(|day| day.date).collect();
        let mut pools = self.inputs.kept.clone();
        for (day, &date) in dates.iter().enumerate() {
            // By id, as the order of choice would rank people by their need.
            let mut guests: Vec<_> = new
                .iter()
                .filter(|seat| seat.day == day)
                .map(|seat| self.inputs.people[seat.person].id)
                .collect();
            guests.sort();
            pools
                .extend(guests.chunks(self.lab.pool_size).map(|members| shared_pool(date, members.to_vec())));
        }
        Ok(Drafted {
            pools,
            candidates: self.inputs.people.len(),
            expected_cleared: outlook.cleared,
            gap: outlook.gap.unwrap_or(0.0),
            gain_over_greedy: 0.0,
            fitted: Some(Fitted { dates, outlook, spending_mark: self.spending_mark }),
        })
    }

    /// For the seat that was freed on each of these dates, a pool of the person who gets it.
    pub fn heirs(&self, freed: &[Date]) -> Vec<Option<PlannedPool>> {
        let day = |date: &Date| self.inputs.days.iter().position(|day| day.date == *date).unwrap_or(0);
        let heirs = season::pass_on(&self.situation, &self.lab, &freed.iter().map(day).collect::<Vec<_>>());
        let pool = |(heir, &date): (Option<usize>, &Date)| {
            Some(shared_pool(date, vec![self.inputs.people[heir?].id]))
        };
        heirs.into_iter().zip(freed).map(pool).collect()
    }
}

fn shared_pool(date: Date, members: Vec<PersonId>) -> PlannedPool {
    PlannedPool { date, members, alone: false, is_new: true }
}
