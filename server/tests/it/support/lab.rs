//! The lab's steps, each in one line.

use jiff::Timestamp;
use protocol::Call;
use service::access::gate;
use service::lab::corrections::{self, Corrected, Correction};
use service::lab::release::{self, Assurances};
use service::lab::results::{self, Entry};
use service::lab::worksheet::{self, Test, Tube};
use service::lab::{Cqs, Seen, check_in};

use super::{App, MONDAY, Participant, WEEK};

impl App {
    /// Six people, who came on Monday at 09:40, in two pools of three. No mail is waiting.
    pub async fn with_two_pools() -> (Self, Vec<Participant>) {
        let app = Self::on_mondays(2).await;
        let people = app.crowd(6).await;
        app.publish(WEEK).await;
        app.at("2027-01-11 09:40").await;
        for person in &people {
            app.check_in(person).await.unwrap();
        }
        app.at("2027-01-11 12:00").await;
        app.mail().await;
        (app, people)
    }

    pub async fn check_in(&self, person: &Participant) -> service::Result<Tube> {
        let tube = format!("T-{}-{}", person.id, self.ctx.now().as_second());
        check_in::check_in(&self.ctx, &self.staff, person.id, &tube).await
    }

    /// Monday's pools, and then their retests.
    pub async fn tests(&self) -> Vec<Test> {
        worksheet::day(&self.ctx, &self.staff, Some(MONDAY)).await.unwrap().tests
    }

    pub async fn open_tests(&self) -> Vec<Test> {
        worksheet::queue(&self.ctx, &self.staff).await.unwrap().tests
    }

    /// The calls go to the open tests, in their order.
    pub async fn enter(&self, calls: &[Call]) {
        let entry =
            |(test, &call): (Test, &Call)| Entry { seen: test.seen, call: Some(call), cqs: Cqs::new() };
        let entries: Vec<_> = self.open_tests().await.into_iter().zip(calls).map(entry).collect();
        results::enter(&self.ctx, &self.staff, &entries).await.unwrap();
    }

    pub async fn release_all(&self, all_negative_confirmed: bool) -> service::Result<usize> {
        let seen: Vec<_> = self.open_tests().await.iter().map(|test| test.seen).collect();
        let assurances = Assurances { all_negative: all_negative_confirmed, ..Assurances::default() };
        release::release(&self.ctx, &self.staff, &seen, &assurances).await
    }

    pub async fn report(&self, calls: &[Call]) {
        self.enter(calls).await;
        self.release_all(false).await.unwrap();
    }

    /// `test` is a place in [`Self::tests`].
    pub async fn correct(&self, test: usize, call: Call) {
        let seen = self.tests().await[test].seen;
        self.try_to_correct(seen, call, "Wells were swapped").await.unwrap();
    }

    pub async fn try_to_correct(&self, seen: Seen, call: Call, reason: &str) -> service::Result<Corrected> {
        corrections::correct(
            &self.ctx,
            &self.staff,
            Correction { seen, call, reason, despite_warnings: false },
        )
        .await
    }

    /// What the gate says of each member of the test.
    pub async fn entry_of(&self, test: &Test) -> Vec<Option<Timestamp>> {
        let mut answers = Vec::new();
        for tube in &test.tubes {
            answers.push(gate::check(&self.ctx, &self.staff, tube.person.id).await.unwrap().until);
        }
        answers
    }

    /// Sorted, as [`App::mailed`] gives them.
    pub fn names_in(&self, test: &Test) -> Vec<String> {
        let mut names: Vec<_> = test.tubes.iter().filter_map(|tube| tube.person.name.clone()).collect();
        names.sort();
        names
    }
}
