//! The service's refusals and faults, and the names of its roles, in the reader's language.

use protocol::{
    AnswerFault, AssayFault, DocumentFault, Language, MAX_ANSWER_CHARS, MAX_CQ, RiskFault, SettingFault,
    TokenFault,
};
use service::limits::{LONGEST_AGO_DAYS, MIN_PASSWORD_CHARS};
use service::{FieldFault, Refusal, Role};

use words::numbers;

pub fn role(l: Language, role: Role) -> String {
    match role {
        Role::Participant => say!(l, messages.participant),
        Role::Coordinator => say!(l, messages.coordinator),
        Role::Lab => say!(l, messages.lab),
        Role::Gate => say!(l, messages.gate),
        Role::Researcher => say!(l, messages.researcher),
        Role::Admin => say!(l, messages.admin),
    }
}

pub fn roles(l: Language, roles: &service::Roles) -> String {
    roles.iter().map(|&one| role(l, one)).collect::<Vec<_>>().join(", ")
}

/// As options, each named in itself.
pub fn languages() -> Vec<(String, String)> {
    words::languages()
        .iter()
        .map(|&language| (language.to_string(), words::language_name(language)))
        .collect()
}

pub fn refusal(l: Language, refusal: Refusal) -> String {
    match refusal {
        Refusal::LinkSpent => say!(l, messages.link_spent),
        Refusal::WrongCode => say!(l, messages.wrong_code),
        Refusal::WrongPassword => say!(l, messages.wrong_password),
        Refusal::WrongSecondFactor => say!(l, messages.wrong_factor),
        Refusal::TooManyTries => say!(l, messages.too_many_tries),
        Refusal::LastAdmin => say!(l, messages.last_admin),
        Refusal::Stale => say!(l, messages.stale),
        Refusal::NoConsent => say!(l, messages.no_consent),
        Refusal::AlreadySubmitted => say!(l, messages.already_submitted),
        Refusal::Frozen => say!(l, messages.frozen),
        Refusal::NoMail => say!(l, messages.no_mail),
        Refusal::WouldCloseIntake => say!(l, messages.would_close_intake),
        Refusal::WeekUnderWay => say!(l, messages.week_under_way),
        Refusal::TooEarly => say!(l, messages.too_early),
        Refusal::NoDayLeft => say!(l, messages.no_day_left),
        Refusal::TooFewToHide => say!(l, messages.too_few_to_hide),
        Refusal::NoIntake => say!(l, messages.no_intake),
        Refusal::NotEnrolled => say!(l, messages.not_enrolled),
        Refusal::Isolating => say!(l, messages.isolating),
        Refusal::AwaitingRetest => say!(l, messages.awaiting_retest),
        Refusal::AlreadyCleared => say!(l, messages.already_cleared),
        Refusal::Away => say!(l, messages.away),
        Refusal::TooSoon => say!(l, messages.too_soon),
        Refusal::AlreadyCheckedIn => say!(l, messages.already_checked_in),
        Refusal::NoPlace => say!(l, messages.no_place),
        Refusal::TooLate => say!(l, messages.too_late),
        Refusal::NeedsOwnTest => say!(l, messages.needs_own_test),
        Refusal::AlreadyRun => say!(l, messages.already_run),
        Refusal::RetestAwaitsRelease => say!(l, messages.retest_awaits_release),
        Refusal::AlreadyReleased => say!(l, messages.already_released),
        Refusal::NotReleased => say!(l, messages.not_released),
        Refusal::NeedsSecondPerson => say!(l, messages.needs_second_person),
        Refusal::RetestsIncomplete => say!(l, messages.retests_incomplete),
        Refusal::AllRetestsNegative => say!(l, messages.all_retests_negative),
        Refusal::NotInTestedArm => say!(l, messages.not_in_tested_arm),
        Refusal::NoTrial => say!(l, messages.no_trial),
        Refusal::TrialUnderWay => say!(l, messages.trial_under_way),
        Refusal::TooFewGroups => say!(l, messages.too_few_groups),
        Refusal::NobodyWaiting => say!(l, messages.nobody_waiting),
        Refusal::EndlineBegun => say!(l, messages.endline_begun),
        Refusal::EndlineNotOpen => say!(l, messages.endline_not_open),
        Refusal::EndlineNotClosed => say!(l, messages.endline_not_closed),
        Refusal::Closed => say!(l, messages.closed),
        Refusal::NotClosed => say!(l, messages.not_closed),
        Refusal::NothingMatches => say!(l, messages.nothing_matches),
    }
}

