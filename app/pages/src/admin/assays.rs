//! The test kits, by which instrument files are called.

use protocol::{Assay, AssaySetup};
use service::fingerprint;
use service::programme::settings;

use crate::prelude::*;

const MOST_TARGETS: u32 = 12;

#[derive(Deserialize)]
pub struct AssayForm {
    /// The name that it is stored under, which is empty for a new one.
    old: String,
    based_on: Option<String>,
    name: String,
    viral: String,
    control: String,
    cutoff: f64,
    needed: u32,
    negative: String,
    positive: String,
    dyes: String,
    passive_reference: String,
}

#[derive(Deserialize)]
pub struct RemoveForm {
    old: String,
    based_on: Option<String>,
}

pub async fn show(visit: Visit) -> Result<Response> {
    visit.render(AssaysPage).await
}

pub async fn save(visit: Visit, Submitted(form): Submitted<AssayForm>) -> Result<Response> {
    let names = |list: &str| list.split(',').map(tables::tidy).filter(|name| !name.is_empty()).collect();
    let assay = Assay {
        name: tables::tidy(&form.name),
        viral_targets: names(&form.viral),
        internal_control: tables::tidy(&form.control),
        cutoff: form.cutoff,
        targets_for_positive: form.needed as usize,
        negative_controls: names(&form.negative),
        positive_controls: names(&form.positive),
    };
    let setup = with_dyes(&visit, &form, assay)?;
    settings::set_assay(&visit.ctx, &visit.actor, form.based_on.as_deref(), &form.old, Some(setup)).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

fn with_dyes(visit: &Visit, form: &AssayForm, assay: Assay) -> service::Result<AssaySetup> {
    // A script that fills this form in may be older than these fields.
    if visit.form.typed(&field!(AssayForm.dyes)).is_empty() {
        let stored = visit.settings.assays.iter().find(|stored| stored.assay.name == form.old);
        return Ok(AssaySetup { assay, ..stored.cloned().unwrap_or_default() });
    }
    let passive_reference = Some(tables::tidy(&form.passive_reference)).filter(|dye| !dye.is_empty());
    let setup = AssaySetup { passive_reference, ..assay.into() };
    setup.with_dyes(&tables::tidy(&form.dyes)).map_err(|fault| Error::invalid(&field!(AssayForm.dyes), fault))
}

pub async fn remove(visit: Visit, Submitted(form): Submitted<RemoveForm>) -> Result<Response> {
    settings::set_assay(&visit.ctx, &visit.actor, form.based_on.as_deref(), &form.old, None).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

#[component]
fn AssaysPage() -> impl IntoView {
    let visit = use_visit();
    let assays = visit.settings.assays.clone();
    let can_remove = assays.len() > 1;
    let blank = AssaySetup::from(Assay { name: String::new(), ..Assay::default() });
    let is_adding = visit.was_refused(paths::Assays) && visit.sent(field!(AssayForm.old), "");
    view! {
        <Page title=t!(site.nav_assays) lead=t!(admin.assays_lead) narrow=true>
            {assays.into_iter().map(|setup| view! { <AssayCard setup can_remove /> }).collect_view()}
            <div class="card">
                <Disclosure summary=t!(admin.add_assay) open=is_adding><Editor setup=blank /></Disclosure>
            </div>
        </Page>
    }
}

#[component]
fn AssayCard(setup: AssaySetup, can_remove: bool) -> impl IntoView {
    let (name, current) = (setup.assay.name.clone(), fingerprint_of(&setup));
    let remove = can_remove.then(|| {
        view! {
            <GuardedForm action=paths::RemoveAssay summary=t!(admin.remove_assay) consequence=t!(admin.remove_assay_text)>
                <Hidden name=field!(RemoveForm.old) value=name />
                <Hidden name=field!(RemoveForm.based_on) value=current />
                <Submit class="danger" label=t!(admin.remove) />
            </GuardedForm>
        }
    });
    view! { <Card title=setup.assay.name.clone()><Editor setup />{remove}</Card> }
}

/// A new assay has no name, and is not stored yet.
fn fingerprint_of(setup: &AssaySetup) -> String {
    fingerprint::of(&use_visit().ctx, &Some(setup).filter(|setup| !setup.assay.name.is_empty()))
}

#[component]
fn Editor(setup: AssaySetup) -> impl IntoView {
    let (current, dyes) = (fingerprint_of(&setup), setup.dye_list());
    let AssaySetup { assay, passive_reference, .. } = setup;
    let text = |name, label, value| view! { <TextField name label value required=true /> };
    view! {
        <Form is_sender=use_visit().sent(field!(AssayForm.old), &assay.name)>
            <Hidden name=field!(AssayForm.old) value=assay.name.clone() />
            <StaleGuard name=field!(AssayForm.based_on) current />
            {text(field!(AssayForm.name), t!(people.name), assay.name)}
            <div class="fields">
                {text(field!(AssayForm.viral), t!(admin.viral), assay.viral_targets.join(", "))}
                {text(field!(AssayForm.control), t!(admin.internal_control), assay.internal_control)}
                <DecimalField name=field!(AssayForm.cutoff) label=t!(admin.cutoff) value=assay.cutoff />
                <WholeField
                    name=field!(AssayForm.needed)
                    label=t!(admin.needed)
                    min=1
                    max=MOST_TARGETS
                    value=assay.targets_for_positive.to_string()
                />
                {text(field!(AssayForm.negative), t!(admin.negative_names), assay.negative_controls.join(", "))}
                {text(field!(AssayForm.positive), t!(admin.positive_names), assay.positive_controls.join(", "))}
            </div>
            <TextField name=field!(AssayForm.dyes) label=t!(admin.dyes) hint=t!(admin.dyes_hint) value=dyes />
            <TextField
                name=field!(AssayForm.passive_reference)
                label=t!(admin.passive_reference)
                value=passive_reference.unwrap_or_default()
            />
            <Submit label=t!(site.save) />
        </Form>
    }
}
