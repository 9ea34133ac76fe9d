//! One season, day by day. Days count from the first week's start.

use solver::{Error, Person};

use super::bench::{Bench, Finding};
use super::{Participant, Played, Programme, Waits, WeekTally, World};
use crate::{
    Attendance, Closing, Day, Evidence, Guest, Member, OwnTest, PastWeek, Pool, Prior, Record, Search, Seat,
    Situation, carried, invite, is_paused, own_tests, pass_on, pools,
};

#[derive(Clone, Default)]
struct Standing {
    record: Record,
    missed_in_a_row: usize,
    /// The first day on which they can come again.
    isolated_until: usize,
    needs_own_test: bool,
    last_sample: Option<usize>,
    /// The last day that was too near for an invitation, as they had a mail on its eve.
    told_for: Option<usize>,
    /// For each lab day of this week, whether they were ever invited for it.
    was_invited: Vec<bool>,
}

struct Run<'a> {
    programme: &'a Programme,
    world: &'a World,
    priors: Vec<Prior>,
    standings: Vec<Standing>,
    whole: Record,
    evidence: Evidence,
    /// The day that the evidence counts as today.
    evidence_day: usize,
    waits: Waits,
    weeks: Vec<WeekTally>,
    tally: WeekTally,
    planned_pools: Vec<usize>,
    /// This week as the rules see it.
    situation: Situation,
}

pub fn play(programme: &Programme, world: &World) -> Result<Played, Error> {
    let mut run = Run::new(programme, world);
    for _ in 0..world.weeks {
        run.begin_week();
        for lab_day in 0..programme.offsets.len() {
            if lab_day == 0 || programme.rules.one_budget {
                run.plan(lab_day)?;
            }
            run.test(lab_day)?;
        }
        run.end_week();
    }
    Ok(Played { weeks: run.weeks, waits: run.waits })
}

impl<'a> Run<'a> {
    fn new(programme: &'a Programme, world: &'a World) -> Self {
        let Programme { rules, budget, daily_max, ref people, .. } = *programme;
        let priors: Vec<Prior> = people.iter().map(|person| person.prior).collect();
        let member = |person: &Participant| Member {
            utility: person.utility,
            p_healthy: person.prior.p_healthy,
            tokens: person.tokens.clone(),
            available: vec![false; programme.offsets.len()],
            attendance: 1.0,
            waited: None,
        };
        let mut situation = Situation {
            rules,
            case_share: 0.0,
            budget,
            left: 0.0,
            usual_prevalence: 0.0,
            daily_max,
            days: Vec::new(),
            people: people.iter().map(member).collect(),
        };
        situation.usual_prevalence = situation.mean(|member| 1.0 - member.p_healthy, 0.0);
        Self {
            programme,
            world,
            standings: vec![Standing::default(); people.len()],
            whole: Record::default(),
            evidence: Evidence::new(priors.iter().map(|prior| prior.group + 1).max().unwrap_or(1)),
            evidence_day: 0,
            priors,
            waits: Waits::new(people.len()),
            weeks: Vec::new(),
            tally: WeekTally::default(),
            planned_pools: Vec::new(),
            situation,
        }
    }

    fn day(&self, lab_day: usize) -> usize {
        7 * self.weeks.len() + self.programme.offsets[lab_day]
    }

    fn is_paused(&self, person: usize) -> bool {
        is_paused(&self.programme.rules, self.standings[person].missed_in_a_row)
    }

    fn begin_week(&mut self) {
        let Programme { rules, budget, daily_min, ref offsets, .. } = *self.programme;
        let earlier = self.weeks.iter().map(|week| PastWeek { budget, spent: week.reactions, is_over: true });
        self.situation.left =
            (budget as i64 + if rules.one_budget { carried(earlier, budget) } else { 0 }) as f64;
        let day = |&offset| Day { offset, is_open: true, min_pools: daily_min, guests: Vec::new() };
        self.situation.days = offsets.iter().map(day).collect();
        self.standings.iter_mut().for_each(|standing| standing.was_invited = vec![false; offsets.len()]);
    }

    fn end_week(&mut self) {
        let week = self.weeks.len();
        for person in 0..self.standings.len() {
            let (was_invited, is_paused) =
                (self.standings[person].was_invited.contains(&true), self.is_paused(person));
            self.waits.end_week(person, was_invited, !is_paused, week + 1 == self.world.weeks);
            if is_paused && self.world.resumes(person, week) {
                self.standings[person].missed_in_a_row = 0;
            }
        }
        self.tally.interval = self.evidence.risk().interval(&self.priors);
        self.weeks.push(std::mem::take(&mut self.tally));
    }

