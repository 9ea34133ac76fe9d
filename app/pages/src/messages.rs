//! The service's refusals and faults, and the names of its roles and stages, in the reader's language.

use protocol::{
    AnswerFault, AssayFault, DocumentFault, DyeFault, Language, MAX_ANSWER_CHARS, MAX_CQ, MAX_REPLICATES,
    PlatePlanFault, RiskFault, Setback, SettingFault, SmtpStep, TokenFault,
};
use service::limits::LONGEST_AGO_DAYS;
use service::limits::MIN_PASSWORD_CHARS;
use service::people::{Named, Stage};
use service::{FieldFault, Refusal, Role};
use tables::SetupFault;
use words::{numbers, say};

pub fn role(language: Language, role: Role) -> String {
    match role {
        Role::Participant => say!(language, messages.participant),
        Role::Coordinator => say!(language, messages.coordinator),
        Role::Lab => say!(language, messages.lab),
        Role::Gate => say!(language, messages.gate),
        Role::Researcher => say!(language, messages.researcher),
        Role::Admin => say!(language, messages.admin),
    }
}

pub fn roles(language: Language, roles: &service::Roles) -> String {
    roles.iter().map(|&one| role(language, one)).collect::<Vec<_>>().join(", ")
}

pub fn name(language: Language, person: &Named) -> String {
    person.name.clone().unwrap_or_else(|| say!(language, site.withdrawn_person))
}

pub fn group(language: Language, group: Option<String>) -> String {
    group.unwrap_or_else(|| say!(language, enrolment.no_group))
}

pub fn stage(language: Language, stage: Stage) -> String {
    match stage {
        Stage::NeedsConsent => say!(language, enrolment.stage_consent),
        Stage::NeedsSurvey => say!(language, enrolment.stage_survey),
        Stage::NeedsTokens => say!(language, enrolment.stage_tokens),
        Stage::Ready => say!(language, enrolment.stage_ready),
        Stage::Declined => say!(language, enrolment.stage_declined),
        Stage::Deactivated => say!(language, enrolment.stage_deactivated),
        Stage::Withdrawn => say!(language, enrolment.stage_withdrawn),
    }
}

/// Why a mail was not taken, with the server's reply.
pub fn setback(language: Language, setback: Setback) -> String {
    let cause = match (setback.step, setback.code) {
        (SmtpStep::Connection, _) => say!(language, messages.no_connection),
        (SmtpStep::Encryption, _) => say!(language, messages.no_encryption),
        (SmtpStep::SignIn, _) => say!(language, messages.account_refused),
        (SmtpStep::Recipient, None) => say!(language, messages.recipient_unanswered),
        (_, None) => say!(language, messages.no_reply),
        (SmtpStep::Greeting, _) => say!(language, messages.greeting_refused),
        (SmtpStep::Sender, _) => say!(language, messages.sender_refused),
        (SmtpStep::Recipient, _) => say!(language, messages.recipient_refused),
        (SmtpStep::Content, _) => say!(language, messages.content_refused),
    };
    setback.reply().map_or_else(|| format!("{cause}."), |reply| format!("{cause} ({reply})."))
}

