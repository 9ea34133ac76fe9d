//! The desk: the person, Enter, the tube, Enter. The next field always has the focus.

use service::lab::check_in::{self, Arrival, Place};
use service::lab::tubes;
use service::lab::worksheet::{self, Day, Tube};
use service::people::{Found, Named};
use service::{PersonId, SampleId};

use super::bench::TubeLink;
use super::calls::PoolLink;
use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct DeskQuery {
    /// Who is at the desk.
    person: Option<PersonId>,
}

#[derive(Deserialize)]
pub struct FindForm {
    text: String,
}

#[derive(Deserialize)]
pub struct CheckInForm {
    person: PersonId,
    /// The code on its label.
    tube: String,
}

#[derive(Deserialize)]
pub struct UndoForm {
    tube: SampleId,
}

fn address(person: PersonId) -> String {
    paths::Desk.with(field!(DeskQuery.person), person)
}

pub async fn show(visit: Visit, Query(query): Query<DeskQuery>) -> Result<Response> {
    let day = worksheet::day(&visit.ctx, &visit.actor, None).await?;
    let Some(person) = query.person else {
        return visit.render(|| view! { <DeskPage day><Search /></DeskPage> }).await;
    };
    let arrival = check_in::look_up(&visit.ctx, &visit.actor, person).await?;
    visit.render(|| view! { <DeskPage day><AtDesk arrival /></DeskPage> }).await
}

pub async fn find(visit: Visit, Submitted(form): Submitted<FindForm>) -> Result<Response> {
    let (found, are_more) = match check_in::find(&visit.ctx, &visit.actor, &form.text).await? {
        Found::Exactly(arrival) => return Ok(redirect(address(arrival.person.id))),
        Found::Candidates { shown, are_more } => (shown, are_more),
    };
    let day = worksheet::day(&visit.ctx, &visit.actor, None).await?;
    visit.render(move || view! { <DeskPage day><Search /><Matches found are_more /></DeskPage> }).await
}

pub async fn take(visit: Visit, Submitted(form): Submitted<CheckInForm>) -> Result<Response> {
    let Tube { person, code, pool, .. } =
        check_in::check_in(&visit.ctx, &visit.actor, form.person, &form.tube).await?;
    let name = messages::name(visit.language, &person);
    let message = match pool {
        Some((_, pool)) => say!(visit.language, lab.checked_in_late, name, code, pool),
        None => say!(visit.language, lab.checked_in, name, code),
    };
    Ok(visit.redirect_with(paths::Desk, message))
}

pub async fn undo(visit: Visit, Submitted(form): Submitted<UndoForm>) -> Result<Response> {
    tubes::undo(&visit.ctx, &visit.actor, form.tube).await?;
    Ok(visit.redirect_with(paths::Desk, say!(visit.language, lab.undone)))
}

/// Its children are the desk itself, which is left out on a day without intake.
#[component]
fn DeskPage(day: Day, children: Children) -> impl IntoView {
    let Day { date, intake, expected, tubes, .. } = day;
    let visit = use_visit();
    let dates = visit.dates();
    let title = t!(site.nav_check_in);
    let day = capitalised(dates.day(date));
    let Some(intake) = intake else {
        return view! { <Page title lead=day><EmptyCard text=t!(messages.no_intake) /></Page> }.into_any();
    };
    let time = dates.time(intake.closes_at);
    let state = match intake.is_closed {
        true => t!(lab.intake_closed),
        false => t!(lab.intake_open, time, free = intake.free_places.max(0)),
    };
    view! {
        <Page title lead=format!("{day}. {state}")>
            <div class="card">{children()}</div>
            <div class="columns">
                <Card title=t!(lab.tubes_in, n = tubes.len())>
                    <List class="rows" if_empty=t!(lab.no_tubes) items=tubes let:tube><Received tube /></List>
                </Card>
                <Card title=t!(lab.still_expected, n = expected.len())>
                    <List class="names" if_empty=t!(lab.nobody_expected) items=expected let:person>
                        <DeskLink person />
                    </List>
                </Card>
            </div>
        </Page>
    }
    .into_any()
}

