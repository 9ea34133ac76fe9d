//! How enrolment is going.

use service::enrolment::progress::{self, Progress, Tally};
use service::people::Stage;

use crate::web::prelude::*;

pub fn stage_name(v: &Visit, stage: Stage) -> String {
    match stage {
        Stage::NeedsConsent => say!(v.l, enrolment.stage_consent),
        Stage::NeedsSurvey => say!(v.l, enrolment.stage_survey),
        Stage::NeedsTokens => say!(v.l, enrolment.stage_tokens),
        Stage::Ready => say!(v.l, enrolment.stage_ready),
        Stage::Declined => say!(v.l, enrolment.stage_declined),
        Stage::Deactivated => say!(v.l, enrolment.stage_deactivated),
        Stage::Withdrawn => say!(v.l, enrolment.stage_withdrawn),
    }
}

pub fn group_name(v: &Visit, group: Option<&String>) -> String {
    group.cloned().unwrap_or_else(|| say!(v.l, enrolment.no_group))
}

pub async fn show(v: Visit) -> Outcome {
    let Progress { everyone, groups, to_remind } = progress::get(&v.ctx, &v.actor).await?;
    let keeps_roster = v.actor.may(Permission::KeepRoster);
    let page = Page::new(say!(v.l, site.nav_enrolment));
    let (ready, total) = (everyone.can_be_invited(), everyone.total());
    if total == 0 {
        let import =
            keeps_roster.then(|| actions(all![button_link("/people/import", say!(v.l, people.import))]));
        return page.with(all![panel(all![empty(say!(v.l, people.nobody)), import])]);
    }

    let stage = |stage| {
        let name = stage_name(&v, stage);
        let is_listed = keeps_roster && stage != Stage::Withdrawn;
        let name =
            if is_listed { link(format!("/people?stage={}", stage.code()), name) } else { name.into_any() };
        (all![name], all![strong(everyone.at(stage).to_string())])
    };
    let stages = all![
        view! { <progress value=ready max=total aria-hidden="true"></progress> },
        rows(Stage::ALL.map(stage).into()),
    ];
    let group = |(name, tally): (&Option<String>, &Tally)| {
        let behind = tally.at(Stage::NeedsConsent) + tally.at(Stage::NeedsSurvey);
        all![
            group_name(&v, name.as_ref()),
            number(tally.total()),
            number(tally.can_be_invited()),
            number(behind)
        ]
    };
    let headings = [
        say!(v.l, people.group),
        say!(v.l, site.nav_people),
        say!(v.l, enrolment.can_be_invited),
        say!(v.l, enrolment.behind),
    ];
    page.lead(say!(v.l, enrolment.progress_lead, ready, total)).with(all![
        columns(all![
            card(say!(v.l, enrolment.by_stage), stages),
            card(say!(v.l, enrolment.by_group), all![table(&headings, groups.iter().map(group).collect())]),
        ]),
        keeps_roster.then(|| reminders(&v, to_remind)),
    ])
}

fn reminders(v: &Visit, count: usize) -> AnyView {
    let button = submit(say!(v.l, enrolment.remind, count));
    card(
        say!(v.l, enrolment.reminders),
        all![
            text(say!(v.l, enrolment.reminders_text)),
            if count > 0 {
                v.form("/remind").with(all![button])
            } else {
                hint(say!(v.l, enrolment.nobody_due))
            },
        ],
    )
}

pub async fn remind(v: Visit) -> Outcome {
    let count = progress::remind_all(&v.ctx, &v.actor).await?;
    v.stay(say!(v.l, enrolment.reminded, count))
}
