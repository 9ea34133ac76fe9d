//! Ending the programme.

use service::programme::closing::{self, Closing};

use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let Closing { closed_at, deleted_at, identities, withdrawn, open_tests } =
        closing::get(&v.ctx, &v.actor).await?;
    let done = |at| text(say!(v.l, admin.done_on, when = v.dates().stamp(at)));
    let f = v.form("");
    let first = closed_at.map(done).unwrap_or_else(|| {
        f.with(all![
            text(say!(v.l, admin.closing_text)),
            bullets(all![
                say!(v.l, admin.lost_identities, identities),
                say!(v.l, admin.lost_access),
                say!(v.l, admin.lost_files),
                say!(v.l, admin.kept),
            ]),
            (open_tests > 0).then(|| notice(Tone::Warn, say!(v.l, admin.open_tests, open_tests))),
            f.text("confirmation", say!(v.l, admin.type_name, name = &v.settings.name)).required(),
            danger(say!(v.l, admin.close_now)),
        ])
    });
    let last = match (closed_at, deleted_at) {
        (_, Some(at)) => done(at),
        (None, None) => hint(say!(v.l, messages.not_closed)),
        (Some(_), None) => v.form("/delete").guarded(
            say!(v.l, admin.delete_rows),
            say!(v.l, admin.delete_text, withdrawn),
            all![danger(say!(v.l, admin.delete_now))],
        ),
    };
    Page::new(say!(v.l, admin.closing)).back("/admin", say!(v.l, site.nav_overview)).narrow().with(all![
        card(say!(v.l, admin.erase_identities), all![first]),
        card(say!(v.l, admin.delete_withdrawn), all![last]),
    ])
}

pub async fn close(v: Visit) -> Outcome {
    closing::close(&v.ctx, &v.actor, v.form.get("confirmation")).await?;
    v.stay(say!(v.l, admin.closed))
}

pub async fn delete_withdrawn(v: Visit) -> Outcome {
    closing::delete_withdrawn(&v.ctx, &v.actor).await?;
    v.stay(say!(v.l, admin.deleted))
}
