//! The audit log, filtered and exported.

use jiff::civil::Date;
use service::audit::Event;
use service::audit_log::{self, Entry, Filter};
use service::{Agent, Listing};

use crate::prelude::*;

#[derive(Deserialize)]
pub struct AuditQuery {
    event: Option<Event>,
    id: Option<i64>,
    from: Option<Date>,
    to: Option<Date>,
}

impl From<AuditQuery> for Filter {
    fn from(AuditQuery { event, id, from, to }: AuditQuery) -> Self {
        Self { event, id, from, to }
    }
}

pub async fn show(
    visit: Visit,
    Query(query): Query<AuditQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Response> {
    let entries = audit_log::list(&visit.ctx, &visit.actor, &query.into(), page.number()).await?;
    visit.render(|| view! { <AuditPage entries /> }).await
}

pub async fn export(visit: Visit, Query(query): Query<AuditQuery>) -> Result<Response> {
    Ok(download("audit-log.csv", CSV, audit_log::export(&visit.ctx, &visit.actor, &query.into()).await?))
}

#[component]
fn AuditPage(entries: Listing<Entry>) -> impl IntoView {
    let Listing { items, page, pages, .. } = entries;
    let headings = [t!(admin.when), t!(admin.who), t!(admin.event), t!(admin.about)];
    view! {
        <Page title=t!(site.nav_audit) lead=t!(admin.audit_lead)>
            <div class="card">
                <Search />
                <Table headings if_empty=t!(admin.no_entries)>
                    {items.into_iter().map(|entry| view! { <EntryRow entry /> }).collect_view()}
                </Table>
                <Pager page pages />
                <Form action=paths::ExportAudit><Submit class="quiet" label=t!(admin.export) /></Form>
            </div>
        </Page>
    }
}

#[component]
fn Search() -> impl IntoView {
    let events = Event::ALL.iter().map(|&event| (event.code(), event_name(event)));
    let options = [(String::new(), t!(people.any_stage))].into_iter().chain(events).collect();
    view! {
        <QueryForm>
            <Select name=field!(AuditQuery.event) label=t!(admin.event) options />
            <WholeField name=field!(AuditQuery.id) label=t!(admin.by_or_about) min=1 max=u32::MAX />
            <TextField name=field!(AuditQuery.from) label=t!(admin.from) kind="date" />
            <TextField name=field!(AuditQuery.to) label=t!(admin.to) kind="date" />
            <Submit class="quiet" label=t!(admin.filter) />
        </QueryForm>
    }
}

#[component]
fn EntryRow(entry: Entry) -> impl IntoView {
    let agent = agent_name(&entry);
    let subject = entry
        .subject
        .map(|id| view! { <a href=paths::Audit.with(field!(AuditQuery.id), id)>{format!("#{id}")}</a> });
    view! {
        <tr>
            <Cell>{use_visit().dates().stamp(entry.at)}</Cell>
            <Cell>{agent}</Cell>
            <Cell>{event_name(entry.event)}</Cell>
            <Cell>{subject}</Cell>
        </tr>
    }
}

fn agent_name(entry: &Entry) -> String {
    let name = entry.agent_name.clone().unwrap_or_default();
    match entry.agent {
        Agent::Stranger => t!(admin.stranger),
        Agent::System => "Poolwise".into(),
        Agent::Person(id) => format!("{} #{id}", t!(messages.participant)),
        Agent::Staff(id) => format!("{name} #{id}"),
        Agent::Token(id) => format!("{name} (API) #{id}"),
    }
}

fn event_name(event: Event) -> String {
    match event {
        Event::SignedIn => t!(admin.signed_in),
        Event::SignInFailed => t!(admin.sign_in_failed),
        Event::PasswordSet => t!(admin.password_set),
        Event::FirstAdminCreated => t!(admin.first_admin),
        Event::StaffInvited => t!(admin.staff_invited),
        Event::RolesChanged => t!(admin.roles_changed),
        Event::TokenCreated => t!(admin.token_created),
        Event::TokenRevoked => t!(admin.token_revoked),
        Event::SettingsChanged => t!(admin.settings_changed),
        Event::RiskChanged => t!(admin.risk_changed),
        Event::ConsentFormReplaced => t!(admin.consent_replaced),
        Event::SurveyReplaced => t!(admin.survey_replaced),
        Event::AuditExported => t!(admin.audit_exported),
        Event::PersonAdded => t!(admin.person_added),
        Event::PersonChanged => t!(admin.person_changed),
        Event::AddressChanged => t!(admin.address_changed),
        Event::PersonDeactivated => t!(admin.person_deactivated),
        Event::PersonReactivated => t!(admin.person_reactivated),
        Event::RosterImported => t!(admin.roster_imported),
        Event::RemindersSent => t!(admin.reminders_sent),
        Event::MailRetried => t!(admin.mail_retried),
        Event::ConsentAnswered => t!(admin.consent_answered),
        Event::SurveySubmitted => t!(admin.survey_submitted),
        Event::DaysChosen => t!(admin.days_chosen),
        Event::DataDownloaded => t!(admin.data_downloaded),
        Event::Withdrew => t!(admin.withdrew),
        Event::WeekDrafted => t!(admin.week_drafted),
        Event::WeekPublished => t!(admin.week_published),
        Event::PopulationExplored => t!(admin.population_explored),
        Event::InvitationResent => t!(admin.invitation_resent),
        Event::InvitationDeclined => t!(admin.invitation_declined),
        Event::WeekReplanned => t!(admin.week_replanned),
        Event::SeatPassedOn => t!(admin.seat_passed_on),
        Event::DayChanged => t!(admin.day_changed),
        Event::InvitationsResumed => t!(admin.invitations_resumed),
        Event::CheckedIn => t!(admin.checked_in),
        Event::CheckInUndone => t!(admin.check_in_undone),
        Event::TubeRejected => t!(admin.tube_rejected),
        Event::TubeDestroyed => t!(admin.tube_destroyed),
        Event::IntakeClosed => t!(admin.intake_closed),
        Event::IntakeReopened => t!(admin.intake_reopened),
        Event::RunDiscarded => t!(admin.run_discarded),
        Event::ClockVouched => t!(admin.clock_vouched),
        Event::AddressConfirmed => t!(admin.address_confirmed),
        Event::PoolStarted => t!(admin.pool_started),
        Event::ResultEntered => t!(admin.result_entered),
        Event::ResultReleased => t!(admin.result_released),
        Event::ResultCorrected => t!(admin.result_corrected),
        Event::RunUploaded => t!(admin.run_uploaded),
        Event::RunConfirmed => t!(admin.run_confirmed),
        Event::ControlsVouched => t!(admin.controls_vouched),
        Event::TestReported => t!(admin.test_reported),
        Event::ReportRetracted => t!(admin.report_retracted),
        Event::Randomised => t!(admin.randomised),
        Event::EndlineOpened => t!(admin.endline_opened),
        Event::EndlineClosed => t!(admin.endline_closed),
        Event::TrialExported => t!(admin.trial_exported),
        Event::ProgrammeClosed => t!(admin.programme_closed),
        Event::WithdrawnDeleted => t!(admin.withdrawn_deleted),
        Event::SecondFactorAdded => t!(admin.factor_added),
        Event::SecondFactorRemoved => t!(admin.factor_removed),
        Event::AdminRecovered => t!(admin.admin_recovered),
        Event::EntryListExported => t!(admin.entry_list_exported),
    }
}
