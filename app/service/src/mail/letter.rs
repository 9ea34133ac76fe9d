//! From a notice in the queue to what its mail has to say now.

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Clearance, Language, Outcome, Rejection, Settings};
use sea_orm::{ColumnTrait, QueryFilter};

use trial::Arm;

use crate::accounts::LinkPurpose;
use crate::accounts::links::{self, LONG_LIFE, SHORT_LIFE};
use crate::accounts::schema::staff;
use crate::context::{ReadTx, WriteTx};
use crate::db::On;
use crate::documents::consent_version;
use crate::enrolment::survey;
use crate::outbox::{Notice, mail};
use crate::people::Stage;
use crate::people::schema::{Identity, person};
use crate::testing::schema::sample;
use crate::testing::{intakes, samples};
use crate::{MailId, PersonId, Result, Roles, SampleId, StaffId, arms, history, invitations, pauses};

#[derive(Clone, Debug)]
pub struct Letter {
    /// Rises from one mail to the next.
    pub id: MailId,
    pub name: String,
    pub email: String,
    /// The address that it comes from.
    pub sender: String,
    pub language: Language,
    pub settings: Settings,
    /// The address of the participant's home page.
    pub home: String,
    pub written_at: Timestamp,
    pub body: Body,
}

#[derive(Clone, Debug)]
pub enum Body {
    SignIn {
        link: String,
        code: String,
    },
    Welcome {
        link: String,
    },
    EnrolmentReminder {
        link: String,
        stage: Stage,
    },
    /// `link` confirms the change, unless that has been done.
    AddressChanged {
        new_email: String,
        link: Option<String>,
    },
    StaffInvitation {
        link: String,
        roles: Roles,
    },
    PasswordReset {
        link: String,
    },
    /// `code` is the person's check-in code.
    Invitation {
        days: Vec<Date>,
        code: String,
    },
    DayReminder {
        date: Date,
    },
    Cancelled {
        date: Date,
        code: String,
    },
    Missed {
        date: Date,
    },
    Paused,
    /// `code` is the person's check-in code.
    Rescheduled {
        date: Date,
        closes_at: Timestamp,
        code: String,
    },
    Result(News),
    TubeRejected {
        taken_at: Timestamp,
        reason: Rejection,
    },
    NewConsent {
        link: String,
    },
    Arm {
        arm: Arm,
    },
    TrialEnded,
    Endline {
        link: String,
        is_reminder: bool,
    },
}

/// What became of a sample.
#[derive(Clone, Debug)]
pub struct News {
    pub taken_at: Timestamp,
    pub is_correction: bool,
    /// `None` if the settings keep results out of mail, or the address may be someone else's.
    pub finding: Option<(Outcome, Clearance)>,
    /// Why it could not be retested.
    pub rejection: Option<Rejection>,
    /// Their coming days, which are on hold while they wait for a retest.
    pub invitations: Vec<Date>,
}

/// `None` if there is no longer anything to say, or anyone to say it to.
pub(super) async fn write(tx: &WriteTx, mail: &mail::Model) -> Result<Option<Letter>> {
    let notice = &mail.notice.0;
    let written = match notice.is_for_staff() {
        true => to_staff(tx, mail.recipient.into(), notice).await?,
        false => to_person(tx, mail.recipient.into(), notice).await?,
    };
    Ok(written.map(|(Identity { name, email, .. }, language, body)| Letter {
        id: mail.id,
        name,
        email,
        sender: tx.ctx.transport.sender().to_string(),
        language,
        settings: tx.settings.clone(),
        home: tx.ctx.link("/me"),
        written_at: tx.now,
        body,
    }))
}

type Addressed = Option<(Identity, Language, Body)>;

async fn to_staff(tx: &WriteTx, id: StaffId, notice: &Notice) -> Result<Addressed> {
    let member = tx.get(staff::by_id(id)).await?;
    let link = |life| links::issue(tx, LinkPurpose::SetPassword, Some(id.0), life, None);
    let body = match notice {
        _ if member.roles.0.is_empty() => return Ok(None),
        Notice::PasswordReset => Body::PasswordReset { link: link(SHORT_LIFE).await? },
        _ if member.password_hash.is_some() => return Ok(None),
        _ => Body::StaffInvitation { link: link(LONG_LIFE).await?, roles: member.roles.0.clone() },
    };
    Ok(Some((member.identity.open(tx.key(), id)?, member.language.0, body)))
}

async fn to_person(tx: &WriteTx, id: PersonId, notice: &Notice) -> Result<Addressed> {
    let person = tx.get(person::by_id(id)).await?;
    let Some(identity) = person.identity(tx)? else { return Ok(None) };
    let body = body_for(tx, &person, &identity, notice).await?;
    let identity = match notice {
        Notice::AddressChanged => identity.previous_email.clone().map(|email| Identity { email, ..identity }),
        _ => Some(identity),
    };
    Ok(identity.zip(body).map(|(identity, body)| (identity, person.language.0, body)))
}