#[component]
fn DeskLink(person: Named) -> impl IntoView {
    view! { <a href=address(person.id)>{name_of(&person)}</a> }
}

#[component]
fn Search() -> impl IntoView {
    view! {
        <Form action=paths::FindArrival class="inline">
            <ScannerField name=field!(FindForm.text) label=t!(lab.scan_person) />
            <Submit label=t!(lab.find) />
        </Form>
    }
}

#[component]
fn Matches(found: Vec<Arrival>, are_more: bool) -> impl IntoView {
    match found.is_empty() {
        true => view! { <Notice tone=Tone::Warn text=t!(access.nobody_found) /> }.into_any(),
        false => view! {
            <List class="rows" items=found let:arrival><Candidate arrival /></List>
            {are_more.then(|| view! { <p class="hint">{t!(access.type_more)}</p> })}
        }
        .into_any(),
    }
}

#[component]
fn Candidate(arrival: Arrival) -> impl IntoView {
    let (tone, text) = match arrival.place {
        Ok(place) => (Tone::Good, standing(place)),
        Err(Refusal::AlreadyCheckedIn) => (Tone::Plain, t!(lab.tube_is_in)),
        Err(_) => (Tone::Plain, t!(lab.no_place)),
    };
    let id = arrival.person.institutional_id.clone().map(|id| view! { <p class="hint">{id}</p> });
    view! {
        <div class="row-main"><DeskLink person=arrival.person />{id}</div>
        <div class="actions"><Badge tone text /></div>
    }
}

fn standing(place: Place) -> String {
    match (place.is_late, place.invitation) {
        (true, _) => t!(lab.late),
        (false, Some(_)) => t!(lab.invited),
        (false, None) => t!(lab.walk_in),
    }
}

#[component]
fn AtDesk(arrival: Arrival) -> impl IntoView {
    let id = arrival.person.id;
    let person = view! { <div class="at-desk"><Identity person=arrival.person /></div> };
    match arrival.place {
        Ok(place) => view! {
            <div class="notice good">{person}<p>{standing(place)}</p></div>
            <Form action=paths::CheckIn class="inline">
                <Hidden name=field!(CheckInForm.person) value=id />
                <ScannerField name=field!(CheckInForm.tube) label=t!(lab.scan_tube) />
                <Submit label=t!(lab.check_in) />
            </Form>
            <a href=paths::Desk>{t!(lab.someone_else)}</a>
        }
        .into_any(),
        Err(refusal) => view! {
            <div class="notice bad">{person}<p>{messages::refusal(use_language(), refusal)}</p></div>
            <Search />
        }
        .into_any(),
    }
}

#[component]
fn Received(tube: Tube) -> impl IntoView {
    let id = tube.id;
    let side = match (tube.rejected, tube.is_run) {
        (Some(_), _) => view! { <Badge tone=Tone::Warn text=t!(lab.rejected) /> }.into_any(),
        (None, true) => ().into_any(),
        (None, false) => view! {
            <Form action=paths::UndoCheckIn>
                <Hidden name=field!(UndoForm.tube) value=id />
                <Submit class="quiet" label=t!(lab.undo) />
            </Form>
        }
        .into_any(),
    };
    view! {
        <div class="row-main">
            <strong>{name_of(&tube.person)}</strong>
            <div class="details">
                <TubeLink code=tube.code />
                <p class="hint">{use_visit().dates().time(tube.taken_at)}</p>
                {tube.is_walk_in.then(|| view! { <Badge text=t!(schedule.walk_in) /> })}
                {tube.pool.map(|(id, code)| view! { <PoolLink id code /> })}
            </div>
        </div>
        <div class="actions">{side}</div>
    }
}
