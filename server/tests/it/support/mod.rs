//! A running programme, and the short way to each state that a test starts from.

mod database;
pub mod forms;
pub mod http;
mod lab;
pub mod smtp;

use std::collections::BTreeSet;
use std::sync::Mutex;

use jiff::Timestamp;
use jiff::civil::{Date, date};
use protocol::{Answers, Day, Language, Rules, Settings, WeekLimits};
use service::accounts::staff::{self, NewMember};
use service::accounts::{Session, api_tokens, participants, passwords};
use service::documents::{self, Kind};
use service::enrolment::consent::{self, Answer};
use service::enrolment::survey::{self, Then};
use service::mail::{Kept, Transport};
use service::people::{self, Details};
use service::programme::{settings, texts};
use service::{
    Actor, Clock, Config, Context, Error, Key, MailId, PersonId, Refusal, Role, automatic, roster, schedule,
};

pub use database::Database;

pub const PASSWORD: &str = "plum harbour kettle";
pub const ORIGIN: &str = "https://testing.example.edu";
/// The clock starts on the Thursday before this Sunday.
pub const WEEK: Date = date(2027, 1, 10);
pub const MONDAY: Date = date(2027, 1, 11);

pub struct App {
    pub ctx: Context,
    pub database: Database,
    /// Holds every staff role.
    pub staff: Actor,
    mails_read: Mutex<BTreeSet<MailId>>,
}

#[derive(Clone)]
pub struct Participant {
    pub id: PersonId,
    pub name: String,
    pub email: String,
    pub actor: Actor,
    pub session: String,
}

pub fn instant(text: &str) -> Timestamp {
    format!("{}:00Z", text.replace(' ', "T")).parse().unwrap()
}

#[track_caller]
pub fn refusal<T>(outcome: service::Result<T>) -> Refusal {
    match outcome {
        Err(Error::Refused(refusal)) => refusal,
        Err(other) => panic!("failed otherwise: {other}"),
        Ok(_) => panic!("it was not refused"),
    }
}

pub fn details(name: &str) -> Details {
    let email = format!("{}@example.org", tables::fold(name).replace(' ', "."));
    Details { name: name.into(), email, ..Details::default() }
}

pub fn list(content: &str) -> roster::import::List {
    roster::import::List { name: "list.csv".into(), content: content.to_owned().into() }
}

/// The last part of the first link in the mail.
pub fn token_in(mail: &Kept) -> String {
    let link = mail.content.text.lines().find(|line| line.starts_with(ORIGIN)).unwrap();
    link.rsplit('/').next().unwrap().into()
}

/// The files of released formats are sealed with it.
pub fn key() -> Key {
    Key::from_text(&"A".repeat(43)).unwrap()
}

pub fn config(database: &Database, transport: Transport) -> Config {
    let (clock, public_url) = (Clock::stopped_at(instant("2027-01-07 13:00")), ORIGIN.parse().unwrap());
    Config { database_url: database.url.clone(), key: key(), clock, public_url, transport }
}

impl App {
    /// By the paper's rules, as after an upgrade. [`Self::with_rules`] has the others.
    pub async fn start() -> Self {
        Self::sending_by(Transport::memory()).await
    }

    pub async fn sending_by(transport: Transport) -> Self {
        let database = Database::new().await;
        let ctx = service::start(config(&database, transport)).await.unwrap();
        let link = staff::first_admin_link(&ctx).await.unwrap().unwrap();
        let admin = NewMember {
            name: "Ada Admin".into(),
            email: "ada@example.org".into(),
            language: Language::ENGLISH,
        };
        let admin =
            staff::create_first_admin(&ctx, link.rsplit('/').next().unwrap(), admin, PASSWORD).await.unwrap();
        let secret = api_tokens::create(&ctx, &admin.actor, "tests", Role::STAFF.into()).await.unwrap();
        let staff = api_tokens::resolve(&ctx, &secret).await.unwrap();
        let app = Self { ctx, database, staff, mails_read: Mutex::default() };
        app.set(|settings| settings.rules = Rules::default()).await;
        app
    }

    /// With the rules of a new installation, and these lab days and limits.
    pub async fn with_rules(lab_days: &[Day], tests: u32, pool_size: u32) -> Self {
        let app = Self::start().await;
        app.set(|settings| {
            settings.rules = settings.rules.switched_on();
            settings.lab_days = lab_days.iter().copied().collect();
            settings.limits = WeekLimits { tests, pool_size, daily_min: 0, daily_max: 10 };
        })
        .await;
        app
    }

    /// Monday is the only lab day, with this many tests and pools of three.
    pub async fn on_mondays(tests: u32) -> Self {
        let app = Self::start().await;
        app.set(|settings| {
            settings.lab_days = [Day::Mon].into();
            settings.limits = WeekLimits { tests, pool_size: 3, daily_min: 0, daily_max: 10 };
        })
        .await;
        app
    }

