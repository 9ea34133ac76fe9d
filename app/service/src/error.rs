//! Errors in tiers: the user's input, a refusal, and ours.

use protocol::{
    AnswerFault, AssayFault, DocumentFault, DyeFault, LabRefusal, PlatePlanFault, RiskFault, SettingFault,
    TokenFault,
};

use crate::limits::{LONGEST_AGO_DAYS, MIN_PASSWORD_CHARS};

pub type Result<T = (), E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("sign in first")]
    NotSignedIn,
    #[error("your role does not allow this")]
    Forbidden,
    #[error("there is no such thing")]
    NotFound,
    /// By the name of the field.
    #[error("{}", .0.iter().map(|(field, fault)| format!("{field}: {fault}")).collect::<Vec<_>>().join("; "))]
    Invalid(Vec<(String, FieldFault)>),
    #[error("{0}")]
    File(#[from] tables::Faults),
    #[error("{0}")]
    Refused(#[from] Refusal),
    /// For the log. It never holds personal data.
    #[error("{0}")]
    Internal(#[source] Source),
}

type Source = Box<dyn std::error::Error + Send + Sync>;

#[derive(Debug, thiserror::Error)]
#[error("database: {0}")]
struct DatabaseError(#[source] sea_orm::DbErr);

#[derive(Debug, thiserror::Error)]
pub enum StartError {
    #[error("this key is not the one that the database was sealed with")]
    WrongKey,
    #[error("the database was written by a newer Poolwise, and has been left as it is")]
    NewerDatabase,
    #[error("cannot open the database: {0}{advice}", advice = advice_on(.0))]
    Database(#[from] sea_orm::DbErr),
    #[error(transparent)]
    Setup(#[from] Error),
}

fn advice_on(error: &sea_orm::DbErr) -> &'static str {
    let error = error.to_string();
    if error.contains("CaUsedAsEndEntity") {
        ". The server's certificate is self-signed and marked as an authority's. Make it anew with \
         basicConstraints=CA:FALSE, or use sslmode=require, which encrypts and checks no certificate"
    } else if error.contains("invalid peer certificate") {
        ". The certificate must list the URL's host as a subjectAltName. If it is self-signed or from your own \
         authority, add &sslrootcert=FILE to the URL"
    } else {
        ""
    }
}

impl Error {
    pub fn invalid(field: &str, fault: impl Into<FieldFault>) -> Self {
        Self::Invalid(vec![(field.to_owned(), fault.into())])
    }

    pub fn internal(source: impl Into<Source>) -> Self {
        Self::Internal(source.into())
    }

    /// Fails with all of the faults, if there are any.
    pub(crate) fn unless_empty<N: Into<String>, F: Into<FieldFault>>(faults: Vec<(N, F)>) -> Result {
        let faults: Vec<_> = faults.into_iter().map(|(name, fault)| (name.into(), fault.into())).collect();
        if faults.is_empty() { Ok(()) } else { Err(Self::Invalid(faults)) }
    }
}

impl From<sea_orm::DbErr> for Error {
    fn from(error: sea_orm::DbErr) -> Self {
        Self::internal(DatabaseError(error))
    }
}

impl From<LabRefusal> for Error {
    fn from(refusal: LabRefusal) -> Self {
        Self::Refused(match refusal {
            LabRefusal::AlreadyReleased => Refusal::AlreadyReleased,
            LabRefusal::NotReleased => Refusal::NotReleased,
            LabRefusal::NeedsSecondPerson => Refusal::NeedsSecondPerson,
            LabRefusal::WarningAwaitsRelease => Refusal::RetestAwaitsRelease,
            // No page offers these steps, so the user's page is older than the test's state.
            LabRefusal::Cancelled
            | LabRefusal::NotCancelled
            | LabRefusal::NothingEntered
            | LabRefusal::AlreadyRejected => Refusal::Stale,
        })
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FieldFault {
    #[error("it is required")]
    Required,
    #[error("it is longer than {max} characters")]
    TooLong { max: usize },
    #[error("it is not an email address")]
    NotAnEmail,
    #[error("it is not a number")]
    NotANumber,
    #[error("it is not a whole number, 0 or more")]
    NotAWholeNumber,
    #[error("it is not one of the possible values")]
    NotAnOption,
    #[error("someone else already has it")]
    Taken,
    #[error("it belongs to someone who withdrew")]
    Withdrew,
    #[error("it needs at least {MIN_PASSWORD_CHARS} characters, and must not be easy to guess")]
    WeakPassword,
    #[error("that tube's code has been used before")]
    TubeUsed,
    #[error("it is not a tube's code, which has up to 40 letters, digits, - _ . or /")]
    NotATube,
    #[error("that is a person's name, id or code, and not a tube's code")]
    NamesAPerson,
    #[error("that is the code of a pool or a control, and not of a tube")]
    NamesAPool,
    #[error("a Cq is a number above 0 and up to 100")]
    NotACq,
    #[error("it must be a day of the last {LONGEST_AGO_DAYS}")]
    NotRecent,
    #[error("it is not the programme's name")]
    NotTheName,
    #[error(transparent)]
    Assay(#[from] AssayFault),
    #[error(transparent)]
    Dyes(#[from] DyeFault),
    #[error(transparent)]
    PlatePlan(#[from] PlatePlanFault),
    #[error(transparent)]
    Setup(#[from] tables::SetupFault),
    #[error("it is not a list of wells, such as A1, H12")]
    NotWells,
    #[error("there are more than {max} files")]
    TooManyFiles { max: usize },
    #[error("it must be {0}")]
    Answer(#[from] AnswerFault),
    #[error(transparent)]
    Setting(#[from] SettingFault),
    #[error(transparent)]
    Risk(#[from] RiskFault),
    #[error(transparent)]
    Tokens(#[from] TokenFault),
    #[error(transparent)]
    Document(#[from] DocumentFault),
}

/// The request is well formed, but the state of things does not allow it.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, thiserror::Error)]
#[serde(rename_all = "snake_case")]
pub enum Refusal {
    #[error("this link has been used or has run out")]
    LinkSpent,
    #[error("that code is wrong or has run out")]
    WrongCode,
    #[error("that code from the authenticator app is wrong or has been used")]
    WrongSecondFactor,
    #[error("the address, the password or the code is wrong")]
    WrongPassword,
    #[error("too many tries; wait a while")]
    TooManyTries,
    #[error("the server is busy with other large requests; try again in a minute")]
    Busy,
    #[error("the programme needs at least one admin")]
    LastAdmin,
    #[error("someone changed this in the meantime")]
    Stale,
    #[error("someone other than who changed an address must confirm it")]
    OwnAddressChange,
    #[error("consent comes first")]
    NoConsent,
    #[error("the survey has already been submitted")]
    AlreadySubmitted,
    #[error("that week is frozen")]
    Frozen,
    #[error("this person gets no mail")]
    NoMail,
    #[error("the week's start and lab days cannot change while a published week has days to come")]
    WeekUnderWay,
    #[error("that would close an intake that is still open")]
    WouldCloseIntake,
    #[error("only this week and the next can be planned")]
    TooEarly,
    #[error("that week has no lab day left to plan")]
    NoDayLeft,
    #[error("with fewer than five people, the figures would point to someone")]
    TooFewToHide,
    #[error("nothing was published for that day")]
    NoIntake,
    #[error("this person has not finished enrolling, or has left")]
    NotEnrolled,
    #[error("this person is isolating")]
    Isolating,
    #[error("this person is waiting for a retest")]
    AwaitingRetest,
    #[error("this person is already cleared for the days that this test would cover")]
    AlreadyCleared,
    #[error("this person is away this week")]
    Away,
    #[error("this person was tested yesterday or is invited tomorrow")]
    TooSoon,
    #[error("this person has already handed in a tube today")]
    AlreadyCheckedIn,
    #[error("every place today is taken or held for an invitee")]
    NoPlace,
    #[error("intake has closed, and no pool that is still to be run has a spare place")]
    TooLate,
    #[error("intake has closed, and this person needs a test of their own")]
    NeedsOwnTest,
    #[error("the tube's pool has already been run")]
    AlreadyRun,
    #[error("that result has been released, so it takes a correction")]
    AlreadyReleased,
    #[error("only a released result can be corrected")]
    NotReleased,
    #[error("someone other than who entered a result must release it")]
    NeedsSecondPerson,
    #[error("a pool's retests are released together")]
    RetestsIncomplete,
    #[error("this would discard a retest that is not negative; release it or take it back first")]
    RetestAwaitsRelease,
    #[error("the pool was positive and all its retests are negative; confirm that first")]
    AllRetestsNegative,
    #[error("a negative has a viral Cq below the cutoff; give a reason to release it")]
    NegativeWithVirus,
    #[error("a confirmed run cannot be discarded")]
    AlreadyConfirmed,
    #[error("columns can be chosen only in files of up to 5 MB")]
    TooLargeToChoose,
    #[error("that day is over")]
    DayIsOver,
    #[error("nobody in this draft can still be invited; make a new one")]
    DraftOutdated,
    #[error("no sample name in the file matches a pool")]
    NothingMatches,
    #[error("that day has no seat for this person")]
    DayNotOffered,
    #[error("this person is not in the trial's arm that is tested")]
    NotInTestedArm,
    #[error("no trial is under way")]
    NoTrial,
    #[error("a trial cannot be switched off once people have their arms")]
    TrialUnderWay,
    #[error("the first draw needs at least two groups")]
    TooFewGroups,
    #[error("nobody is waiting for an arm")]
    NobodyWaiting,
    #[error("the endline has been opened, so nobody else can be randomised")]
    EndlineBegun,
    #[error("the endline is not open")]
    EndlineNotOpen,
    #[error("the results open once the endline has closed")]
    EndlineNotClosed,
    #[error("the programme has ended")]
    Closed,
    #[error("the programme must be ended first")]
    NotClosed,
}
