//! The audit log, filtered and exported.

use service::Agent;
use service::audit::Event;
use service::audit_log::{self, Entry, Filter};

use crate::web::prelude::*;

fn filter(v: &Visit) -> Filter {
    let query = &v.query;
    Filter {
        event: from_code(query.get("event")),
        id: query.optional("id"),
        from: query.optional("from"),
        to: query.optional("to"),
    }
}

pub async fn show(v: Visit) -> Outcome {
    let entries =
        audit_log::list(&v.ctx, &v.actor, &filter(&v), v.query.optional("page").unwrap_or(1)).await?;
    let events = Event::ALL.iter().map(|&event| (event.code(), event_name(&v, event)));
    let events = [(String::new(), say!(v.l, people.any_stage))].into_iter().chain(events).collect();
    let f = v.filter();
    let search = f.inline(all![
        f.select("event", say!(v.l, admin.event), events, String::new()),
        f.whole("id", say!(v.l, admin.by_or_about), 1, u32::MAX),
        f.text("from", say!(v.l, admin.from)).kind("date"),
        f.text("to", say!(v.l, admin.to)).kind("date"),
        quiet(say!(v.l, admin.filter)),
    ]);
    let row = |entry: &Entry| {
        let subject = entry.subject.map(|id| link(format!("/admin/audit?id={id}"), format!("#{id}")));
        all![v.dates().stamp(entry.at), agent(&v, entry), event_name(&v, entry.event), subject]
    };
    let headings =
        [say!(v.l, admin.when), say!(v.l, admin.who), say!(v.l, admin.event), say!(v.l, admin.about)];
    Page::new(say!(v.l, site.nav_audit)).lead(say!(v.l, admin.audit_lead)).with(all![panel(all![
        search,
        table_or(say!(v.l, admin.no_entries), &headings, entries.items.iter().map(row).collect()),
        pager(&v, &entries),
        v.form("/export").with(all![quiet(say!(v.l, admin.export))]),
    ])])
}

pub async fn export(v: Visit) -> Outcome {
    download("audit-log.csv", CSV, audit_log::export(&v.ctx, &v.actor, &filter(&v)).await?)
}

fn agent(v: &Visit, entry: &Entry) -> String {
    let name = entry.agent_name.clone().unwrap_or_default();
    match entry.agent {
        Agent::Stranger => say!(v.l, admin.stranger),
        Agent::System => "Poolwise".into(),
        Agent::Person(id) => format!("{} #{id}", say!(v.l, messages.participant)),
        Agent::Staff(id) => format!("{name} #{id}"),
        Agent::Token(id) => format!("{name} (API) #{id}"),
    }
}

fn event_name(v: &Visit, event: Event) -> String {
    match event {
        Event::SignedIn => say!(v.l, admin.signed_in),
        Event::SignInFailed => say!(v.l, admin.sign_in_failed),
        Event::PasswordSet => say!(v.l, admin.password_set),
        Event::FirstAdminCreated => say!(v.l, admin.first_admin),
        Event::StaffInvited => say!(v.l, admin.staff_invited),
        Event::RolesChanged => say!(v.l, admin.roles_changed),
        Event::TokenCreated => say!(v.l, admin.token_created),
        Event::TokenRevoked => say!(v.l, admin.token_revoked),
        Event::SettingsChanged => say!(v.l, admin.settings_changed),
        Event::RiskChanged => say!(v.l, admin.risk_changed),
        Event::ConsentFormReplaced => say!(v.l, admin.consent_replaced),
        Event::SurveyReplaced => say!(v.l, admin.survey_replaced),
        Event::AuditExported => say!(v.l, admin.audit_exported),
        Event::PersonAdded => say!(v.l, admin.person_added),
        Event::PersonChanged => say!(v.l, admin.person_changed),
        Event::AddressChanged => say!(v.l, admin.address_changed),
        Event::PersonDeactivated => say!(v.l, admin.person_deactivated),
        Event::PersonReactivated => say!(v.l, admin.person_reactivated),
        Event::RosterImported => say!(v.l, admin.roster_imported),
        Event::RemindersSent => say!(v.l, admin.reminders_sent),
        Event::MailRetried => say!(v.l, admin.mail_retried),
        Event::ConsentAnswered => say!(v.l, admin.consent_answered),
        Event::SurveySubmitted => say!(v.l, admin.survey_submitted),
        Event::DaysChosen => say!(v.l, admin.days_chosen),
        Event::DataDownloaded => say!(v.l, admin.data_downloaded),
        Event::Withdrew => say!(v.l, admin.withdrew),
        Event::WeekDrafted => say!(v.l, admin.week_drafted),
        Event::WeekPublished => say!(v.l, admin.week_published),
        Event::PopulationExplored => say!(v.l, admin.population_explored),
        Event::InvitationResent => say!(v.l, admin.invitation_resent),
        Event::InvitationDeclined => say!(v.l, admin.invitation_declined),
        Event::CheckedIn => say!(v.l, admin.checked_in),
        Event::CheckInUndone => say!(v.l, admin.check_in_undone),
        Event::TubeRejected => say!(v.l, admin.tube_rejected),
        Event::TubeDestroyed => say!(v.l, admin.tube_destroyed),
        Event::IntakeClosed => say!(v.l, admin.intake_closed),
        Event::PoolStarted => say!(v.l, admin.pool_started),
        Event::ResultEntered => say!(v.l, admin.result_entered),
        Event::ResultReleased => say!(v.l, admin.result_released),
        Event::ResultCorrected => say!(v.l, admin.result_corrected),
        Event::RunUploaded => say!(v.l, admin.run_uploaded),
        Event::RunConfirmed => say!(v.l, admin.run_confirmed),
        Event::ControlsVouched => say!(v.l, admin.controls_vouched),
        Event::TestReported => say!(v.l, admin.test_reported),
        Event::ReportRetracted => say!(v.l, admin.report_retracted),
        Event::Randomised => say!(v.l, admin.randomised),
        Event::EndlineOpened => say!(v.l, admin.endline_opened),
        Event::EndlineClosed => say!(v.l, admin.endline_closed),
        Event::TrialExported => say!(v.l, admin.trial_exported),
        Event::ProgrammeClosed => say!(v.l, admin.programme_closed),
        Event::WithdrawnDeleted => say!(v.l, admin.withdrawn_deleted),
        Event::SecondFactorAdded => say!(v.l, admin.factor_added),
        Event::SecondFactorRemoved => say!(v.l, admin.factor_removed),
        Event::AdminRecovered => say!(v.l, admin.admin_recovered),
        Event::EntryListExported => say!(v.l, admin.entry_list_exported),
    }
}
