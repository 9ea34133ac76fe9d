//! Every address, as a type that the router, links, forms and redirects all use.
//!
//! The path of a form's action starts with the path of its page.

use axum_extra::routing::TypedPath;
use leptos::attr::IntoAttributeValue;
use serde::Deserialize;
use service::documents::Kind;
use service::{PersonId, PlanId, RunId, TestId};
use url::form_urlencoded::Serializer;

use crate::failure::Failure;

/// Declares `TypedPath`s that also serve as an `href` and as a `String`.
macro_rules! paths {
    ($($name:ident $({ $field:ident: $type:ty })? = $path:tt;)*) => {$(
        paths!(@declare $name $({ $field: $type })? $path);

        impl From<$name> for String {
            fn from(path: $name) -> Self {
                path.to_string()
            }
        }

        impl IntoAttributeValue for $name {
            type Output = String;

            fn into_attribute_value(self) -> String {
                self.to_string()
            }
        }
    )*};
    (@declare $name:ident $path:tt) => {
        #[derive(TypedPath)]
        #[typed_path($path)]
        pub struct $name;
    };
    (@declare $name:ident { $field:ident: $type:ty } $path:tt) => {
        #[derive(TypedPath, Deserialize)]
        #[typed_path($path, rejection(Failure))]
        pub struct $name {
            pub $field: $type,
        }
    };
}

// For anyone.
paths! {
    Start = "/";
    ChooseLanguage = "/language";
    SignOut = "/sign-out";
    About = "/about";
    Planner = "/planner";
    ApiDescription = "/openapi.json";
}

// Accounts.
paths! {
    SignIn = "/sign-in";
    SignInCode = "/sign-in/code";
    SignInLink { token: String } = "/sign-in/link/{token}";
    StaffSignIn = "/staff/sign-in";
    ResetPassword = "/staff/reset";
    SetPassword { token: String } = "/staff/password/{token}";
    Account = "/staff/account";
    BeginFactor = "/staff/account/factor/begin";
    ConfirmFactor = "/staff/account/factor/confirm";
    RemoveFactor = "/staff/account/factor/remove";
    Setup { token: String } = "/setup/{token}";
    AwaitConfirmation = "/address";
    ConfirmAddress { token: String } = "/address/{token}";
}

// A participant's own pages.
paths! {
    Home = "/me";
    DeclineInvitation = "/me/decline";
    ResumeInvitations = "/me/resume";
    OwnDay = "/me/day";
    Pass = "/me/pass";
    History = "/me/history";
    ReportPositive = "/me/history/report";
    Consent = "/me/consent";
    GiveConsent = "/me/consent/yes";
    RefuseConsent = "/me/consent/no";
    ConsentCopy = "/me/consent/copy";
    BaselineSurvey = "/me/survey";
    EndlineSurvey = "/me/endline";
    Days = "/me/days";
    OwnData = "/me/data";
    DownloadOwnData = "/me/data/download";
    Withdraw = "/me/data/withdraw";
}

// The gate.
paths! {
    Gate = "/gate";
    GateList = "/gate/list";
}

// The roster.
paths! {
    People = "/people";
    NewPerson = "/people/new";
    Import = "/people/import";
    PickImportColumns = "/people/import/columns";
    ApplyImport = "/people/import/apply";
    RosterTemplate = "/people/template.csv";
    Person { id: PersonId } = "/people/{id}";
    SetActive { id: PersonId } = "/people/{id}/active";
    RemindPerson { id: PersonId } = "/people/{id}/remind";
    ResendInvitation { id: PersonId } = "/people/{id}/resend";
    RetractReport { id: PersonId } = "/people/{id}/retract";
    WithdrawPerson { id: PersonId } = "/people/{id}/withdraw";
    Enrolment = "/enrolment";
    RemindToEnrol = "/enrolment/remind";
    Mail = "/mail";
    RetryMail = "/mail/retry";
    ProbeMail = "/mail/probe";
    Addresses = "/staff/addresses";
}

// The schedule.
paths! {
    Week = "/week";
    ReopenDay = "/week/reopen";
    Plan { id: PlanId } = "/week/plans/{id}";
    PublishPlan { id: PlanId } = "/week/plans/{id}/publish";
    ExplorePlan { id: PlanId } = "/week/plans/{id}/explore";
    Trends = "/trends";
    Risk = "/risk";
    Steer = "/risk/steer";
    Clock = "/staff/clock";
}

// The lab.
paths! {
    Desk = "/lab";
    FindArrival = "/lab/find";
    CheckIn = "/lab/check-in";
    UndoCheckIn = "/lab/undo";
    Worksheet = "/lab/pools";
    CloseIntake = "/lab/pools/close";
    ReopenIntake = "/lab/pools/reopen";
    StartRun = "/lab/pools/start";
    MarkDestroyed = "/lab/pools/destroyed";
    Transfers = "/lab/pools/transfers.csv";
    Pool { id: TestId } = "/lab/pools/{id}";
    Bench = "/lab/bench";
    RejectTube = "/lab/bench/reject";
    Runs = "/lab/runs";
    PlateFile = "/lab/runs/plate.csv";
    SetupFile = "/lab/runs/setup";
    GuideRun = "/lab/runs/columns";
    LayOutAfresh = "/lab/runs/afresh";
    Run { id: RunId } = "/lab/runs/{id}";
    DiscardRun { id: RunId } = "/lab/runs/{id}/discard";
    RunColumns { id: RunId } = "/lab/runs/{id}/columns";
    RunFile { id: RunId } = "/lab/runs/{id}/file";
    Results = "/lab/results";
    ReleaseResults = "/lab/results/release";
    Labels = "/lab/labels";
    Equipment = "/lab/equipment";
    ForgetLayout = "/lab/equipment/forget";
}

// The trial.
paths! {
    Trial = "/trial";
    Draws = "/trial/draws.json";
    Power = "/trial/power";
    TrialReport = "/trial/report";
    Endline = "/endline";
    OpenEndline = "/endline/open";
    RemindOfEndline = "/endline/remind";
    CloseEndline = "/endline/close";
}

// Administration.
paths! {
    Admin = "/admin";
    SwitchRulesOn = "/admin/rules";
    Settings = "/admin/settings";
    Document { kind: String } = "/admin/texts/{kind}";
    Assays = "/admin/assays";
    RemoveAssay = "/admin/assays/remove";
    Staff = "/admin/staff";
    SetRoles = "/admin/staff/roles";
    InviteAgain = "/admin/staff/again";
    ResetFactor = "/admin/staff/factor";
    Closing = "/admin/closing";
    DeleteWithdrawn = "/admin/closing/delete";
    ApiTokens = "/admin/tokens";
    RevokeToken = "/admin/tokens/revoke";
    Audit = "/admin/audit";
    ExportAudit = "/admin/audit/export";
}

// The demo.
paths! {
    Demo = "/demo";
    DemoSignIn = "/demo/sign-in";
    DemoClock = "/demo/clock";
    DemoMail = "/demo/mail";
    DemoExport = "/demo/export.csv";
}

impl Document {
    pub fn of(kind: Kind) -> Self {
        Self { kind: kind.code().to_owned() }
    }
}

pub trait WithQuery: TypedPath {
    /// `paths::Week.with(field!(WeekQuery.date), date)` gives `/week?date=2027-01-10`.
    fn with(&self, field: String, value: impl ToString) -> String {
        format!("{self}?{}", Serializer::new(String::new()).append_pair(&field, &value.to_string()).finish())
    }
}

impl<Path: TypedPath> WithQuery for Path {}