pub fn refusal(language: Language, refusal: Refusal) -> String {
    match refusal {
        Refusal::LinkSpent => say!(language, messages.link_spent),
        Refusal::WrongCode => say!(language, messages.wrong_code),
        Refusal::WrongPassword => say!(language, messages.wrong_password),
        Refusal::WrongSecondFactor => say!(language, messages.wrong_factor),
        Refusal::TooManyTries => say!(language, messages.too_many_tries),
        Refusal::Busy => say!(language, messages.busy),
        Refusal::OwnAddressChange => say!(language, messages.own_address_change),
        Refusal::NegativeWithVirus => say!(language, messages.negative_with_virus),
        Refusal::AlreadyConfirmed => say!(language, messages.already_confirmed),
        Refusal::TooLargeToChoose => say!(language, messages.too_large_to_choose),
        Refusal::DayIsOver => say!(language, messages.day_is_over),
        Refusal::DraftOutdated => say!(language, messages.draft_outdated),
        Refusal::LastAdmin => say!(language, messages.last_admin),
        Refusal::Stale => say!(language, messages.stale),
        Refusal::NoConsent => say!(language, messages.no_consent),
        Refusal::AlreadySubmitted => say!(language, messages.already_submitted),
        Refusal::Frozen => say!(language, messages.frozen),
        Refusal::NoMail => say!(language, messages.no_mail),
        Refusal::WouldCloseIntake => say!(language, messages.would_close_intake),
        Refusal::WeekUnderWay => say!(language, messages.week_under_way),
        Refusal::TooEarly => say!(language, messages.too_early),
        Refusal::NoDayLeft => say!(language, messages.no_day_left),
        Refusal::TooFewToHide => say!(language, messages.too_few_to_hide),
        Refusal::NoIntake => say!(language, messages.no_intake),
        Refusal::NotEnrolled => say!(language, messages.not_enrolled),
        Refusal::Isolating => say!(language, messages.isolating),
        Refusal::AwaitingRetest => say!(language, messages.awaiting_retest),
        Refusal::AlreadyCleared => say!(language, messages.already_cleared),
        Refusal::Away => say!(language, messages.away),
        Refusal::TooSoon => say!(language, messages.too_soon),
        Refusal::AlreadyCheckedIn => say!(language, messages.already_checked_in),
        Refusal::NoPlace => say!(language, messages.no_place),
        Refusal::TooLate => say!(language, messages.too_late),
        Refusal::NeedsOwnTest => say!(language, messages.needs_own_test),
        Refusal::AlreadyRun => say!(language, messages.already_run),
        Refusal::RetestAwaitsRelease => say!(language, messages.retest_awaits_release),
        Refusal::AlreadyReleased => say!(language, messages.already_released),
        Refusal::NotReleased => say!(language, messages.not_released),
        Refusal::NeedsSecondPerson => say!(language, messages.needs_second_person),
        Refusal::RetestsIncomplete => say!(language, messages.retests_incomplete),
        Refusal::AllRetestsNegative => say!(language, messages.all_retests_negative),
        Refusal::NotInTestedArm => say!(language, messages.not_in_tested_arm),
        Refusal::NoTrial => say!(language, messages.no_trial),
        Refusal::TrialUnderWay => say!(language, messages.trial_under_way),
        Refusal::TooFewGroups => say!(language, messages.too_few_groups),
        Refusal::NobodyWaiting => say!(language, messages.nobody_waiting),
        Refusal::EndlineBegun => say!(language, messages.endline_begun),
        Refusal::EndlineNotOpen => say!(language, messages.endline_not_open),
        Refusal::EndlineNotClosed => say!(language, messages.endline_not_closed),
        Refusal::Closed => say!(language, messages.closed),
        Refusal::NotClosed => say!(language, messages.not_closed),
        Refusal::DayNotOffered => say!(language, messages.day_not_offered),
        Refusal::NothingMatches => say!(language, messages.nothing_matches),
    }
}

pub fn field_fault(language: Language, fault: &FieldFault) -> String {
    match fault {
        FieldFault::Required | FieldFault::Setting(SettingFault::Required) => {
            say!(language, messages.required)
        }
        FieldFault::TooLong { max } | FieldFault::Setting(SettingFault::TooLong { max }) => {
            say!(language, messages.too_long, max)
        }
        FieldFault::NotAnEmail => say!(language, messages.not_an_email),
        FieldFault::NotANumber => say!(language, messages.not_a_number),
        FieldFault::NotAWholeNumber => say!(language, messages.not_a_whole_number),
        FieldFault::NotAnOption | FieldFault::Answer(AnswerFault::NotAChoice { .. }) => {
            say!(language, messages.not_an_option)
        }
        FieldFault::Taken => say!(language, messages.taken),
        FieldFault::Withdrew => say!(language, messages.withdrew),
        FieldFault::WeakPassword => say!(language, messages.weak_password, min = MIN_PASSWORD_CHARS),
        FieldFault::TubeUsed => say!(language, messages.tube_used),
        FieldFault::NotATube => say!(language, messages.not_a_tube),
        FieldFault::NamesAPerson => say!(language, messages.names_a_person),
        FieldFault::NamesAPool => say!(language, messages.names_a_pool),
        FieldFault::NotACq => say!(language, messages.not_a_cq, max = MAX_CQ),
        FieldFault::NotRecent => say!(language, messages.not_recent, days = LONGEST_AGO_DAYS),
        FieldFault::NotTheName => say!(language, messages.not_the_name),
        FieldFault::Answer(AnswerFault::NotWhole { min, max }) => {
            say!(language, messages.not_whole, min, max)
        }
        FieldFault::Answer(AnswerFault::NotAPercentage) => say!(language, messages.not_a_percentage),
        FieldFault::Answer(AnswerFault::TooLong) => say!(language, messages.too_long, max = MAX_ANSWER_CHARS),
        FieldFault::Setting(SettingFault::OutOfRange { min, max }) => {
            say!(language, messages.out_of_range, min, max)
        }
        FieldFault::Setting(SettingFault::UnknownZone) => say!(language, messages.unknown_zone),
        FieldFault::Setting(SettingFault::ClosesTooEarly) => say!(language, messages.closes_too_early),
        FieldFault::Setting(SettingFault::TellsNothing) => say!(language, messages.tells_nothing),
        FieldFault::Setting(SettingFault::WeightsSum) => say!(language, messages.weights_sum),
        FieldFault::Tokens(TokenFault::TooMany { placed, allowed }) => {
            say!(language, messages.too_many_tokens, placed, allowed)
        }
        FieldFault::Tokens(TokenFault::NoLabDay) => say!(language, messages.not_an_option),
        FieldFault::Risk(fault) => risk_fault(language, *fault),
        FieldFault::Assay(fault) => assay_fault(language, fault),
        FieldFault::Dyes(fault) => dye_fault(language, fault),
        FieldFault::PlatePlan(fault) => plate_fault(language, fault),
        FieldFault::Setup(fault) => setup_fault(language, fault),
        FieldFault::NotWells => say!(language, messages.not_wells),
        FieldFault::TooManyFiles { max } => say!(language, messages.too_many_files, max),
        FieldFault::Document(fault) => document_fault(language, fault),
    }
}

