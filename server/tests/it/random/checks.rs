//! What must hold after any sequence of actions.

use std::collections::{BTreeMap, BTreeSet};

use jiff::{SignedDuration, Timestamp};
use protocol::{Call, Settings};
use service::PersonId;
use service::access::gate;
use service::lab::worksheet::{self, Day, Test};

use super::{DAILY_MAX, Game};

/// A sample with a released, valid result.
struct Finding {
    person: PersonId,
    at: Timestamp,
    is_negative: bool,
    is_positive_alone: bool,
}

impl Game {
    pub async fn check(&mut self) {
        let dates: BTreeSet<_> =
            self.tubes.values().map(|(_, at)| Settings::default().calendar().date_of(*at)).collect();
        let mut days = Vec::new();
        for date in dates {
            days.push(worksheet::day(&self.app.ctx, &self.app.staff, Some(date)).await.unwrap());
        }
        self.check_samples(&days);
        // With full pools, the tubes that come decide how many there are.
        if !self.has_rules {
            self.check_budgets(&days);
        }
        assert!(
            days.iter().flat_map(pools).all(|pool| (1..=self.pool_size).contains(&(pool.tubes.len() as u32)))
        );
        let is_released_part = |test: &Test| test.is_part && test.state.released().is_some();
        self.done.extend(days.iter().flat_map(|day| &day.tests).any(is_released_part).then_some("part"));

        let findings: Vec<Finding> = days.iter().flat_map(|day| self.findings(day)).collect();
        let due =
            self.people.iter().filter_map(|person| Some((person.id, self.due_entry(person.id, &findings)?)));
        let admitted = gate::list(&self.app.ctx, &self.app.staff).await.unwrap();
        let admitted: BTreeMap<_, _> =
            admitted.iter().map(|one| (one.person.id, one.until.unwrap())).collect();
        assert_eq!(admitted, due.collect(), "at {}", self.app.ctx.now());
        self.done.extend((!admitted.is_empty()).then_some("admit"));
    }

    fn check_samples(&self, days: &[Day]) {
        let known: BTreeSet<_> = days.iter().flat_map(|day| &day.tubes).map(|tube| &tube.code).collect();
        assert_eq!(known, self.tubes.keys().collect(), "a sample was lost, or made up");
        for day in days {
            for tube in &day.tubes {
                let holders =
                    pools(day).filter(|pool| pool.tubes.iter().any(|member| member.id == tube.id)).count();
                let is_due = day.intake.unwrap().is_closed && tube.rejected.is_none();
                assert!(holders == 1 || (holders == 0 && !is_due), "{} is in {holders} pools", tube.code);
            }
        }
    }

    fn check_budgets(&self, days: &[Day]) {
        let mut spent: BTreeMap<_, u32> = BTreeMap::new();
        for day in days {
            assert!(pools(day).count() as u32 <= DAILY_MAX, "{}", day.date);
            *spent.entry(Settings::default().calendar().week_of(day.date)).or_default() +=
                pools(day).count() as u32;
        }
        assert!(
            spent.iter().all(|(week, tests)| tests <= &self.budgets[week]),
            "{spent:?} of {:?}",
            self.budgets
        );
    }

    fn findings(&self, day: &Day) -> Vec<Finding> {
        let mut findings = Vec::new();
        for pool in pools(day) {
            for tube in &pool.tubes {
                let later = day.tests.iter().filter(|test| test.parent.is_some());
                let later = later.filter(|test| test.tubes.iter().any(|member| member.id == tube.id));
                let is_valid = |test: &&Test| test.state.released().is_some_and(|call| call != Call::Invalid);
                let pool = later.clone().filter(|test| test.is_part).find(is_valid).unwrap_or(pool);
                let retest = later.clone().find(|test| !test.is_part);
                let (retest, (person, at)) =
                    (retest.and_then(|test| test.state.released()), self.tubes[&tube.code]);
                let is_positive_alone = retest == Some(Call::Positive)
                    || (retest.is_none()
                        && pool.state.released() == Some(Call::Positive)
                        && pool.tubes.len() == 1);
                let decisive = retest.or(pool.state.released()).filter(|&call| call != Call::Invalid);
                let is_negative = !is_positive_alone && decisive == Some(Call::Negative);
                findings.extend(decisive.map(|_| Finding { person, at, is_negative, is_positive_alone }));
            }
        }
        findings
    }

    /// The entry rule, line by line.
    fn due_entry(&self, person: PersonId, findings: &[Finding]) -> Option<Timestamp> {
        let own = || findings.iter().filter(|finding| finding.person == person);
        let reported = self.reports.iter().filter(|report| report.0 == person).map(|report| report.1);
        let positive =
            own().filter(|finding| finding.is_positive_alone).map(|finding| finding.at).chain(reported).max();
        let isolation_end = positive.map_or(Timestamp::MIN, |at| at + SignedDuration::from_hours(7 * 24));
        let newest = own().max_by_key(|finding| finding.at)?;
        let until = newest.at + SignedDuration::from_hours(72);
        let is_cleared = newest.is_negative && newest.at >= isolation_end && self.app.ctx.now() < until;
        (is_cleared && !self.outside.contains(&person)).then_some(until)
    }

    pub async fn check_notices(&self) {
        let repeated = "SELECT notice FROM mail GROUP BY recipient, notice HAVING count(*) > 1";
        let mut repeated = self.app.database.column::<String>(repeated).await;
        // Someone who is invited again can miss the same day twice.
        let missed_again = |date| format!(r#"{{"missed":{{"date":"{date}"}}}}"#);
        repeated.retain(|notice| self.reopened.iter().all(|date| *notice != missed_again(date)));
        // The evenings add days to a week, one mail at a time.
        repeated.retain(|notice| !(self.has_rules && notice.contains(r#""plan":null"#)));
        assert_eq!(repeated, Vec::<String>::new());
    }
}

fn pools(day: &Day) -> impl Iterator<Item = &Test> {
    day.tests.iter().filter(|test| test.parent.is_none())
}
