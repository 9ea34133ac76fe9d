//! Replacing the consent text or the survey.

use service::documents::{self, Kind};

use crate::web::prelude::*;

fn kind(v: &Visit) -> Result<Kind> {
    [Kind::Consent, Kind::Survey].into_iter().find(|kind| kind.code() == v.parameter).ok_or(Error::NotFound)
}

pub async fn show(v: Visit) -> Outcome {
    let kind = kind(&v)?;
    let current = documents::current(&v.ctx, &v.actor, kind).await?;
    let (title, consequence) = match kind {
        Kind::Consent => (say!(v.l, site.nav_consent), say!(v.l, admin.consent_effect)),
        Kind::Survey => (say!(v.l, site.nav_survey), say!(v.l, admin.survey_effect)),
    };
    let f = v.form("");
    let form = f.laid_out(
        "stack source",
        all![
            f.based_on("based_on", current.number),
            f.lines("source", say!(v.l, admin.source), 24).value(current.source).keep_if_stale(),
            notice(Tone::Warn, consequence),
            submit(say!(v.l, admin.save_version)),
        ],
    );
    Page::new(title)
        .lead(say!(
            v.l,
            admin.current_version,
            number = current.number,
            when = v.dates().stamp(current.created_at)
        ))
        .with(all![panel(all![form])])
}

pub async fn replace(v: Visit) -> Outcome {
    let is_new = documents::replace(
        &v.ctx,
        &v.actor,
        kind(&v)?,
        v.form.parse("based_on")?,
        v.form.get("source"),
        words::languages(),
    )
    .await?;
    v.stay(match is_new {
        true => say!(v.l, admin.version_saved),
        false => say!(v.l, admin.version_same),
    })
}
