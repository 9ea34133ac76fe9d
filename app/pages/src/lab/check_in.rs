//! The desk: the person, Enter, the tube, Enter. The next field always has the focus.

use service::lab::check_in::{self, Arrival};
use service::lab::tubes;
use service::lab::worksheet::{self, Day, Tube};
use service::{PersonId, Refusal, SampleId};

use super::{bench, calls};
use crate::web::messages;
use crate::web::prelude::*;
use words::capitalised;

pub async fn show(v: Visit) -> Outcome {
    let desk = match v.query.optional("person") {
        Some(id) => at_desk(&v, &check_in::look_up(&v.ctx, &v.actor, PersonId(id)).await?),
        None => all![search(&v, true)],
    };
    page(&v, desk).await
}

pub async fn find(v: Visit) -> Outcome {
    let (found, are_more) = check_in::find(&v.ctx, &v.actor, v.form.get("text")).await?;
    let candidate = |arrival: &Arrival| {
        let person = &arrival.person;
        let state = match arrival.place {
            Ok(place) => badge(Tone::Good, standing(&v, place)),
            Err(Refusal::AlreadyCheckedIn) => badge(Tone::Plain, say!(v.l, lab.tube_is_in)),
            Err(_) => badge(Tone::Plain, say!(v.l, lab.no_place)),
        };
        (
            all![link(address(person.id), name_of(&v, person)), person.institutional_id.clone().map(hint)],
            all![state],
        )
    };
    let matches = match &found[..] {
        [one] => return v.go(&address(one.person.id)),
        [] => all![notice(Tone::Warn, say!(v.l, access.nobody_found))],
        several => all![
            rows(several.iter().map(candidate).collect()),
            are_more.then(|| hint(say!(v.l, access.type_more)))
        ],
    };
    page(&v, all![search(&v, true), matches]).await
}

fn address(person: PersonId) -> String {
    format!("/lab?person={person}")
}

fn search(v: &Visit, has_focus: bool) -> AnyView {
    let f = v.form("/find");
    let field = f.text("text", say!(v.l, lab.scan_person));
    f.inline(all![if has_focus { field.for_scanner() } else { field }, submit(say!(v.l, lab.find))])
}

fn standing(v: &Visit, place: check_in::Place) -> String {
    match (place.is_late, place.invitation) {
        (true, _) => say!(v.l, lab.late),
        (false, Some(_)) => say!(v.l, lab.invited),
        (false, None) => say!(v.l, lab.walk_in),
    }
}

fn at_desk(v: &Visit, arrival: &Arrival) -> Vec<AnyView> {
    let person = block("at-desk", identified(v, &arrival.person));
    let place = match arrival.place {
        Ok(place) => place,
        Err(refusal) => {
            return all![
                block("notice bad", all![person, text(messages::refusal(v.l, refusal))]),
                search(v, true)
            ];
        }
    };
    let f = v.form("/check-in");
    all![
        block("notice good", all![person, text(standing(v, place))]),
        f.inline(all![
            hidden("person", arrival.person.id),
            f.text("tube", say!(v.l, lab.scan_tube)).for_scanner(),
            submit(say!(v.l, lab.check_in)),
        ]),
        link("/lab", say!(v.l, lab.someone_else)),
    ]
}

pub async fn take(v: Visit) -> Outcome {
    let tube =
        check_in::check_in(&v.ctx, &v.actor, PersonId(v.form.parse("person")?), v.form.get("tube")).await?;
    let (name, code) = (name_of(&v, &tube.person), &tube.code);
    v.done(
        "/lab",
        match &tube.pool {
            Some((_, pool)) => say!(v.l, lab.checked_in_late, name, code, pool),
            None => say!(v.l, lab.checked_in, name, code),
        },
    )
}

pub async fn undo(v: Visit) -> Outcome {
    tubes::undo(&v.ctx, &v.actor, SampleId(v.form.parse("tube")?)).await?;
    v.done("/lab", say!(v.l, lab.undone))
}

async fn page(v: &Visit, desk: Vec<AnyView>) -> Outcome {
    let Day { date, intake, expected, tubes, .. } = worksheet::day(&v.ctx, &v.actor, None).await?;
    let (page, day) = (Page::new(say!(v.l, site.nav_check_in)), capitalised(v.dates().day(date)));
    let Some(intake) = intake else {
        return page.lead(day).with(all![panel(all![empty(say!(v.l, messages.no_intake))])]);
    };
    let state = match intake.is_closed {
        true => say!(v.l, lab.intake_closed),
        false => say!(
            v.l,
            lab.intake_open,
            time = v.dates().time(v.dates().calendar.intake_closes(date)),
            free = intake.free_places.max(0)
        ),
    };
    let expected_list = match expected.is_empty() {
        true => empty(say!(v.l, lab.nobody_expected)),
        false => list(
            "names",
            expected.iter().map(|person| link(address(person.id), name_of(v, person))).collect(),
        ),
    };
    let tube_list = match tubes.is_empty() {
        true => empty(say!(v.l, lab.no_tubes)),
        false => rows(tubes.iter().map(|tube| received(v, tube)).collect()),
    };
    page.lead(format!("{day}. {state}")).with(all![
        panel(desk),
        columns(all![
            card(say!(v.l, lab.tubes_in, n = tubes.len()), all![tube_list]),
            card(say!(v.l, lab.still_expected, n = expected.len()), all![expected_list]),
        ]),
    ])
}

fn received(v: &Visit, tube: &Tube) -> (Vec<AnyView>, Vec<AnyView>) {
    let details = block(
        "details",
        all![
            link(bench::address(&tube.code), tube.code.clone()),
            hint(v.dates().time(tube.taken_at)),
            tube.is_walk_in.then(|| badge(Tone::Plain, say!(v.l, schedule.walk_in))),
            tube.pool.as_ref().map(|(id, code)| calls::pool_link(*id, code)),
        ],
    );
    let side = match (tube.rejected, tube.is_run) {
        (Some(_), _) => Some(badge(Tone::Warn, say!(v.l, lab.rejected))),
        (None, true) => None,
        (None, false) => {
            Some(v.form("/undo").with(all![hidden("tube", tube.id), quiet(say!(v.l, lab.undo))]))
        }
    };
    (all![strong(name_of(v, &tube.person)), details], all![side])
}
