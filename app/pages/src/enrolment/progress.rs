//! How enrolment is going.

use std::collections::BTreeMap;

use service::enrolment::progress::{self, Progress, Tally};
use service::people::Stage;

use crate::messages;
use crate::people::PeopleQuery;
use crate::prelude::*;

pub async fn show(visit: Visit) -> Result<Response> {
    let progress = progress::get(&visit.ctx, &visit.actor).await?;
    match progress.everyone.total() {
        0 => visit.render(NobodyPage).await,
        _ => visit.render(|| view! { <ProgressPage progress /> }).await,
    }
}

pub async fn remind(visit: Visit) -> Result<Response> {
    let count = progress::remind_all(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, enrolment.reminded, count)))
}

fn keeps_roster() -> bool {
    use_visit().actor.may(Permission::KeepRoster)
}

#[component]
fn NobodyPage() -> impl IntoView {
    let import = keeps_roster().then(
        || view! { <div class="actions"><a class="button" href=paths::Import>{t!(people.import)}</a></div> },
    );
    view! {
        <Page title=t!(site.nav_enrolment)>
            <div class="card"><p class="empty">{t!(people.nobody)}</p>{import}</div>
        </Page>
    }
}

#[component]
fn ProgressPage(progress: Progress) -> impl IntoView {
    let Progress { everyone, groups, to_remind } = progress;
    let (ready, total) = (everyone.can_be_invited(), everyone.total());
    view! {
        <Page title=t!(site.nav_enrolment) lead=t!(enrolment.progress_lead, ready, total)>
            <div class="columns">
                <Card title=t!(enrolment.by_stage)>
                    <progress value=ready max=total aria-hidden="true"></progress>
                    <List class="rows" items=Stage::ALL.to_vec() let:stage>
                        <StageRow stage count=everyone.at(stage) />
                    </List>
                </Card>
                <Card title=t!(enrolment.by_group)><Groups groups /></Card>
            </div>
            {keeps_roster().then(|| view! { <Reminders count=to_remind /> })}
        </Page>
    }
}

#[component]
fn StageRow(stage: Stage, count: usize) -> impl IntoView {
    let name = messages::stage(use_language(), stage);
    let name = match keeps_roster() && stage != Stage::Withdrawn {
        true => view! { <a href=paths::People.with(field!(PeopleQuery.stage), stage.code())>{name}</a> }
            .into_any(),
        false => name.into_any(),
    };
    view! {
        <div class="row-main">{name}</div>
        <div class="actions"><strong>{count}</strong></div>
    }
}

#[component]
fn Groups(groups: BTreeMap<Option<String>, Tally>) -> impl IntoView {
    let row = |(name, tally): (Option<String>, Tally)| {
        let behind = tally.at(Stage::NeedsConsent) + tally.at(Stage::NeedsSurvey);
        let (total, ready) = (tally.total(), tally.can_be_invited());
        view! {
            <tr>
                <Cell>{messages::group(use_language(), name)}</Cell>
                <Cell>{total}</Cell>
                <Cell>{ready}</Cell>
                <Cell>{behind}</Cell>
            </tr>
        }
    };
    let headings =
        [t!(people.group), t!(site.nav_people), t!(enrolment.can_be_invited), t!(enrolment.behind)];
    view! { <Table headings>{groups.into_iter().map(row).collect_view()}</Table> }
}

#[component]
fn Reminders(count: usize) -> impl IntoView {
    view! {
        <Card title=t!(enrolment.reminders)>
            <p>{t!(enrolment.reminders_text)}</p>
            <RemindButton action=paths::RemindToEnrol count />
        </Card>
    }
}