fn risk_fault(language: Language, fault: RiskFault) -> String {
    match fault {
        RiskFault::OutOfRange => say!(language, messages.risk_range),
        RiskFault::CasesSum(sum) => say!(language, messages.cases_sum, sum = numbers::percent(sum, 1)),
        RiskFault::PopulationSum(sum) => {
            say!(language, messages.population_sum, sum = numbers::percent(sum, 1))
        }
        RiskFault::AboveOne => say!(language, messages.risk_too_high),
    }
}

fn assay_fault(language: Language, fault: &AssayFault) -> String {
    match fault {
        AssayFault::NoName => say!(language, messages.assay_no_name),
        AssayFault::NoViralTarget => say!(language, messages.assay_no_target),
        AssayFault::NoInternalControl => say!(language, messages.assay_no_control),
        AssayFault::BlankName => say!(language, messages.assay_blank),
        AssayFault::RepeatedTarget { name } | AssayFault::RepeatedControl { name } => {
            say!(language, messages.assay_repeated, name)
        }
        AssayFault::CutoffOutOfRange => say!(language, messages.not_a_cq, max = MAX_CQ),
        AssayFault::TargetsForPositiveOutOfRange { most } => say!(language, messages.assay_targets, most),
        AssayFault::UnnamedControl => say!(language, messages.assay_unnamed_control),
    }
}

fn dye_fault(language: Language, fault: &DyeFault) -> String {
    match fault {
        DyeFault::NoDye { target } => say!(language, messages.no_dye, target),
        DyeFault::RepeatedDye { dye } => say!(language, messages.repeated_dye, dye),
        DyeFault::Unreadable { text } => say!(language, messages.not_a_dye, text),
    }
}

fn plate_fault(language: Language, fault: &PlatePlanFault) -> String {
    match fault {
        PlatePlanFault::ReplicatesOutOfRange => say!(language, messages.replicates, max = MAX_REPLICATES),
        PlatePlanFault::NotOnPlate { well, wells } => say!(language, messages.not_on_plate, well, wells),
        PlatePlanFault::RepeatedWell { well } => say!(language, messages.repeated_well, well),
        PlatePlanFault::NoRoom => say!(language, messages.no_room),
    }
}

pub fn setup_fault(language: Language, fault: &SetupFault) -> String {
    match fault {
        SetupFault::Dyes(fault) => dye_fault(language, fault),
        SetupFault::NotOnPlate { well } => say!(language, messages.not_on_instrument, well),
        SetupFault::UnfitName { name } => say!(language, messages.unfit_name, name),
    }
}

fn document_fault(language: Language, fault: &DocumentFault) -> String {
    match fault {
        DocumentFault::Syntax { line, reason } => say!(language, messages.syntax, line, reason),
        DocumentFault::Missing { part } => say!(language, messages.missing_part, part),
        DocumentFault::Untranslated { place, languages } => {
            say!(language, messages.untranslated, place, codes = Language::list(languages))
        }
        DocumentFault::BadKey { key } => say!(language, messages.bad_key, key),
        DocumentFault::BadAnswers { key } => say!(language, messages.bad_answers, key),
        DocumentFault::BadPoints { key } => say!(language, messages.bad_points, key),
    }
}
