//! The day's pools, to print and tick off, and the tubes to destroy.

use jiff::civil::Date;
use protocol::days_after;
use service::SampleId;
use service::lab::worksheet::{self, Day, Test, Tube};
use service::lab::{pooling, transfers, tubes};

use super::calls::{PoolLink, StateBadge, TubesToTick};
use super::labels::LabelsQuery;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct WorksheetQuery {
    date: Option<Date>,
}

#[derive(Deserialize)]
pub struct DayForm {
    date: Date,
}

#[derive(Deserialize)]
pub struct DestroyedForm {
    tube: Vec<SampleId>,
}

pub fn address(date: Date) -> String {
    paths::Worksheet.with(field!(WorksheetQuery.date), date)
}

pub async fn show(visit: Visit, Query(query): Query<WorksheetQuery>) -> Result<Response> {
    let day = worksheet::day(&visit.ctx, &visit.actor, query.date).await?;
    let mut earlier = worksheet::queue(&visit.ctx, &visit.actor).await?.tests;
    earlier.retain(|test| test.date < day.date && test.state.entered().is_none());
    let spent = worksheet::to_destroy(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <WorksheetPage day earlier spent /> }).await
}

pub async fn transfer_list(visit: Visit, Query(query): Query<WorksheetQuery>) -> Result<Response> {
    let (date, list) = transfers::as_csv(&visit.ctx, &visit.actor, query.date).await?;
    Ok(download(&format!("transfers-{date}.csv"), CSV, list))
}

pub async fn close_intake(visit: Visit, Submitted(form): Submitted<DayForm>) -> Result<Response> {
    pooling::close_intake(&visit.ctx, &visit.actor, form.date).await?;
    Ok(visit.reload_with(say!(visit.language, lab.pooled)))
}

pub async fn start_run(visit: Visit, Submitted(form): Submitted<DayForm>) -> Result<Response> {
    pooling::start_run(&visit.ctx, &visit.actor, form.date).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

pub async fn mark_destroyed(visit: Visit, Submitted(form): Submitted<DestroyedForm>) -> Result<Response> {
    tubes::mark_destroyed(&visit.ctx, &visit.actor, &form.tube).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

#[component]
fn WorksheetPage(day: Day, earlier: Vec<Test>, spent: Vec<Tube>) -> impl IntoView {
    let has_pools = !day.tests.is_empty();
    let next_step = next_step(&day);
    let can_reopen = day.intake.is_some_and(|intake| intake.is_closed)
        && day.tests.iter().all(|test| !test.state.is_run());
    let reopening = can_reopen.then(|| view! { <Reopening action=paths::ReopenIntake date=day.date /> });
    view! {
        <Page title=t!(lab.worksheet) lead=capitalised(use_visit().dates().day(day.date))>
            <Tools date=day.date has_pools />
            {next_step.map(|step| view! { <div class="card on-screen">{step}{reopening}</div> })}
            {has_pools.then(|| view! { <PoolSheet tests=day.tests /> })}
            {(!earlier.is_empty()).then(|| view! { <Card title=t!(lab.from_earlier)><PoolSheet tests=earlier /></Card> })}
            {(!spent.is_empty()).then(|| view! { <ToDestroy tubes=spent /> })}
        </Page>
    }
}

#[component]
fn Tools(date: Date, has_pools: bool) -> impl IntoView {
    let labels = paths::Labels.with(field!(LabelsQuery.pools), date);
    let for_pools = has_pools.then(|| {
        view! {
            <PrintButton />
            <a class="button quiet" href=labels>{t!(lab.pool_labels)}</a>
            <a class="button quiet" href=paths::Transfers.with(field!(WorksheetQuery.date), date)>{t!(lab.transfer_list)}</a>
        }
    });
    view! {
        <div class="actions">
            <a class="button quiet" href=address(days_after(date, -1))>{t!(schedule.week_before)}</a>
            <a class="button quiet" href=address(days_after(date, 1))>{t!(schedule.week_after)}</a>
            {for_pools}
        </div>
    }
}

/// `None` once all of the day's pools are running.
fn next_step(day: &Day) -> Option<impl IntoView + use<>> {
    let date = day.date;
    Some(match day.intake {
        None => view! { <p class="empty">{t!(messages.no_intake)}</p> }.into_any(),
        Some(intake) if !intake.is_closed => {
            view! { <Closing date received=day.tubes.len() expected=day.expected.len() /> }.into_any()
        }
        Some(_) if day.tests.is_empty() => view! { <p class="empty">{t!(lab.no_pools)}</p> }.into_any(),
        Some(_) if day.tests.iter().any(|test| !test.state.is_run() && test.parent.is_none()) => view! {
            <p>{t!(lab.start_text)}</p>
            <Form action=paths::StartRun>
                <Hidden name=field!(DayForm.date) value=date />
                <Submit label=t!(lab.start) />
            </Form>
        }
        .into_any(),
        Some(_) => return None,
    })
}

#[component]
fn Closing(date: Date, received: usize, expected: usize) -> impl IntoView {
    let form = (date <= use_visit().dates().today).then(|| {
        view! {
            <GuardedForm action=paths::CloseIntake summary=t!(lab.close_early) consequence=t!(lab.close_text, n = expected)>
                <Hidden name=field!(DayForm.date) value=date />
                <Submit label=t!(lab.close_and_pool) />
            </GuardedForm>
        }
    });
    view! { <p>{t!(lab.pools_later, n = received)}</p>{form} }
}

#[component]
fn PoolSheet(tests: Vec<Test>) -> impl IntoView {
    let pool = |test: Test| {
        view! {
            <div class="card pool">
                <div class="card-head"><PoolLink id=test.seen.pool code=test.code.clone() /><StateBadge test=test.clone() /></div>
                {test.parent.map(|_| view! { <p class="hint">{if test.is_part { t!(lab.part) } else { t!(lab.retest) }}</p> })}
                <TubesToTick tubes=test.tubes />
            </div>
        }
    };
    view! { <div class="pool-sheet">{tests.into_iter().map(pool).collect_view()}</div> }
}

#[component]
fn ToDestroy(tubes: Vec<Tube>) -> impl IntoView {
    view! {
        <Card title=t!(lab.to_destroy)>
            <p class="hint">{t!(lab.to_destroy_text)}</p>
            <TextList class="chips" texts=tubes.iter().map(|tube| tube.code.clone()).collect() />
            <Form action=paths::MarkDestroyed>
                {tubes.iter().map(|tube| view! { <Hidden name=field!(DestroyedForm.tube) value=tube.id /> }).collect_view()}
                <Submit class="quiet" label=t!(lab.mark_destroyed) />
            </Form>
        </Card>
    }
}
