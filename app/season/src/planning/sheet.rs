//! What each seat is worth, and the seats that have been given out so far.

use std::cell::OnceCell;

use super::Seat;
use crate::lab::Share;
use crate::{Lab, Load, Situation};

/// Nobody's need counts as less than this share of the mean, whatever they skipped in the survey.
const LEAST_NEED: f64 = 0.25;
const ROUNDING: f64 = 1e-9;

/// All that stays the same while seats are given out.
pub(super) struct Market<'a> {
    pub situation: &'a Situation,
    pub lab: &'a Lab,
    pub shares: Vec<Share>,
    pub utilities: Vec<f64>,
    /// Of clearing someone infected, on a day of average appeal.
    harm: f64,
    ranking: OnceCell<Vec<Seat>>,
}

impl<'a> Market<'a> {
    pub fn new(situation: &'a Situation, lab: &'a Lab) -> Self {
        let mean =
            Some(situation.mean(|member| member.utility, 0.0)).filter(|&mean| mean > 0.0).unwrap_or(1.0);
        Self {
            situation,
            lab,
            shares: situation.people.iter().map(|member| lab.share(member.p_healthy)).collect(),
            utilities: situation.people.iter().map(|member| member.utility.max(LEAST_NEED * mean)).collect(),
            harm: lab.testing.harm.get() * mean / situation.days.len().max(1) as f64,
            ranking: OnceCell::new(),
        }
    }

    /// The person can come on that day, and wants to.
    pub fn suits(&self, Seat { person, day }: Seat) -> bool {
        let member = &self.situation.people[person];
        self.situation.days[day].is_open && member.available[day] && member.share_on(day) > 0.0
    }

    /// If they come.
    pub fn welfare(&self, Seat { person, day }: Seat) -> f64 {
        let (share, need) = (self.shares[person], self.situation.people[person].share_on(day));
        need * self.utilities[person] * share.healthy_cleared - self.harm * share.infected_cleared
    }

    pub fn yield_of(&self, seat: Seat) -> f64 {
        self.welfare(seat) / self.shares[seat.person].reactions()
    }

    /// Those that suit, the best first and the earlier among equals.
    pub fn seats_of(&self, person: usize) -> Vec<Seat> {
        let mut seats: Vec<Seat> = (0..self.situation.days.len()).map(|day| Seat { person, day }).collect();
        seats.retain(|&seat| self.suits(seat));
        let tokens = &self.situation.people[person].tokens;
        seats.sort_by(|a, b| tokens[b.day].total_cmp(&tokens[a.day]));
        seats
    }

    /// Every seat that suits and does some good, the best yield first. Among equals, whoever has waited
    /// longer comes first.
    pub fn ranking(&self) -> &[Seat] {
        self.ranking.get_or_init(|| {
            let Situation { days, people, .. } = self.situation;
            let seats =
                (0..days.len()).flat_map(|day| (0..people.len()).map(move |person| Seat { person, day }));
            let mut seats: Vec<_> =
                seats.filter(|&seat| self.suits(seat)).map(|seat| (self.yield_of(seat), seat)).collect();
            seats.retain(|&(gain, _)| gain > 0.0);
            let waited = |seat: Seat| people[seat.person].waited;
            seats.sort_by(|a, b| b.0.total_cmp(&a.0).then_with(|| waited(b.1).cmp(&waited(a.1))));
            seats.into_iter().map(|(_, seat)| seat).collect()
        })
    }

    /// What a pool of the best size takes, at the people's mean risk.
    pub fn reactions_of_a_pool(&self) -> f64 {
        let share = self.lab.share(self.situation.mean(|member| member.p_healthy, 1.0));
        share.reactions() / share.pools
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Purpose {
    Turn,
    Case,
    Need,
}

#[derive(Clone, Copy)]
pub(super) struct Pick {
    pub seat: Seat,
    pub purpose: Purpose,
}

#[derive(Clone)]
pub(super) struct Sheet<'a> {
    pub market: &'a Market<'a>,
    pub loads: Vec<Load>,
    /// Those of each day's load.
    pub costs: Vec<f64>,
    pub picks: Vec<Pick>,
    /// For each person, a bit for the offset of each day that they were picked for.
    offsets: Vec<u64>,
}

impl<'a> Sheet<'a> {
    /// With the guests who are invited already.
    pub fn new(market: &'a Market<'a>) -> Self {
        let Market { situation, lab, .. } = market;
        let loads: Vec<Load> = (0..situation.days.len()).map(|day| situation.load(lab, day)).collect();
        let costs = loads.iter().map(|load| load.reactions(lab)).collect();
        Self { market, loads, costs, picks: Vec::new(), offsets: vec![0; situation.people.len()] }
    }

    pub fn reactions(&self) -> f64 {
        self.costs.iter().sum()
    }

    /// Of the picks.
    pub fn welfare(&self) -> f64 {
        let attendance = |seat: Seat| self.market.situation.people[seat.person].attendance;
        self.picks.iter().map(|pick| attendance(pick.seat) * self.market.welfare(pick.seat)).sum()
    }

    pub fn is_picked(&self, person: usize) -> bool {
        self.offsets[person] != 0
    }

    /// It suits, and the person has no pick on that day or next to it.
    pub fn is_free(&self, seat: Seat) -> bool {
        let near = (0b111 << self.market.situation.days[seat.day].offset) >> 1;
        self.offsets[seat.person] & near == 0 && self.market.suits(seat)
    }

    /// The day's reactions with that seat, if the seat is free and the day then keeps within `most`
    /// reactions and the lab's limit.
    pub fn load_with(&self, seat: Seat, most: f64) -> Option<f64> {
        let load = self.is_free(seat).then(|| self.loaded(seat))?;
        let is_possible = load.keeps_within(self.market.lab, self.market.situation.daily_max);
        is_possible.then(|| load.reactions(self.market.lab)).filter(|&cost| cost <= most + ROUNDING)
    }

    /// Gives the seat out if its day keeps within its allowance, and the week within what is left.
    pub fn take(&mut self, seat: Seat, purpose: Purpose, allowance: f64) -> bool {
        let of_the_week = self.market.situation.left - self.reactions() + self.costs[seat.day];
        // A spare seat in a pool that is paid for costs nothing, even in a week that is overspent.
        let fits = self.load_with(seat, allowance.min(of_the_week).max(self.costs[seat.day])).is_some();
        if fits {
            self.add(seat, purpose);
        }
        fits
    }

    pub fn add(&mut self, seat: Seat, purpose: Purpose) {
        self.loads[seat.day] = self.loaded(seat);
        self.costs[seat.day] = self.loads[seat.day].reactions(self.market.lab);
        self.offsets[seat.person] |= 1 << self.market.situation.days[seat.day].offset;
        self.picks.push(Pick { seat, purpose });
    }

    /// Each day's allowance, if only this share of what is free in it may be spent.
    pub fn part_of(&self, allowances: &[f64], share: f64) -> Vec<f64> {
        self.costs.iter().zip(allowances).map(|(cost, most)| cost + share * (most - cost).max(0.0)).collect()
    }

    fn loaded(&self, Seat { person, day }: Seat) -> Load {
        let member = &self.market.situation.people[person];
        self.loads[day].with(self.market.shares[person], member.p_healthy, member.attendance)
    }
}
