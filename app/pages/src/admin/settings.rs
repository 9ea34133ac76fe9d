//! From the settings form to the settings.

use protocol::{Scoring, Settings};
use service::programme::settings;

use crate::schedule::limits;
use crate::web::prelude::*;

/// The fields of the weights, in the order of the components.
pub const WEIGHTS: [&str; 4] = ["social", "resources", "psychosocial", "performance"];

pub async fn save(v: Visit) -> Outcome {
    let (form, mut numbers) = (&v.form, v.form.numbers());
    let text = |name: &str| form.get(name).trim().to_owned();
    let typed = Settings {
        name: text("name"),
        contact: text("contact"),
        time_zone: text("time_zone"),
        language: form.choice::<words::Available>("language")?.0,
        week_starts_on: form.choice("week_starts_on")?,
        lab_days: form.choices("lab_days")?,
        tokens: numbers.whole("tokens"),
        freeze_hours: numbers.whole("freeze_hours"),
        limits: limits::read(&mut numbers),
        waiting_boost: numbers.percent("waiting_boost"),
        auto_publish: form.has("auto_publish"),
        place: text("place"),
        intake_opens: form.parse("intake_opens")?,
        intake_closes: form.parse("intake_closes")?,
        reminder_at: form.parse("reminder_at")?,
        clearance_hours: numbers.whole("clearance_hours"),
        isolation_days: numbers.whole("isolation_days"),
        retests: form.has("retests"),
        second_person_release: form.has("second_person_release"),
        results_in_mail: form.has("results_in_mail"),
        trial: form.has("trial"),
        control_may_enter: form.has("control_may_enter"),
        require_second_factor: form.has("require_second_factor"),
        advice: words::languages()
            .iter()
            .map(|&language| (language, text(&format!("advice_{language}"))))
            .collect(),
        scoring: Scoring { weights: WEIGHTS.map(|name| numbers.percent(name)), impute: form.has("impute") },
        ..Settings::clone(&v.settings)
    };
    numbers.finish()?;
    settings::update(&v.ctx, &v.actor, form.get("based_on"), typed).await?;
    v.stay(say!(v.l, admin.settings_saved))
}
