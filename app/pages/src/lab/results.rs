//! Entering results by hand, and releasing them.

use service::lab::results::{self, Entry};
use service::lab::worksheet::{self, Queue, Test};
use service::lab::{Cqs, Seen, release};

use super::calls::{self, call_badge, call_options};
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let queue = worksheet::queue(&v.ctx, &v.actor).await?;
    let page = Page::new(say!(v.l, site.nav_results));
    if queue.tests.is_empty() {
        return page.with(all![panel(all![empty(say!(v.l, lab.nothing_open))])]);
    }
    let (f, sent) = (v.form(""), calls::stamps(&v, "pool").unwrap_or_default());
    let entry = f.with(all![
        queue.tests.iter().map(|test| entry(&v, f, test, &sent)).collect::<Vec<_>>(),
        submit(say!(v.l, lab.save_results)),
    ]);
    let has_unentered = queue.tests.iter().any(|test| test.state.entered().is_none());
    let entering = match has_unentered || f.was_refused() {
        true => card(say!(v.l, lab.enter_results), all![link("/lab/runs", say!(v.l, lab.or_upload)), entry]),
        false => panel(all![disclosure(say!(v.l, lab.change_entered), false, all![entry])]),
    };
    page.with(all![releasing(&v, &queue), entering])
}

fn entry(v: &Visit, f: Form, test: &Test, sent: &[Seen]) -> AnyView {
    let id = test.seen.pool;
    let sent = sent.iter().copied().find(|seen| seen.pool == id);
    let f = f.part(sent.is_some());
    // What was typed stays tied to the version that its typist saw.
    let seen = sent.filter(|_| f.shows_sent()).unwrap_or(test.seen);
    let options = [(String::new(), say!(v.l, lab.no_result))].into_iter().chain(call_options(v)).collect();
    let mut assays = v.settings.assays.iter().map(|assay| Vec::from_iter(assay.targets()));
    let targets = assays.find(|targets| test.state.cqs().keys().all(|measured| targets.contains(&measured)));
    let targets = targets.unwrap_or_else(|| test.state.cqs().keys().collect());
    let cq = |(place, target): (usize, &String)| {
        let value = test.state.cqs().get(target).map(f64::to_string).unwrap_or_default();
        all![
            hidden(&format!("target_{id}"), target),
            f.decimal(format!("cq_{id}_{place}"), format!("Cq {target}")).value(value)
        ]
        .into_any()
    };
    let legend = format!("{} · {}", test.code, calls::description(v, test));
    f.group(
        &format!("cq_{id}"),
        legend,
        "result-entry",
        all![
            hidden("pool", calls::stamp(seen)),
            test.state.entered().map(|_| hidden(&format!("entered_{id}"), true)),
            f.select(
                &format!("call_{id}"),
                say!(v.l, lab.result),
                options,
                test.state.entered().map(code_of).unwrap_or_default()
            ),
            targets.into_iter().enumerate().map(cq).collect::<Vec<_>>(),
        ],
    )
}

pub async fn enter(v: Visit) -> Outcome {
    let (mut entries, mut numbers) = (Vec::new(), v.form.numbers());
    for seen in calls::stamps(&v, "pool")? {
        let (id, mut cqs) = (seen.pool, Cqs::new());
        for (place, target) in v.form.all(&format!("target_{id}")).enumerate() {
            let field = format!("cq_{id}_{place}");
            if !v.form.get(&field).trim().is_empty() {
                cqs.insert(target.to_owned(), numbers.decimal(&field));
            }
        }
        let field = format!("call_{id}");
        // Taking a result back takes its Cq values too, but newly typed ones need a result.
        let is_blank =
            v.form.get(&field).is_empty() && (cqs.is_empty() || v.form.has(&format!("entered_{id}")));
        entries.push(match is_blank {
            true => Entry { seen, call: None, cqs: Cqs::new() },
            false => Entry { seen, call: Some(v.form.choice(&field)?), cqs },
        });
    }
    numbers.finish()?;
    results::enter(&v.ctx, &v.actor, &entries).await?;
    v.stay(say!(v.l, lab.results_saved))
}

fn releasing(v: &Visit, queue: &Queue) -> Option<AnyView> {
    let f = v.form("/release");
    let is_barred = |test: &Test| v.settings.second_person_release && test.entered_by_actor;
    let is_split = |test: &Test| {
        let mut siblings =
            queue.tests.iter().filter(|other| test.parent.is_some() && other.parent == test.parent);
        siblings.any(|other| other.state.entered().is_some() && !other.entered_by_actor)
    };
    let row = |test: &Test| {
        let (call, stamp) = (test.state.entered()?, calls::stamp(test.seen));
        let label = format!("{} · {}", test.code, calls::description(v, test));
        let main = match is_barred(test) {
            true if is_split(test) => all![label, hint(say!(v.l, lab.split_retests))],
            true => all![label, hint(say!(v.l, messages.needs_second_person))],
            // A slip here lets an infected person in, so it is not ticked.
            false if test.is_doubtful => all![block(
                "stack",
                all![
                    f.options("checkbox", "pool", vec![(stamp, label)], &[]),
                    notice(Tone::Warn, say!(v.l, lab.negative_with_virus)),
                ]
            )],
            false => f.options("checkbox", "pool", vec![(stamp.clone(), label)], &[stamp]),
        };
        Some((main, all![calls::cq_list(&test.state.cqs()), call_badge(v, call)]))
    };
    let entered: Vec<_> = queue.tests.iter().filter_map(row).collect();
    let can_release = queue.tests.iter().any(|test| test.state.entered().is_some() && !is_barred(test));
    let confirmation = (!queue.unexplained.is_empty()).then(|| {
        let label = say!(v.l, lab.confirm_all_negative);
        block("notice warn", all![f.switch("all_negative", label, None, false)])
    });
    (!entered.is_empty()).then(|| {
        let button = can_release.then(|| submit(say!(v.l, lab.release)));
        card(say!(v.l, lab.to_release), all![f.with(all![rows(entered), confirmation, button])])
    })
}

pub async fn release(v: Visit) -> Outcome {
    let count =
        release::release(&v.ctx, &v.actor, &calls::stamps(&v, "pool")?, v.form.has("all_negative")).await?;
    v.stay(say!(v.l, lab.released, count))
}
