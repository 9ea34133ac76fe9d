//! The pages that need no account.

use protocol::{ConsentForm, Section};
use service::accounts::sessions;
use service::documents;

use crate::layout::{self, LanguageForm};
use crate::planner_page;
use crate::prelude::*;

pub fn routes() -> Vec<Route> {
    vec![
        Route::page::<paths::Start, _>(Access::Anyone, start)
            .action::<paths::ChooseLanguage, _>(choose_language)
            .action::<paths::SignOut, _>(sign_out),
        Route::page::<paths::About, _>(Access::Anyone, about),
        Route::page::<paths::Planner, _>(Access::Anyone, planner_page::example),
    ]
}

async fn start(visit: Visit) -> Result<Response> {
    match layout::home(&visit.actor).or(visit.hold.map(layout::page_for)) {
        Some(home) => Ok(redirect(home)),
        None if visit.demo.is_some() => Ok(redirect(paths::Demo)),
        None => visit.render(StartPage).await,
    }
}

#[component]
fn StartPage() -> impl IntoView {
    view! {
        <Page title=t!(site.start_title) lead=t!(site.start_lead) narrow=true>
            <div class="actions">
                <a class="button" href=paths::SignIn>{t!(site.take_part)}</a>
                <a class="button quiet" href=paths::StaffSignIn>{t!(site.staff_sign_in)}</a>
            </div>
        </Page>
    }
}

async fn choose_language(visit: Visit, Submitted(form): Submitted<LanguageForm>) -> Result<Response> {
    sessions::set_language(&visit.ctx, &visit.actor, form.language.0).await?;
    Ok(visit.switch_language(form.language.0, form.next))
}

async fn sign_out(visit: Visit) -> Result<Response> {
    visit.sign_out(say!(visit.language, site.signed_out)).await
}

async fn about(visit: Visit) -> Result<Response> {
    let form = documents::information(&visit.ctx).await?;
    visit.render(|| view! { <AboutPage form /> }).await
}

#[component]
fn AboutPage(form: ConsentForm) -> impl IntoView {
    view! {
        <Page title=t!(site.about) narrow=true>
            <Contact />
            <InformationSheet sections=form.sections />
        </Page>
    }
}

#[component]
pub fn Contact() -> impl IntoView {
    let contact = match use_visit().settings.contact.trim() {
        "" => view! { <p>{t!(site.no_contact)}</p> }.into_any(),
        contact => view! { <p class="prose">{contact.to_owned()}</p> }.into_any(),
    };
    view! { <Card title=t!(site.contact)>{contact}</Card> }
}

#[component]
pub fn InformationSheet(sections: Vec<Section>) -> impl IntoView {
    let language = use_language();
    let section = |section: Section| {
        view! {
            <section class="passage">
                <h2>{section.heading.get(language).to_owned()}</h2>
                <p class="prose">{section.body.get(language).to_owned()}</p>
            </section>
        }
    };
    view! { <div class="card">{sections.into_iter().map(section).collect_view()}</div> }
}
