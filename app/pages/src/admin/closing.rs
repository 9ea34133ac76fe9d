//! Ending the programme.

use jiff::Timestamp;
use service::programme::closing::{self, Closing};

use crate::prelude::*;

#[derive(Deserialize)]
pub struct CloseForm {
    /// The programme's name.
    confirmation: String,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let closing = closing::get(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <ClosingPage closing /> }).await
}

pub async fn close(visit: Visit, Submitted(form): Submitted<CloseForm>) -> Result<Response> {
    closing::close(&visit.ctx, &visit.actor, &form.confirmation).await?;
    Ok(visit.reload_with(say!(visit.language, admin.closed)))
}

pub async fn delete_withdrawn(visit: Visit) -> Result<Response> {
    closing::delete_withdrawn(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, admin.deleted)))
}

#[component]
fn ClosingPage(closing: Closing) -> impl IntoView {
    let Closing { closed_at, deleted_at, identities, withdrawn, open_tests } = closing;
    let erasing = match closed_at {
        Some(at) => view! { <Done at /> }.into_any(),
        None => view! { <Erasing identities open_tests /> }.into_any(),
    };
    let deleting = match (closed_at, deleted_at) {
        (_, Some(at)) => view! { <Done at /> }.into_any(),
        (None, None) => view! { <p class="hint">{t!(messages.not_closed)}</p> }.into_any(),
        (Some(_), None) => view! {
            <GuardedForm
                action=paths::DeleteWithdrawn
                summary=t!(admin.delete_rows)
                consequence=t!(admin.delete_text, withdrawn)
            >
                <Submit class="danger" label=t!(admin.delete_now) />
            </GuardedForm>
        }
        .into_any(),
    };
    view! {
        <Page title=t!(admin.closing) back=(paths::Admin.into(), t!(site.nav_overview)) narrow=true>
            <Card title=t!(admin.erase_identities)>{erasing}</Card>
            <Card title=t!(admin.delete_withdrawn)>{deleting}</Card>
        </Page>
    }
}

#[component]
fn Done(at: Timestamp) -> impl IntoView {
    view! { <p>{t!(admin.done_on, when = use_visit().dates().stamp(at))}</p> }
}

#[component]
fn Erasing(identities: usize, open_tests: usize) -> impl IntoView {
    view! {
        <Form>
            <p>{t!(admin.closing_text)}</p>
            <ul class="bullets">
                <li>{t!(admin.lost_identities, identities)}</li>
                <li>{t!(admin.lost_access)}</li>
                <li>{t!(admin.lost_files)}</li>
                <li>{t!(admin.kept)}</li>
            </ul>
            {(open_tests > 0).then(|| view! { <Notice tone=Tone::Warn text=t!(admin.open_tests, open_tests) /> })}
            <TextField
                name=field!(CloseForm.confirmation)
                label=t!(admin.type_name, name = &use_visit().settings.name)
                required=true
            />
            <Submit class="danger" label=t!(admin.close_now) />
        </Form>
    }
}
