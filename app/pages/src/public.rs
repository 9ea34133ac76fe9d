//! The pages that need no account.

use protocol::{ConsentForm, Language};
use service::accounts::sessions;
use service::documents;

use crate::web::navigation;
use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    vec![
        Route::new("/", Access::Anyone, start)
            .action("language", choose_language)
            .action("sign-out", sign_out),
        Route::new("/about", Access::Anyone, about),
        Route::new("/planner", Access::Anyone, crate::planner_page::example),
    ]
}

async fn start(v: Visit) -> Outcome {
    if let Some(home) = navigation::home(&v.actor) {
        return v.go(home);
    }
    if v.must_add_factor {
        return v.go("/staff/account");
    }
    if v.demo.is_some() {
        return v.go("/demo");
    }
    let ways_in = all![
        button_link("/sign-in", say!(v.l, site.take_part)),
        quiet_link("/staff/sign-in", say!(v.l, site.staff_sign_in)),
    ];
    Page::new(say!(v.l, site.start_title))
        .lead(say!(v.l, site.start_lead))
        .narrow()
        .with(all![actions(ways_in)])
}

async fn choose_language(v: Visit) -> Outcome {
    let words::Available(language) = v.form.choice("language")?;
    sessions::set_language(&v.ctx, &v.actor, language).await?;
    v.speak(language, v.form.get("next"))
}

async fn sign_out(v: Visit) -> Outcome {
    v.leave(say!(v.l, site.signed_out)).await
}

async fn about(v: Visit) -> Outcome {
    let form = documents::information(&v.ctx).await?;
    Page::new(say!(v.l, site.about))
        .narrow()
        .with(all![contact(&v), panel(information_sheet(&form, v.language))])
}

pub fn contact(v: &Visit) -> AnyView {
    let contact = match v.settings.contact.trim() {
        "" => text(say!(v.l, site.no_contact)),
        contact => prose(contact),
    };
    card(say!(v.l, site.contact), all![contact])
}

pub fn information_sheet(form: &ConsentForm, language: Language) -> Vec<AnyView> {
    let section = |section: &protocol::Section| {
        let heading = section.heading.get(language).to_owned();
        view! { <section class="passage"><h2>{heading}</h2>{prose(section.body.get(language))}</section> }
            .into_any()
    };
    form.sections.iter().map(section).collect()
}
