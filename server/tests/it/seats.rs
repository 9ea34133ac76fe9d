//! Full pools: more invitees than seats, freed seats, other days, and pauses.

use jiff::civil::{Date, date};
use protocol::{Day, days_after};
use service::access::{reports, status};
use service::schedule::own_day;
use service::schedule::waits::{self, Turn, Wait};
use service::{Refusal, Result};

use crate::support::{App, MONDAY, Participant, WEEK, refusal};

const WEDNESDAY: Date = date(2027, 1, 13);

impl App {
    async fn days_of(&self, person: &Participant) -> Vec<Date> {
        status::own(&self.ctx, &person.actor).await.unwrap().invitations
    }

    async fn invited_on<'a>(&self, people: &'a [Participant], date: Date) -> Vec<&'a Participant> {
        let mut invited = Vec::new();
        for person in people {
            invited.extend(self.days_of(person).await.contains(&date).then_some(person));
        }
        invited
    }

    async fn change_day(&self, person: &Participant, from: Date, to: Date) -> Result {
        own_day::change(&self.ctx, &person.actor, from, to).await
    }
}

/// Half are expected to come, to pools of three on Monday.
async fn overbooked(tests: u32, size: usize) -> (App, Vec<Participant>) {
    let app = App::with_rules(&[Day::Mon], tests, 3).await;
    app.set(|settings| settings.rules.attendance = 0.5).await;
    let people = app.crowd(size).await;
    app.publish(WEEK).await;
    app.mail().await;
    (app, people)
}

#[tokio::test]
async fn more_are_invited_than_there_are_seats_and_all_who_come_get_one() {
    let (app, people) = overbooked(3, 20).await;
    let invited = app.invited_on(&people, MONDAY).await;
    assert!(invited.len() > 9, "{}", invited.len());
    app.at("2027-01-11 09:40").await;
    for person in &invited[..9] {
        app.check_in(person).await.unwrap();
    }
    app.at("2027-01-11 12:00").await;
    assert_eq!(app.tests().await.len(), 3);
    for late in &invited[9..] {
        app.check_in(late).await.unwrap();
    }
    assert_eq!(app.tests().await.len(), invited.len().div_ceil(3));
}

#[tokio::test]
async fn a_walk_in_gets_a_seat_that_is_unlikely_to_be_claimed() {
    let (app, people) = overbooked(3, 20).await;
    let invited = app.invited_on(&people, MONDAY).await;
    let stranger = people.iter().find(|person| invited.iter().all(|other| other.id != person.id)).unwrap();
    app.at("2027-01-11 08:00").await;
    for person in &invited[..7] {
        app.check_in(person).await.unwrap();
    }
    assert_eq!(refusal(app.check_in(stranger).await), Refusal::NoPlace);
    app.at("2027-01-11 11:50").await;
    assert!(app.check_in(stranger).await.unwrap().is_walk_in);
}

#[tokio::test]
async fn a_declined_seat_goes_to_the_next_person_while_there_is_notice() {
    let (app, people) = overbooked(2, 14).await;
    let invited = app.invited_on(&people, MONDAY).await;
    own_day::decline(&app.ctx, &invited[0].actor, MONDAY).await.unwrap();
    assert_eq!(app.invited_on(&people, MONDAY).await.len(), invited.len());
    let mails = app.mail().await;
    assert_eq!(
        Vec::from_iter(mails.iter().map(|mail| &*mail.content.subject)),
        ["Your invitation to a test"]
    );
    assert!(invited.iter().all(|person| person.name != mails[0].name));

    app.at("2027-01-10 20:01").await;
    let before = app.invited_on(&people, MONDAY).await.len();
    own_day::decline(&app.ctx, &invited[1].actor, MONDAY).await.unwrap();
    assert_eq!(app.invited_on(&people, MONDAY).await.len(), before - 1);
    app.change_day(invited[1], MONDAY, MONDAY).await.unwrap();
    assert_eq!(app.days_of(invited[1]).await, [MONDAY]);
    // That seat was free, and this one has been given away.
    app.at("2027-01-11 09:00").await;
    assert_eq!(refusal(app.change_day(invited[0], MONDAY, MONDAY).await), Refusal::DayNotOffered);
}

#[tokio::test]
async fn an_invitation_moves_to_another_day_and_back_and_stays_one() {
    let app = App::with_rules(&[Day::Mon, Day::Tue, Day::Wed], 1, 3).await;
    let person = &app.enrolled("Pia").await;
    app.publish(WEEK).await;
    assert_eq!(app.days_of(person).await, [MONDAY]);
    let offered = own_day::choices(&app.ctx, &person.actor, MONDAY).await.unwrap().dates;
    assert_eq!(offered, [days_after(MONDAY, 1), WEDNESDAY]);

    for _ in 0..2 {
        app.change_day(person, MONDAY, WEDNESDAY).await.unwrap();
        assert_eq!(app.days_of(person).await, [WEDNESDAY]);
    }
    assert_eq!(refusal(app.change_day(person, MONDAY, MONDAY).await), Refusal::DayNotOffered);
    own_day::decline(&app.ctx, &person.actor, WEDNESDAY).await.unwrap();
    assert!(app.browser(&person.session).get("/me").await.text.contains("Choose another day"));
    app.change_day(person, WEDNESDAY, MONDAY).await.unwrap();
    assert_eq!(app.days_of(person).await, [MONDAY]);
}

#[tokio::test]
async fn an_invitation_comes_back_when_its_cause_for_cancelling_is_taken_back() {
    let (app, people) = overbooked(3, 2).await;
    let (person, today) = (&people[0], date(2027, 1, 7));
    reports::report_positive(&app.ctx, &person.actor, today).await.unwrap();
    assert_eq!((app.days_of(person).await, app.mailed().await), (vec![], vec![person.name.clone()]));
    reports::retract(&app.ctx, &app.staff, person.id, today).await.unwrap();
    assert_eq!((app.days_of(person).await, app.mailed().await), (vec![MONDAY], vec![person.name.clone()]));
}

#[tokio::test]
async fn three_misses_in_a_row_pause_someone_until_they_ask() {
    let app = App::with_rules(&[Day::Mon], 3, 3).await;
    app.set(|settings| settings.auto_publish = true).await;
    let person = &app.enrolled("Pia").await;
    let mut subjects = Vec::new();
    for (saturday, monday) in [("09", "11"), ("16", "18"), ("23", "25")] {
        app.at(&format!("2027-01-{saturday} 12:00")).await;
        app.mail().await;
        app.at(&format!("2027-01-{monday} 12:00")).await;
        subjects.extend(app.mail().await.into_iter().map(|mail| mail.content.subject));
    }
    assert_eq!(
        subjects,
        ["We did not get your sample", "We did not get your sample", "Your invitations are paused"]
    );
    assert_eq!(waits::own(&app.ctx, &person.actor).await.unwrap(), Wait::Paused);

    let other = app.enrolled("Oto").await;
    app.at("2027-01-30 12:00").await;
    assert_eq!([app.days_of(person).await.len(), app.days_of(&other).await.len()], [0, 1]);
    assert_eq!(waits::of_person(&app.ctx, &app.staff, person.id).await.unwrap().weeks[0].1, Turn::Paused);
    app.browser(&person.session).post("/me/resume", &[]).await;
    assert_eq!(waits::own(&app.ctx, &person.actor).await.unwrap(), Wait::Until(date(2027, 2, 21)));
    app.at("2027-01-31 18:00").await;
    assert_eq!(app.days_of(person).await, [date(2027, 2, 1)]);
}