    /// On the eve of that lab day.
    fn plan(&mut self, next: usize) -> Result<(), Error> {
        let (lab, rules) = (&self.programme.lab, &self.programme.rules);
        if rules.learn_risk {
            let risk = self.evidence.risk();
            self.situation.usual_prevalence = risk.usual_prevalence(&self.priors);
            let members = self.situation.people.iter_mut().zip(&self.priors);
            members.for_each(|(member, &prior)| member.p_healthy = risk.p_healthy(prior));
        }
        let attendance = Attendance::learn(rules, self.whole);
        for person in 0..self.standings.len() {
            self.situation.people[person].attendance = attendance.of(self.standings[person].record);
            self.refresh(person);
        }
        self.invite_to_own_tests(next);

        let invitations = invite(&self.situation, lab, Search::Quick)?;
        self.planned_pools = invitations.outlook.pools;
        let mut seats = invitations.new;
        while !seats.is_empty() {
            let freed: Vec<usize> = seats
                .into_iter()
                .filter(|&seat| !self.send(seat, false, next))
                .map(|seat| seat.day)
                .collect();
            let heirs = if rules.full_pools && !freed.is_empty() {
                pass_on(&self.situation, lab, &freed)
            } else {
                Vec::new()
            };
            seats = heirs
                .into_iter()
                .zip(freed)
                .filter_map(|(heir, day)| Some(Seat { person: heir?, day }))
                .collect();
        }
        Ok(())
    }

    fn invite_to_own_tests(&mut self, next: usize) {
        let is_expected = |person| {
            self.situation.days.iter().flat_map(|day| &day.guests).any(|guest| guest.person == person)
        };
        let people: Vec<usize> = (0..self.standings.len())
            .filter(|&person| self.standings[person].needs_own_test && !is_expected(person))
            .collect();
        let wish = |&person: &usize| {
            let member = &self.situation.people[person];
            let suits = |day| self.can_come(person, day) && member.share_on(day) > 0.0;
            let waited = member.waited.filter(|_| self.programme.rules.longest_wait > 0);
            OwnTest { utility: member.utility, waited, suits: (0..member.tokens.len()).map(suits).collect() }
        };
        let pools = |day| self.situation.load(&self.programme.lab, day).planned_pools(&self.programme.lab);
        let pools: Vec<usize> = (0..self.situation.days.len()).map(pools).collect();
        let free = (self.situation.left as usize).saturating_sub(pools.iter().sum());
        let room = pools.into_iter().map(|pools| self.programme.daily_max.saturating_sub(pools)).collect();
        for (place, day) in own_tests(&people.iter().map(wish).collect::<Vec<_>>(), room, free) {
            self.send(Seat { person: people[place], day }, true, next);
        }
    }

    /// Gives whether they keep the invitation.
    fn send(&mut self, Seat { person, day }: Seat, alone: bool, next: usize) -> bool {
        self.tally.invited += 1;
        self.tally.invited_early += usize::from(day > next);
        self.standings[person].was_invited[day] = true;
        self.standings[person].told_for = Some(self.day(next));
        let keeps = !self.world.declines(person, self.day(day));
        if keeps {
            self.situation.days[day].guests.push(Guest { person, alone });
        }
        self.refresh(person);
        keeps
    }

    fn refresh(&mut self, person: usize) {
        let standing = &self.standings[person];
        let is_waiting = !standing.was_invited.contains(&true) && !self.is_paused(person);
        self.situation.people[person].waited = is_waiting.then(|| self.waits.weeks_without(person));
        for day in 0..self.situation.days.len() {
            self.situation.people[person].available[day] =
                !standing.needs_own_test && self.can_come(person, day);
        }
    }

    fn can_come(&self, person: usize, lab_day: usize) -> bool {
        let (standing, day) = (&self.standings[person], self.day(lab_day));
        let is_held_near = |(other, held): (usize, &Day)| {
            standing.was_invited[other]
                && self.day(other).abs_diff(day) == 1
                && held.guests.iter().any(|guest| guest.person == person)
        };
        self.situation.days[lab_day].is_open
            && !standing.was_invited[lab_day]
            && !self.is_paused(person)
            && day >= standing.isolated_until
            && standing.told_for != Some(day)
            && standing.last_sample.is_none_or(|last| day > last + 1)
            && !self.situation.days.iter().enumerate().any(is_held_near)
    }