pub fn field_fault(l: Language, fault: &FieldFault) -> String {
    match fault {
        FieldFault::Required | FieldFault::Setting(SettingFault::Required) => say!(l, messages.required),
        FieldFault::TooLong { max } | FieldFault::Setting(SettingFault::TooLong { max }) => {
            say!(l, messages.too_long, max)
        }
        FieldFault::NotAnEmail => say!(l, messages.not_an_email),
        FieldFault::NotANumber => say!(l, messages.not_a_number),
        FieldFault::NotAWholeNumber => say!(l, messages.not_a_whole_number),
        FieldFault::NotAnOption | FieldFault::Answer(AnswerFault::NotAChoice { .. }) => {
            say!(l, messages.not_an_option)
        }
        FieldFault::Taken => say!(l, messages.taken),
        FieldFault::Withdrew => say!(l, messages.withdrew),
        FieldFault::WeakPassword => say!(l, messages.weak_password, min = MIN_PASSWORD_CHARS),
        FieldFault::TubeUsed => say!(l, messages.tube_used),
        FieldFault::NotATube => say!(l, messages.not_a_tube),
        FieldFault::NotACq => say!(l, messages.not_a_cq, max = MAX_CQ),
        FieldFault::NotRecent => say!(l, messages.not_recent, days = LONGEST_AGO_DAYS),
        FieldFault::NotTheName => say!(l, messages.not_the_name),
        FieldFault::Answer(AnswerFault::NotWhole { min, max }) => say!(l, messages.not_whole, min, max),
        FieldFault::Answer(AnswerFault::NotAPercentage) => say!(l, messages.not_a_percentage),
        FieldFault::Answer(AnswerFault::TooLong) => say!(l, messages.too_long, max = MAX_ANSWER_CHARS),
        FieldFault::Setting(SettingFault::OutOfRange { min, max }) => {
            say!(l, messages.out_of_range, min, max)
        }
        FieldFault::Setting(SettingFault::UnknownZone) => say!(l, messages.unknown_zone),
        FieldFault::Setting(SettingFault::ClosesTooEarly) => say!(l, messages.closes_too_early),
        FieldFault::Setting(SettingFault::WeightsSum) => say!(l, messages.weights_sum),
        FieldFault::Tokens(TokenFault::TooMany { placed, allowed }) => {
            say!(l, messages.too_many_tokens, placed, allowed)
        }
        FieldFault::Tokens(TokenFault::NoLabDay) => say!(l, messages.not_an_option),
        FieldFault::Risk(fault) => risk_fault(l, *fault),
        FieldFault::Assay(fault) => assay_fault(l, fault),
        FieldFault::Document(fault) => document_fault(l, fault),
    }
}

fn risk_fault(l: Language, fault: RiskFault) -> String {
    match fault {
        RiskFault::OutOfRange => say!(l, messages.risk_range),
        RiskFault::CasesSum(sum) => say!(l, messages.cases_sum, sum = numbers::percent(sum, 1)),
        RiskFault::PopulationSum(sum) => say!(l, messages.population_sum, sum = numbers::percent(sum, 1)),
        RiskFault::AboveOne => say!(l, messages.risk_too_high),
    }
}

fn assay_fault(l: Language, fault: &AssayFault) -> String {
    match fault {
        AssayFault::NoName => say!(l, messages.assay_no_name),
        AssayFault::NoViralTarget => say!(l, messages.assay_no_target),
        AssayFault::NoInternalControl => say!(l, messages.assay_no_control),
        AssayFault::BlankName => say!(l, messages.assay_blank),
        AssayFault::RepeatedTarget { name } | AssayFault::RepeatedControl { name } => {
            say!(l, messages.assay_repeated, name)
        }
        AssayFault::CutoffOutOfRange => say!(l, messages.not_a_cq, max = MAX_CQ),
        AssayFault::TargetsForPositiveOutOfRange { most } => say!(l, messages.assay_targets, most),
        AssayFault::UnnamedControl => say!(l, messages.assay_unnamed_control),
    }
}

fn document_fault(l: Language, fault: &DocumentFault) -> String {
    match fault {
        DocumentFault::Syntax { line, reason } => say!(l, messages.syntax, line, reason),
        DocumentFault::Missing { part } => say!(l, messages.missing_part, part),
        DocumentFault::Untranslated { place, languages } => {
            say!(l, messages.untranslated, place, codes = Language::list(languages))
        }
        DocumentFault::BadKey { key } => say!(l, messages.bad_key, key),
        DocumentFault::BadAnswers { key } => say!(l, messages.bad_answers, key),
        DocumentFault::BadPoints { key } => say!(l, messages.bad_points, key),
    }
}
