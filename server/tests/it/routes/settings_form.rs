//! The settings page, which follows the declarations of the settings.

use protocol::{Control, Language, Setting, Settings};
use service::Role;
use service::programme::settings;

use crate::support::App;
use crate::support::forms::forms;

fn flattened(setting: Setting) -> Vec<Setting> {
    match setting.control {
        Control::Group(inner) => {
            let group = Setting { control: Control::OwnPage, ..setting };
            [group].into_iter().chain(inner.into_iter().flat_map(flattened)).collect()
        }
        control => vec![Setting { control, ..setting }],
    }
}

#[test]
fn every_setting_has_a_label_and_every_key_a_text() {
    for setting in Settings::default().settings().into_iter().flat_map(flattened) {
        assert!(setting.label.is_some() || matches!(setting.control, Control::OwnPage), "{}", setting.name);
        for (subject, key) in [setting.heading, setting.label, setting.hint].into_iter().flatten() {
            assert_ne!(words::translate(Language::ENGLISH, subject, key, &[]), format!("{subject}.{key}"));
        }
    }
}

#[tokio::test]
async fn the_form_stores_what_was_changed_and_names_all_faults_at_once() {
    let app = App::start().await;
    let admin = app.browser(&app.member("Ade", &[Role::Admin]).await.token);
    let form = forms(&admin.get("/admin/settings").await.text).pop().unwrap();
    let send = async |typed: &[(&str, &str)]| form.submit(&admin, typed).await;

    let unreadable = [("tokens", "many"), ("social", ""), ("intake_opens", "noon"), ("language", "xx")];
    let out_of_bounds = [("tokens", "101"), ("daily_min", "7"), ("waiting_boost", "101"), ("name", " ")];
    for faulty in [unreadable, out_of_bounds] {
        let reply = send(&faulty).await;
        assert_eq!((reply.status, reply.text.matches("class=\"fault\"").count()), (422, faulty.len()));
        assert!(faulty.iter().all(|(name, _)| reply.text.contains(&format!("href=\"#faulty-{name}\""))));
    }

    let typed = [
        ("pool_size", "8"),
        ("waiting_boost", "12,5 %"),
        ("impute", "on"),
        ("advice_es", " Descansa\r\nya\0 "),
    ];
    assert_eq!(send(&typed).await.status, 303);
    let mut expected = Settings { waiting_boost: 0.125, ..Settings::default() };
    expected.limits.pool_size = 8;
    expected.scoring.impute = true;
    expected.advice.set(Language::ENGLISH, "");
    expected.advice.set(Language::from_code("es").unwrap(), "Descansa\nya");
    assert_eq!(settings::get(&app.ctx).await.unwrap(), expected);
}

#[tokio::test]
async fn a_form_from_before_a_setting_was_added_leaves_that_setting_alone() {
    let app = App::start().await;
    app.set(|settings| settings.mails_per_minute = 30).await;
    let admin = app.signed_in("Ade", Role::Admin).await;
    let mut form = admin.get("/admin/settings").await.form("/admin/settings");
    form.controls.retain(|control| control.name != "mails_per_minute");
    assert_eq!(form.submit(&admin, &[("tokens", "12")]).await.status, 303);
    let stored = settings::get(&app.ctx).await.unwrap();
    assert_eq!((stored.tokens, stored.mails_per_minute), (12, 30));
}
