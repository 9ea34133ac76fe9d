//! The door: a pass or a name in, yes or no out. `gate.js` adds the camera, and a check of the
//! signature for when the connection drops.

use service::access::gate::{self, Admission, Scan};
use service::pass;

use super::verdict;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    page(&v, Vec::new())
}

pub async fn check(v: Visit) -> Outcome {
    let text = v.form.get("text");
    if pass::looks_like_one(text) {
        let answer = match gate::scan(&v.ctx, &v.actor, text).await? {
            Scan::Checked(admission) => answer(&v, &admission),
            Scan::Expired(person) => refusal(&v, all![identified(&v, &person), expired(&v)]),
            Scan::NotGenuine => refusal(&v, all![not_genuine(&v)]),
        };
        return page(&v, all![answer]);
    }
    let (found, are_more) = gate::find(&v.ctx, &v.actor, text).await?;
    page(
        &v,
        match &found[..] {
            [] => all![notice(Tone::Warn, say!(v.l, access.nobody_found))],
            [one] => all![answer(&v, one)],
            several => all![panel(all![
                rows(
                    several
                        .iter()
                        .map(|one| (identified(&v, &one.person), all![in_brief(&v, one)]))
                        .collect()
                ),
                are_more.then(|| hint(say!(v.l, access.type_more))),
            ])],
        },
    )
}

pub async fn list_file(v: Visit) -> Outcome {
    download(&format!("may-enter-{}.csv", v.dates().today), CSV, gate::list_as_csv(&v.ctx, &v.actor).await?)
}

fn page(v: &Visit, answer: Vec<AnyView>) -> Outcome {
    let f = v.form("");
    let form = f.inline(all![
        f.text("text", say!(v.l, access.scan_or_name)).for_scanner(),
        submit(say!(v.l, access.check)),
    ]);
    let camera = view! {
        <div class="camera stack" hidden>
            <video hidden playsinline=true muted=true></video>
            <p class="notice warn" role="alert" hidden>{say!(v.l, access.no_camera)}</p>
            <div class="actions">
                <button type="button" class="quiet" data-other=say!(v.l, access.stop_camera)>{say!(v.l, access.start_camera)}</button>
            </div>
        </div>
    };
    let gate = view! {
        <div id="gate" class="stack" data-key=pass::public_key(&v.ctx) data-now=v.ctx.now().as_second() data-zone=v.settings.time_zone.clone()>
            {panel(all![form, camera])}
            <div id="answer" class="stack" aria-live="assertive">{answer}</div>
            {answers_while_offline(v)}
        </div>
    };
    let list = v.form("/list").with(all![quiet(say!(v.l, access.download_list))]);
    Page::new(say!(v.l, site.nav_gate)).narrow().script("gate.js").with(all![gate, list])
}

/// Hidden, for `gate.js` to copy.
fn answers_while_offline(v: &Visit) -> AnyView {
    let unchecked = say!(v.l, access.unchecked);
    let until = view! { <p>{say!(v.l, access.until_prefix)}<time></time></p> };
    view! {
        <div hidden>
            <div data-offline="valid">{verdict(true, say!(v.l, access.may_enter), all![until, notice(Tone::Warn, unchecked)])}</div>
            <div data-offline="expired">{refusal(v, all![expired(v)])}</div>
            <div data-offline="forged">{refusal(v, all![not_genuine(v)])}</div>
            <div data-offline="unknown">{notice(Tone::Warn, say!(v.l, access.offline_name))}</div>
        </div>
    }
    .into_any()
}

fn answer(v: &Visit, admission: &Admission) -> AnyView {
    let person = identified(v, &admission.person);
    match admission.until {
        Some(until) => verdict(
            true,
            say!(v.l, access.may_enter),
            all![person, text(say!(v.l, access.until, when = v.dates().moment(until)))],
        ),
        None => refusal(v, person),
    }
}

fn in_brief(v: &Visit, admission: &Admission) -> AnyView {
    match admission.until {
        Some(until) => badge(Tone::Good, say!(v.l, access.yes_until, when = v.dates().deadline(until))),
        None => badge(Tone::Bad, say!(v.l, access.may_not_enter)),
    }
}

fn refusal(v: &Visit, details: Vec<AnyView>) -> AnyView {
    verdict(false, say!(v.l, access.may_not_enter), details)
}

fn expired(v: &Visit) -> AnyView {
    text(say!(v.l, access.expired))
}

fn not_genuine(v: &Visit) -> AnyView {
    text(say!(v.l, access.not_genuine))
}
