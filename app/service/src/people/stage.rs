//! How far someone has come.

use serde::Serialize;

use super::schema::person;
use crate::context::ReadTx;
use crate::documents::consent_version;
use crate::{Actor, Error, Refusal, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    NeedsConsent,
    NeedsSurvey,
    NeedsTokens,
    Ready,
    Declined,
    Deactivated,
    Withdrawn,
}

impl Stage {
    pub const ALL: [Self; 7] = [
        Self::NeedsConsent,
        Self::NeedsSurvey,
        Self::NeedsTokens,
        Self::Ready,
        Self::Declined,
        Self::Deactivated,
        Self::Withdrawn,
    ];

    pub fn code(self) -> String {
        crate::code_of(self)
    }

    pub fn is_behind(self) -> bool {
        self < Self::Ready
    }

    /// Tokens are optional: without them, all days count the same.
    pub fn can_be_invited(self) -> bool {
        matches!(self, Self::NeedsTokens | Self::Ready)
    }
}

impl person::Model {
    pub(crate) fn stage(&self, consent_version: i64) -> Stage {
        match self {
            Self { identity: None, .. } => Stage::Withdrawn,
            Self { active: false, .. } => Stage::Deactivated,
            Self { declined: true, .. } => Stage::Declined,
            _ if self.consented_to != Some(consent_version) => Stage::NeedsConsent,
            Self { survey_done: false, .. } => Stage::NeedsSurvey,
            Self { tokens_placed: false, .. } => Stage::NeedsTokens,
            _ => Stage::Ready,
        }
    }

    /// They have enrolled and not left, though a new consent form may wait for their answer.
    pub(crate) fn takes_part(&self) -> bool {
        self.consented_to.is_some_and(|version| self.stage(version).can_be_invited())
    }

    pub(crate) async fn checklist(&self, tx: &ReadTx) -> Result<Checklist> {
        Ok(Checklist {
            stage: self.stage(consent_version(tx).await?),
            ever_consented: self.consented_to.is_some(),
            survey_done: self.survey_done,
            tokens_placed: self.tokens_placed,
        })
    }

    /// Until it is, the address may be someone else's, who must learn nothing of this person.
    pub(crate) fn address_is_confirmed(&self) -> bool {
        self.address_changed_by.is_none()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Checklist {
    pub stage: Stage,
    pub ever_consented: bool,
    pub survey_done: bool,
    pub tokens_placed: bool,
}

/// The actor's own row, unless they withdrew while this request waited for its turn.
pub(crate) async fn participant(tx: &ReadTx, actor: &Actor) -> Result<person::Model> {
    let person = tx.get(person::by_id(actor.own_id()?)).await?;
    if person.identity.is_some() { Ok(person) } else { Err(Error::NotSignedIn) }
}

/// As [`participant`], for what may be collected only with consent.
pub(crate) async fn consenting(tx: &ReadTx, actor: &Actor) -> Result<person::Model> {
    let person = participant(tx, actor).await?;
    if person.consented_to.is_some() && !person.declined {
        Ok(person)
    } else {
        Err(Refusal::NoConsent.into())
    }
}
