//! What anyone might do next. A refusal is fine, and a failure of the service is not.

use jiff::SignedDuration;
use jiff::civil::{Date, time};

use protocol::{Call, Settings, WeekLimits, days_after};
use rand::RngExt;
use rand::seq::IndexedRandom;
use service::access::reports;
use service::lab::release::{self, Assurances};
use service::lab::results::{self, Entry};
use service::lab::{Cqs, Rejection, check_in, pooling, reopening, tubes, worksheet};
use service::privacy::withdrawal;
use service::programme::settings;
use service::{Error, Result, invitations, roster, schedule};

use super::{DAILY_MAX, Game};
use crate::support::instant;

impl Game {
    pub fn today(&self) -> Date {
        Settings::default().calendar().date_of(self.app.ctx.now())
    }

    pub async fn act(&mut self) {
        let (name, outcome) = match self.dice.random_range(0..108) {
            0..7 => ("publish", self.publish().await),
            7..45 => ("check in", self.check_in().await),
            45..53 => ("take back", self.take_back().await),
            53..60 => ("load plates", self.load_plates().await),
            60..77 => ("release", self.release().await),
            77..85 => ("correct", self.correct().await),
            85..89 => ("close", pooling::close_intake(&self.app.ctx, &self.app.staff, self.today()).await),
            89..91 => ("start", pooling::start_run(&self.app.ctx, &self.app.staff, self.today()).await),
            100..104 => ("settings", self.change_settings().await),
            104..108 => ("reopen", self.reopen().await),
            _ => ("change", self.change_a_person().await),
        };
        match outcome {
            Ok(()) => _ = self.done.insert(name),
            Err(Error::Internal(cause)) => panic!("{name}: {cause}"),
            Err(_) => {}
        }
        // A release may bring retests up while other tests still wait on their plate.
        if name == "release" {
            self.load_plates().await.ok();
        }
        self.check_plates().await;
    }

    async fn reopen(&mut self) -> Result {
        reopening::reopen_intake(&self.app.ctx, &self.app.staff, self.today()).await?;
        self.reopened.insert(self.today());
        Ok(())
    }

    /// Those that leave the rule of entry as it is.
    async fn change_settings(&mut self) -> Result {
        let mut wanted = settings::get(&self.app.ctx).await?;
        let based_on = settings::fingerprint(&self.app.ctx, &wanted);
        match self.dice.random_range(0..4) {
            0 => wanted.place = format!("Room {}", self.dice.random::<u8>()),
            1 => wanted.intake_closes = time(self.dice.random_range(10..16), 0, 0, 0),
            2 => wanted.second_person_release ^= true,
            _ => wanted.results_in_mail ^= true,
        }
        settings::update(&self.app.ctx, &self.app.staff, &based_on, wanted).await
    }

    fn call(&mut self) -> Call {
        match self.dice.random_range(0..10) {
            0 => Call::Invalid,
            1 => Call::Inconclusive,
            2 | 3 => Call::Positive,
            _ => Call::Negative,
        }
    }

    async fn publish(&mut self) -> Result {
        let week = Settings::default().calendar().week_of(days_after(self.today(), 2));
        let tests = self.dice.random_range(5..11);
        let limits = WeekLimits {
            tests,
            pool_size: self.pool_size,
            daily_min: self.dice.random_range(0..2),
            daily_max: DAILY_MAX,
        };
        let plan = schedule::draft(&self.app.ctx, &self.app.staff, week, limits).await?;
        schedule::publish(&self.app.ctx, &self.app.staff, plan).await?;
        let budget = self.budgets.entry(week).or_default();
        *budget = tests.max(*budget);
        Ok(())
    }

    /// Some of those expected, and someone who just turns up.
    async fn check_in(&mut self) -> Result {
        let expected = worksheet::day(&self.app.ctx, &self.app.staff, None).await?.expected;
        let mut arrivals: Vec<_> =
            expected.iter().map(|person| person.id).filter(|_| self.dice.random_bool(0.7)).collect();
        arrivals.extend(self.people.choose(&mut self.dice).map(|person| person.id));
        let mut outcome = Err(Error::NotFound);
        for person in arrivals {
            let code = format!("T{}", self.dice.random::<u64>());
            match check_in::check_in(&self.app.ctx, &self.app.staff, person, &code).await {
                Ok(_) => (outcome, _) = (Ok(()), self.tubes.insert(code, (person, self.app.ctx.now()))),
                Err(error @ Error::Internal(_)) => return Err(error),
                Err(_) => {}
            }
        }
        outcome
    }

    async fn recent_day(&mut self) -> Result<worksheet::Day> {
        let date = days_after(self.today(), -self.dice.random_range(0..3));
        worksheet::day(&self.app.ctx, &self.app.staff, Some(date)).await
    }

    async fn take_back(&mut self) -> Result {
        let day = self.recent_day().await?;
        let tube = day.tubes.choose(&mut self.dice).ok_or(Error::NotFound)?;
        if self.dice.random() {
            return tubes::reject(&self.app.ctx, &self.app.staff, tube.id, Rejection::Leaked).await;
        }
        tubes::undo(&self.app.ctx, &self.app.staff, tube.id).await?;
        self.tubes.remove(&tube.code);
        Ok(())
    }

    async fn release(&mut self) -> Result {
        let mut entries = Vec::new();
        for test in self.app.open_tests().await.iter().filter(|test| test.state.is_open()) {
            let call = Some(self.call()).filter(|_| self.dice.random_bool(0.85));
            entries.push(Entry { seen: test.seen, call, cqs: Cqs::new() });
        }
        results::enter(&self.app.ctx, &self.app.staff, &entries).await?;
        let seen: Vec<_> = self.app.open_tests().await.iter().map(|test| test.seen).collect();
        let assurances = Assurances { all_negative: self.dice.random_bool(0.8), ..Assurances::default() };
        let released = release::release(&self.app.ctx, &self.colleague, &seen, &assurances).await?;
        if released > 0 { Ok(()) } else { Err(Error::NotFound) }
    }

    async fn correct(&mut self) -> Result {
        let day = self.recent_day().await?;
        let seen = day.tests.choose(&mut self.dice).ok_or(Error::NotFound)?.seen;
        let call = self.call();
        self.app.try_to_correct(seen, call, "Chance").await.map(drop)
    }

    async fn change_a_person(&mut self) -> Result {
        let person = self.people.choose(&mut self.dice).unwrap().clone();
        let (ctx, today) = (&self.app.ctx, self.today());
        match self.dice.random_range(0..12) {
            0 => {
                withdrawal::withdraw(ctx, &person.actor).await?;
                self.outside.insert(person.id);
            }
            1..4 => {
                let was_outside = self.outside.contains(&person.id);
                roster::set_active(ctx, &self.app.staff, person.id, was_outside).await?;
                _ = if was_outside {
                    self.outside.remove(&person.id)
                } else {
                    self.outside.insert(person.id)
                };
            }
            4 | 5 => {
                reports::report_positive(ctx, &person.actor, days_after(today, -1)).await?;
                let midnight = instant(&format!("{today} 00:00"));
                self.reports.push((person.id, midnight - SignedDuration::from_mins(1)));
            }
            _ => {
                invitations::decline(ctx, &person.actor, days_after(today, self.dice.random_range(0..2)))
                    .await?
            }
        }
        Ok(())
    }
}
