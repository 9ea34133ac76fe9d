//! The settings page. Its fields are declared in `protocol`.

use protocol::Settings;
use service::programme::settings;

use crate::prelude::*;
use crate::settings_fields;

/// What the form has besides the settings.
#[derive(Deserialize)]
pub struct SettingsForm {
    based_on: String,
}

pub async fn show(visit: Visit) -> Result<Response> {
    visit.render(SettingsPage).await
}

#[component]
fn SettingsPage() -> impl IntoView {
    let visit = use_visit();
    view! {
        <Page title=t!(site.nav_settings) narrow=true>
            <Form>
                <StaleGuard name=field!(SettingsForm.based_on) current=settings::fingerprint(&visit.ctx, &visit.settings) />
                {settings_fields::cards(Settings::clone(&visit.settings).settings())}
                <div class="save-bar"><Submit label=t!(admin.save_settings) /></div>
            </Form>
        </Page>
    }
}

pub async fn save(visit: Visit, Submitted(form): Submitted<SettingsForm>) -> Result<Response> {
    let mut typed = Settings::clone(&visit.settings);
    settings_fields::read(&visit.form, typed.settings())?;
    settings::update(&visit.ctx, &visit.actor, &form.based_on, typed).await?;
    Ok(visit.reload_with(say!(visit.language, admin.settings_saved)))
}
