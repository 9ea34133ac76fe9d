//! Replacing the consent text or the survey.

use service::documents::{self, Kind, Version};
use service::programme::texts;

use crate::prelude::*;

#[derive(Deserialize)]
pub struct DocumentForm {
    based_on: i64,
    source: String,
}

fn kind_of(path: &paths::Document) -> service::Result<Kind> {
    [Kind::Consent, Kind::Survey].into_iter().find(|kind| kind.code() == path.kind).ok_or(Error::NotFound)
}

pub async fn show(path: paths::Document, visit: Visit) -> Result<Response> {
    let kind = kind_of(&path)?;
    let current = documents::current(&visit.ctx, &visit.actor, kind).await?;
    visit.render(move || view! { <DocumentPage kind current /> }).await
}

#[component]
fn DocumentPage(kind: Kind, current: Version) -> impl IntoView {
    let (title, consequence) = match kind {
        Kind::Consent => (t!(site.nav_consent), t!(admin.consent_effect)),
        Kind::Survey => (t!(site.nav_survey), t!(admin.survey_effect)),
    };
    let when = use_visit().dates().stamp(current.created_at);
    view! {
        <Page title lead=t!(admin.current_version, number = current.number, when)>
            <div class="card">
                <Form class="stack source">
                    <StaleGuard name=field!(DocumentForm.based_on) current=current.number.to_string() />
                    <TextArea
                        name=field!(DocumentForm.source)
                        label=t!(admin.source)
                        value=current.source
                        rows=24
                        keep_if_stale=true
                    />
                    <Notice tone=Tone::Warn text=consequence />
                    <Submit label=t!(admin.save_version) />
                </Form>
            </div>
        </Page>
    }
}

pub async fn replace(
    path: paths::Document,
    visit: Visit,
    Submitted(form): Submitted<DocumentForm>,
) -> Result<Response> {
    let is_new = texts::replace(
        &visit.ctx,
        &visit.actor,
        kind_of(&path)?,
        form.based_on,
        &form.source,
        words::languages(),
    )
    .await?;
    Ok(visit.reload_with(match is_new {
        true => say!(visit.language, admin.version_saved),
        false => say!(visit.language, admin.version_same),
    }))
}
