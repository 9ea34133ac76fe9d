//! A season of made-up people, played through the real use cases. The coordinator only publishes.

use std::collections::{HashMap, HashSet};

use jiff::civil::{Date, Time, time};
use protocol::{Answers, Call, Cqs, Settings, days_after};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use sea_orm::ColumnTrait;
use season::play::{Participant, Played, Programme, Waits, WeekTally, World};
use season::{Lab, Prior};

use super::people::{bring_to, submit_survey};
use crate::db::{On, in_week};
use crate::enrolment::scores;
use crate::invitations::{self, invitation};
use crate::lab::release::{self, Assurances};
use crate::lab::results::{self, Entry};
use crate::lab::{check_in, worksheet};
use crate::mail::{self, Composer};
use crate::people::schema::person;
use crate::people::{Details, Scope, Stage};
use crate::schedule::{self, estimates, overview, own_day, priorities};
use crate::testing::samples;
use crate::testing::schema::{sample, test};
use crate::{Actor, Context, Error, PersonId, Result, automatic, documents, pauses, roster};

const GROUPS: usize = 6;
/// The share who skip the whole survey, and place no tokens.
const SKIPPING: f64 = 0.08;
const CHECK_IN: Time = time(9, 0, 0, 0);
const RESULTS: Time = time(15, 0, 0, 0);

pub struct Rehearsal {
    ctx: Context,
    settings: Settings,
    ids: Vec<PersonId>,
    place_of: HashMap<PersonId, usize>,
    first_week: Date,
    /// The same people and limits, as [`season::play`] takes them.
    pub programme: Programme,
    /// Set it to have the mail sent after each step.
    pub composer: Option<Composer>,
    /// Invitees whom the desk refused.
    pub turned_away: usize,
    last_answered: i64,
}

impl Rehearsal {
    /// Fills an empty database with people in six groups. Their season starts with the next week.
    pub async fn prepare(ctx: &Context, settings: Settings, size: usize) -> Result<Self> {
        let mut tx = ctx.write().await?;
        if tx.count(person::all()).await? > 0 {
            return Err(Error::internal("a rehearsal needs an empty database"));
        }
        tx.store_settings(settings.clone()).await?;
        let (survey, mut dice, mut ids) =
            (documents::survey(&tx, 1).await?, Pcg64::seed_from_u64(1), Vec::new());
        for number in 0..size {
            let (name, email) = (format!("Made-up {number}"), format!("{number}@example.org"));
            let details = Details {
                name,
                email,
                group: Some(format!("Group {}", number % GROUPS + 1)),
                ..Details::default()
            };
            let id = roster::enrol(&tx, &Actor::system(), &details).await?;
            let skips = dice.random_bool(SKIPPING);
            bring_to(&tx, id, if skips { Stage::NeedsSurvey } else { Stage::Ready }, &survey, &mut dice)
                .await?;
            if skips {
                submit_survey(&tx, tx.get(person::by_id(id)).await?, Answers::new()).await?;
            }
            ids.push(id);
        }
        let first_week = tx.calendar().open_week(tx.now);
        let (priorities, scores) = (priorities::load(&tx, first_week).await?, scores::all(&tx).await?);
        let participant = |(number, id): (usize, &PersonId)| Participant {
            utility: scores[id].utility,
            prior: Prior { group: number % GROUPS, p_healthy: scores[id].p_healthy },
            tokens: priorities[id].tokens.clone(),
        };
        let offset = |date: &Date| (date.duration_since(first_week).as_hours() / 24) as usize;
        let programme = Programme {
            rules: settings.rules,
            lab: Lab::of(&settings, settings.limits.pool_size as usize),
            budget: settings.limits.tests as usize,
            daily_min: settings.limits.daily_min as usize,
            daily_max: settings.limits.daily_max as usize,
            offsets: tx.calendar().lab_dates(first_week).iter().map(offset).collect(),
            isolation_days: settings.isolation_days as usize,
            people: ids.iter().enumerate().map(participant).collect(),
        };
        tx.commit().await?;
        let (ctx, place_of) = (ctx.clone(), ids.iter().copied().zip(0..).collect());
        Ok(Self {
            ctx,
            settings,
            ids,
            place_of,
            first_week,
            programme,
            composer: None,
            turned_away: 0,
            last_answered: 0,
        })
    }

    /// Its tests never err.
    pub async fn play(&mut self, world: &World) -> Result<Played> {
        let mut played = Played { weeks: Vec::new(), waits: Waits::new(self.ids.len()) };
        let settings = self.settings.clone();
        let calendar = settings.calendar();
        for number in 0..world.weeks {
            let (week, mut tally) = (days_after(self.first_week, 7 * number as i32), WeekTally::default());
            self.step(calendar.freeze(week), world, &mut tally).await?;
            let drafted = overview::week(&self.ctx, &Actor::system(), Some(week)).await?;
            if let Some(draft) = drafted.drafts.first() {
                schedule::publish(&self.ctx, &Actor::system(), draft.id).await?;
            }
            self.step(calendar.freeze(week), world, &mut tally).await?;
            for date in calendar.lab_dates(week) {
                self.step(calendar.reminder(date), world, &mut tally).await?;
                self.step(calendar.instant(date, CHECK_IN), world, &mut tally).await?;
                self.turn_up(date, world).await?;
                self.step(calendar.instant(date, RESULTS), world, &mut tally).await?;
                self.run_tests(world).await?;
                self.step(calendar.instant(date, RESULTS), world, &mut tally).await?;
            }
            self.count(week, world, &mut tally).await?;
            self.end_week(week, world, &mut played.waits).await?;
            played.weeks.push(tally);
        }
        Ok(played)
    }