async fn body_for(
    tx: &WriteTx,
    person: &person::Model,
    identity: &Identity,
    notice: &Notice,
) -> Result<Option<Body>> {
    let link = async |life, code: Option<String>| {
        links::issue(tx, LinkPurpose::SignIn, Some(person.id.0), life, code.as_deref()).await
    };
    let stage = person.stage(consent_version(tx).await?);
    Ok(match notice {
        Notice::SignIn => {
            let code = links::new_code();
            Some(Body::SignIn { link: link(SHORT_LIFE, Some(code.clone())).await?, code })
        }
        // It was changed back.
        Notice::AddressChanged if identity.previous_email.as_ref() == Some(&identity.email) => None,
        Notice::AddressChanged => {
            let confirming =
                links::issue(tx, LinkPurpose::ConfirmAddress, Some(person.id.0), LONG_LIFE, None);
            let link = if person.address_is_confirmed() { None } else { Some(confirming.await?) };
            Some(Body::AddressChanged { new_email: identity.email.clone(), link })
        }
        Notice::Welcome | Notice::EnrolmentReminder if !stage.is_behind() => None,
        Notice::Welcome => Some(Body::Welcome { link: link(LONG_LIFE, None).await? }),
        Notice::EnrolmentReminder => {
            Some(Body::EnrolmentReminder { link: link(LONG_LIFE, None).await?, stage })
        }
        Notice::NewConsent { .. } if stage != Stage::NeedsConsent => None,
        Notice::NewConsent { .. } => Some(Body::NewConsent { link: link(LONG_LIFE, None).await? }),
        Notice::StaffInvitation | Notice::PasswordReset => None,
        // What became of a sample that they gave still reaches someone who has since said no.
        Notice::Result { sample, .. } => Some(result(tx, person, *sample, false).await?),
        Notice::Correction { sample, .. } => Some(result(tx, person, *sample, true).await?),
        // A tube that was rejected at its retest leaves its giver with the pool's result.
        Notice::TubeRejected { sample } => Some(result(tx, person, *sample, false).await?),
        &Notice::Endline { is_reminder } => match survey::endline_is_due(tx, person).await? {
            true => Some(Body::Endline { link: link(LONG_LIFE, None).await?, is_reminder }),
            false => None,
        },
        _ if person.declined => None,
        &Notice::Cancelled { date, .. } => {
            let is_invited_again = invitations::coming_days(tx, person.id).await?.contains(&date);
            let is_news = tx.now < tx.calendar().intake_closes(date) && !is_invited_again;
            is_news.then(|| Body::Cancelled { date, code: person.code.clone() })
        }
        _ if !person.active => None,
        Notice::Arm => {
            arms::of(tx, person.id).await?.filter(|_| tx.settings.trial).map(|arm| Body::Arm { arm })
        }
        Notice::Paused => pauses::is_paused(tx, person.id).await?.then_some(Body::Paused),
        Notice::TrialEnded => (!tx.settings.trial).then_some(Body::TrialEnded),
        Notice::Invitation { week, .. } => {
            let mut days = days_to_come(tx, person).await?;
            days.retain(|&date| tx.calendar().week_of(date) == *week);
            (!days.is_empty()).then(|| Body::Invitation { days, code: person.code.clone() })
        }
        &Notice::DayReminder { date } => {
            days_to_come(tx, person).await?.contains(&date).then_some(Body::DayReminder { date })
        }
        &Notice::Rescheduled { date, .. } => {
            let is_coming = days_to_come(tx, person).await?.contains(&date);
            let intake = intakes::on(tx, date).await?.filter(|_| is_coming);
            intake.map(|intake| Body::Rescheduled {
                date,
                closes_at: intake.closes_at.0,
                code: person.code.clone(),
            })
        }
        &Notice::Missed { date } => {
            let own = sample::with(sample::Column::Person.eq(person.id));
            let came_late = tx.count(own.filter(sample::Column::Date.eq(On(date)))).await? > 0;
            let is_open_again = invitations::coming_days(tx, person.id).await?.contains(&date);
            (!came_late && !is_open_again).then_some(Body::Missed { date })
        }
    })
}

/// None while they wait for a retest. The mail with its result then names them.
async fn days_to_come(tx: &ReadTx, person: &person::Model) -> Result<Vec<Date>> {
    match invitations::are_on_hold(tx, person.id).await? {
        true => Ok(Vec::new()),
        false => invitations::coming_days(tx, person.id).await,
    }
}

async fn result(tx: &ReadTx, person: &person::Model, id: SampleId, is_correction: bool) -> Result<Body> {
    let sample = tx.get(sample::by_id(id)).await?;
    let result = samples::result_of(tx, sample.clone()).await?;
    let (taken_at, rejection) = (sample.taken_at.0, sample.state.0.rejection());
    let may_tell = person.address_is_confirmed();
    if let (Some(reason), Outcome::Pending, true) = (rejection, result.outcome(), may_tell) {
        return Ok(Body::TubeRejected { taken_at, reason });
    }
    let finding = (result.outcome(), history::clearance_of(tx, person).await?);
    Ok(Body::Result(News {
        taken_at,
        is_correction: is_correction && may_tell,
        finding: (may_tell && tx.settings.results_in_mail).then_some(finding),
        rejection,
        invitations: invitations::coming_days(tx, person.id).await?,
    }))
}