    fn test(&mut self, lab_day: usize) -> Result<(), Error> {
        let (lab, day) = (&self.programme.lab, self.day(lab_day));
        let (pools, own) = self.take_in(lab_day)?;
        self.evidence.age((day - self.evidence_day) as u32);
        self.evidence_day = day;
        let mut bench = Bench::new(lab, self.world, day);
        for (place, pool) in pools.iter().enumerate() {
            let findings = bench.test(pool);
            // Someone who was asked for a test of their own is no fair sample.
            if place >= own {
                self.learn(&findings);
            }
            findings.into_iter().for_each(|(person, finding)| self.release(person, finding, lab_day));
        }
        self.tally.reactions += bench.reactions();
        self.situation.left -= bench.reactions() as f64;
        Ok(())
    }

    /// The pools, and how many at their start are tests of one's own.
    fn take_in(&mut self, lab_day: usize) -> Result<(Vec<Pool>, usize), Error> {
        let day = self.day(lab_day);
        self.situation.days[lab_day].is_open = false;
        self.situation.days[lab_day].min_pools = 0;
        let guests = std::mem::take(&mut self.situation.days[lab_day].guests);
        let (mut alone, mut shared, mut expected) = (Vec::new(), Vec::new(), 0.0);
        for &Guest { person, alone: is_alone } in &guests {
            let (standing, comes) = (&mut self.standings[person], self.world.comes(person, day));
            expected += if is_alone { 0.0 } else { self.situation.people[person].attendance };
            standing.record.add(comes);
            self.whole.add(comes);
            if comes {
                (standing.missed_in_a_row, standing.last_sample) = (0, Some(day));
                if is_alone { &mut alone } else { &mut shared }.push(person);
            } else {
                (standing.missed_in_a_row, standing.told_for) = (standing.missed_in_a_row + 1, Some(day + 1));
            }
        }
        let closing = Closing {
            planned_pools: self.planned_pools[lab_day]
                .saturating_sub(guests.iter().filter(|guest| guest.alone).count()),
            expected_tubes: self.programme.rules.full_pools.then_some(expected),
            most_pools: self.programme.daily_max.saturating_sub(alone.len()),
            is_quick: true,
        };
        let tube = |&person: &usize| Person::new(1.0, self.situation.people[person].p_healthy);
        let tubes = shared.iter().map(tube).collect::<Result<Vec<_>, _>>()?;
        let people = |places: Vec<usize>| places.into_iter().map(|place| shared[place]).collect();
        let of_people = |pool: Pool| Pool {
            members: people(pool.members),
            parts: pool.parts.into_iter().map(people).collect(),
        };
        let own = alone.iter().map(|&person| Pool { members: vec![person], parts: Vec::new() });
        Ok((
            own.chain(pools(&self.programme.lab, &tubes, closing)?.into_iter().map(of_people)).collect(),
            alone.len(),
        ))
    }

    fn learn(&mut self, findings: &[(usize, Finding)]) {
        let mut suspects = Vec::new();
        for &(person, finding) in findings {
            match finding {
                Finding::Suspect => suspects.push(self.priors[person]),
                _ => self.evidence.add(0, &[self.priors[person]], finding == Finding::Positive),
            }
        }
        self.evidence.add(0, &suspects, true);
    }

    fn release(&mut self, person: usize, finding: Finding, lab_day: usize) {
        let (day, participant) = (self.day(lab_day), &self.programme.people[person]);
        let is_infected = self.world.is_infected(person, day);
        self.tally.tested += 1;
        self.standings[person].needs_own_test = finding == Finding::Suspect;
        if finding == Finding::Negative {
            self.tally.cleared += 1;
            self.tally.infected_cleared += usize::from(is_infected);
            self.tally.welfare += if is_infected { 0.0 } else { participant.utility_on(lab_day) };
            return;
        }
        if finding == Finding::Positive {
            self.tally.infected_found += usize::from(is_infected);
            self.standings[person].isolated_until = day + self.programme.isolation_days + 1;
        }
        self.situation.days.iter_mut().for_each(|day| day.guests.retain(|guest| guest.person != person));
    }
}
