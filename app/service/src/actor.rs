//! The roles, and what each may do.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::{ApiTokenId, Error, PersonId, Result, StaffId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Coordinator,
    Lab,
    Gate,
    Researcher,
    Admin,
    Participant,
}

pub type Roles = BTreeSet<Role>;

impl Role {
    /// The roles that an admin grants. One becomes a participant by being on the roster.
    pub const STAFF: [Self; 5] = [Self::Coordinator, Self::Lab, Self::Gate, Self::Researcher, Self::Admin];

    pub fn code(self) -> &'static str {
        ["coordinator", "lab", "gate", "researcher", "admin", "participant"][self as usize]
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::STAFF.into_iter().chain([Self::Participant]).find(|role| role.code() == code)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Permission {
    KeepRoster,
    ConfirmAddresses,
    /// Counts only, without names.
    SeeProgress,
    SetRisk,
    FollowMail,
    Plan,
    SeeSchedule,
    RunLab,
    ReopenIntake,
    VouchForClock,
    Admit,
    Research,
    Administer,
}

impl Permission {
    fn holders(self) -> &'static [Role] {
        match self {
            Self::KeepRoster | Self::SetRisk | Self::FollowMail | Self::Plan => &[Role::Coordinator],
            Self::ConfirmAddresses => &[Role::Coordinator, Role::Admin],
            Self::SeeProgress => &[Role::Coordinator, Role::Researcher],
            Self::SeeSchedule | Self::ReopenIntake => &[Role::Coordinator, Role::Lab],
            Self::VouchForClock => &[Role::Coordinator, Role::Lab, Role::Admin],
            Self::RunLab => &[Role::Lab],
            Self::Admit => &[Role::Gate],
            Self::Research => &[Role::Researcher],
            Self::Administer => &[Role::Admin],
        }
    }
}

/// Who did something, as the records name them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Agent {
    Stranger,
    /// The service, in one of its automatic steps.
    System,
    Person(PersonId),
    Staff(StaffId),
    Token(ApiTokenId),
}

impl Agent {
    pub(crate) fn kind_and_id(self) -> (&'static str, Option<i64>) {
        match self {
            Self::Stranger => ("stranger", None),
            Self::System => ("system", None),
            Self::Person(id) => ("person", Some(id.0)),
            Self::Staff(id) => ("staff", Some(id.0)),
            Self::Token(id) => ("token", Some(id.0)),
        }
    }
}

/// Only a session, an API token or the service itself makes one with any roles.
#[derive(Clone, Debug)]
pub struct Actor {
    pub(crate) agent: Agent,
    pub(crate) person: Option<PersonId>,
    pub(crate) roles: Roles,
}

impl Actor {
    pub fn stranger() -> Self {
        Self { agent: Agent::Stranger, person: None, roles: Roles::new() }
    }

    pub(crate) fn system() -> Self {
        Self { agent: Agent::System, person: None, roles: Role::STAFF.into() }
    }

    pub(crate) fn participant(person: PersonId) -> Self {
        Self { agent: Agent::Person(person), person: Some(person), roles: [Role::Participant].into() }
    }

    pub fn roles(&self) -> &Roles {
        &self.roles
    }

    pub fn is_signed_in(&self) -> bool {
        self.agent != Agent::Stranger
    }

    pub fn may(&self, permission: Permission) -> bool {
        permission.holders().iter().any(|role| self.roles.contains(role))
    }

    pub fn require(&self, permission: Permission) -> Result {
        if self.may(permission) { Ok(()) } else { Err(self.refusal()) }
    }

    /// The participant who is acting. Their use cases take no id, so they can reach nobody else.
    pub fn own_id(&self) -> Result<PersonId> {
        self.person.ok_or_else(|| self.refusal())
    }

    /// The member of staff who is acting, whatever their roles.
    pub fn staff_id(&self) -> Result<StaffId> {
        if let Agent::Staff(id) = self.agent { Ok(id) } else { Err(self.refusal()) }
    }

    pub(crate) fn refusal(&self) -> Error {
        if self.is_signed_in() { Error::Forbidden } else { Error::NotSignedIn }
    }
}