    pub async fn set(&self, change: impl FnOnce(&mut Settings)) {
        let mut wanted = settings::get(&self.ctx).await.unwrap();
        let based_on = settings::fingerprint(&self.ctx, &wanted);
        change(&mut wanted);
        settings::update(&self.ctx, &self.staff, &based_on, wanted).await.unwrap();
    }

    /// Moves the clock, such as to `2027-01-11 09:40` UTC, and lets the automatic steps run.
    pub async fn at(&self, time: &str) {
        self.ctx.clock.set(instant(time));
        automatic::run_due(&self.ctx).await.unwrap();
    }

    /// What has gone out since the last call.
    pub async fn mail(&self) -> Vec<Kept> {
        service::mail::deliver_due(&self.ctx, pages::letters::compose).await.unwrap();
        let mut kept = self.ctx.transport.kept();
        let mut read = self.mails_read.lock().unwrap();
        kept.retain(|mail| read.insert(mail.id));
        kept
    }

    /// The token of the link to this path, in one of those mails.
    pub async fn mailed_token(&self, path: &str) -> String {
        token_in(self.mail().await.iter().rfind(|mail| mail.content.text.contains(path)).unwrap())
    }

    /// The names that those mails went to, sorted.
    pub async fn mailed(&self) -> Vec<String> {
        let mut names: Vec<_> = self.mail().await.into_iter().map(|mail| mail.name).collect();
        names.sort();
        names
    }

    pub async fn member(&self, name: &str, roles: &[Role]) -> Session {
        let new = NewMember { name: name.into(), email: details(name).email, language: Language::ENGLISH };
        staff::invite(&self.ctx, &self.staff, new, roles.iter().copied().collect()).await.unwrap();
        passwords::set_by_link(&self.ctx, &self.mailed_token("/staff/password/").await, PASSWORD, "")
            .await
            .unwrap()
    }

    /// On the roster and signed in, and no further.
    pub async fn newcomer(&self, name: &str) -> Participant {
        let details = details(name);
        let id = roster::add(&self.ctx, &self.staff, &details, false).await.unwrap();
        let token = self.mailed_token("/sign-in/link/").await;
        let Session { token, actor, .. } = participants::sign_in_by_link(&self.ctx, &token).await.unwrap();
        Participant { id, name: name.into(), email: details.email, actor, session: token }
    }

    pub async fn consent(&self, person: &Participant) {
        let asked = consent::ask(&self.ctx, &person.actor).await.unwrap();
        let yes = Answer::Yes((0..asked.form.statements.len()).collect());
        consent::answer(&self.ctx, &person.actor, asked.version, Language::ENGLISH, yes).await.unwrap();
    }

    pub async fn enrolled_with(&self, name: &str, answers: &[(&str, &str)]) -> Participant {
        let person = self.newcomer(name).await;
        self.consent(&person).await;
        let answers: Answers = answers.iter().map(|&(key, answer)| (key.into(), answer.into())).collect();
        let mut page = 0;
        while !survey::save(&self.ctx, &person.actor, (trial::Wave::Baseline, 1, page), &answers, Then::GoOn)
            .await
            .unwrap()
        {
            page += 1;
        }
        person
    }

    pub async fn enrolled(&self, name: &str) -> Participant {
        self.enrolled_with(name, &[("dependants", "2")]).await
    }

    /// `Person A`, `Person B` and so on.
    pub async fn crowd(&self, size: usize) -> Vec<Participant> {
        let mut people = Vec::new();
        for letter in ('A'..).take(size) {
            people.push(self.enrolled(&format!("Person {letter}")).await);
        }
        people
    }

    /// Makes everyone consent again.
    pub async fn replace_consent(&self) {
        let current = documents::current(&self.ctx, &self.staff, Kind::Consent).await.unwrap();
        let source = current.source.replace("Why we are asking", "Our aim");
        texts::replace(&self.ctx, &self.staff, Kind::Consent, current.number, &source, words::languages())
            .await
            .unwrap();
    }

    /// As a coordinator does it.
    pub async fn change_address(&self, actor: &Actor, person: PersonId, email: &str) {
        let known = people::get(&self.ctx, actor, person).await.unwrap();
        let moved = Details { email: email.into(), ..known.details };
        roster::update(&self.ctx, actor, person, known.revision, &moved).await.unwrap();
    }

    pub async fn publish(&self, week: Date) {
        let limits = settings::get(&self.ctx).await.unwrap().limits;
        let plan = schedule::draft(&self.ctx, &self.staff, week, limits).await.unwrap();
        schedule::publish(&self.ctx, &self.staff, plan).await.unwrap();
    }
}