    fn day(&self, date: Date) -> usize {
        (date.duration_since(self.first_week).as_hours() / 24) as usize
    }

    /// Moves the clock, and lets the automatic steps run until every new invitation has had its answer.
    async fn step(&mut self, to: jiff::Timestamp, world: &World, tally: &mut WeekTally) -> Result {
        self.ctx.clock.set(to);
        loop {
            automatic::run_due(&self.ctx).await?;
            if let Some(composer) = self.composer {
                mail::deliver_due(&self.ctx, composer).await?;
            }
            let tx = self.ctx.read().await?;
            let (new, today) =
                (tx.all(invitation::with(invitation::Column::Id.gt(self.last_answered))).await?, tx.today());
            drop(tx);
            let Some(last) = new.last() else { return Ok(()) };
            self.last_answered = last.id.0;
            for row in new {
                tally.invited += 1;
                tally.invited_early += usize::from(row.date.0 >= days_after(today, 2));
                if world.declines(self.place_of[&row.person], self.day(row.date.0)) {
                    invitations::decline(&self.ctx, &Actor::participant(row.person), row.date.0).await?;
                }
            }
        }
    }

    async fn turn_up(&mut self, date: Date, world: &World) -> Result {
        let invited = self.ctx.read().await?.all(invitations::open_on(date)).await?;
        for row in invited {
            if world.comes(self.place_of[&row.person], self.day(date)) {
                match check_in::check_in(&self.ctx, &Actor::system(), row.person, &format!("T{}", row.id))
                    .await
                {
                    Err(Error::Refused(_)) => self.turned_away += 1,
                    other => drop(other?),
                }
            }
        }
        Ok(())
    }

    /// One round after the other, until no test waits.
    async fn run_tests(&self, world: &World) -> Result {
        let lab = Actor::system();
        let entry = |test: &worksheet::Test| {
            let is_infected = |tube: &worksheet::Tube| {
                world.is_infected(self.place_of[&tube.person.id], self.day(test.date))
            };
            let call = if test.tubes.iter().any(is_infected) { Call::Positive } else { Call::Negative };
            Entry { seen: test.seen, call: Some(call), cqs: Cqs::new() }
        };
        loop {
            let entries: Vec<Entry> =
                worksheet::queue(&self.ctx, &lab).await?.tests.iter().map(entry).collect();
            if entries.is_empty() {
                return Ok(());
            }
            results::enter(&self.ctx, &lab, &entries).await?;
            let entered: Vec<_> =
                worksheet::queue(&self.ctx, &lab).await?.tests.iter().map(|test| test.seen).collect();
            release::release(&self.ctx, &lab, &entered, &Assurances::default()).await?;
        }
    }

    /// From the stored tests and samples, and not from the service's own account.
    async fn count(&self, week: Date, world: &World, tally: &mut WeekTally) -> Result {
        tally.interval = estimates::get(&self.ctx, &Actor::system())
            .await?
            .map_or((0.0, 1.0), |estimate| estimate.interval);
        let tx = self.ctx.read().await?;
        tally.reactions = tx.count(test::with(in_week(test::Column::Date, week))).await?;
        let tubes = tx.all(sample::with(in_week(sample::Column::Date, week))).await?;
        for (sample, result) in samples::with_results(&tx, tubes).await? {
            let (place, day) = (self.place_of[&sample.person], self.day(sample.date.0));
            let (is_infected, person) = (world.is_infected(place, day), &self.programme.people[place]);
            let is_cleared = result.outcome() == protocol::Outcome::Negative;
            tally.tested += 1;
            tally.cleared += usize::from(is_cleared);
            tally.infected_cleared += usize::from(is_cleared && is_infected);
            tally.infected_found +=
                usize::from(result.outcome() == protocol::Outcome::Positive && is_infected);
            let lab_day = self.programme.offsets.partition_point(|&offset| offset < day % 7);
            tally.welfare += if is_cleared && !is_infected { person.utility_on(lab_day) } else { 0.0 };
        }
        Ok(())
    }

    async fn end_week(&self, week: Date, world: &World, waits: &mut Waits) -> Result {
        let tx = self.ctx.read().await?;
        let invited = tx.all(invitation::with(invitation::Column::Date.gte(On(week)))).await?;
        let invited: HashSet<PersonId> = invited.iter().map(|row| row.person).collect();
        let (paused, number) = (pauses::paused(&tx, Scope::Everyone).await?, self.day(week) / 7);
        drop(tx);
        for (place, id) in self.ids.iter().enumerate() {
            waits.end_week(place, invited.contains(id), !paused.contains(id), number + 1 == world.weeks);
            if paused.contains(id) && world.resumes(place, number) {
                own_day::resume(&self.ctx, &Actor::participant(*id)).await?;
            }
        }
        Ok(())
    }
}
