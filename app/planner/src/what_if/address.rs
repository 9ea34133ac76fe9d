//! The settings in the page's address. Nothing of a user's file goes there, not even its name.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

use super::controls::whole_number;
use super::knobs::{Knob, Knobs};
use super::origin::{Origin, Preset};
use super::state::Planner;
use super::studies::Topic;

/// Browsers ignore a page that changes its address as fast as a slider moves.
const SETTLING: Duration = Duration::from_millis(300);

type Settings = Vec<(&'static str, String)>;

impl Planner {
    /// Starts on the settings of the address.
    pub fn open_address(self) {
        match query().filter(|_| self.has_address()) {
            Some(given) => self.restore(|name| given.get(name)),
            None => self.changed(),
        }
    }

    /// A drafted week's address is that of a form's answer, which nobody else can open.
    fn has_address(self) -> bool {
        self.source.first_origin() != Origin::Draft
    }

    /// Keeps in the address each setting that comes to differ from its present value.
    pub fn keep_address(self) {
        if !self.has_address() {
            return;
        }
        let usual = untrack(|| self.settings());
        Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
            if let Some(timer) = timer.flatten() {
                timer.clear();
            }
            let mut settings = self.settings();
            settings.retain(|setting| !usual.contains(setting));
            set_timeout_with_handle(move || _ = write(settings), SETTLING).ok()
        });
    }

    fn settings(self) -> Settings {
        let preset = match self.source.origin.get() {
            Origin::Preset(preset) => preset,
            Origin::Draft | Origin::File(_) => Preset::Example,
        };
        let number = |value: Option<usize>| value.map(|value| value.to_string()).unwrap_or_default();
        let mut settings = vec![
            ("people", preset.code().to_owned()),
            ("tests", number(self.tests.get())),
            ("pool_size", number(self.pool_size.get())),
            ("test_everyone", self.test_everyone.get().to_string()),
            ("ask", self.topic.get().code().to_owned()),
        ];
        let knobs = self.knobs.get();
        settings.extend(all_knobs().map(|knob| (knob.spec().name, knobs.text(knob))));
        settings
    }

    fn restore(self, given: impl Fn(&str) -> Option<String>) {
        for (name, value) in [("tests", self.tests), ("pool_size", self.pool_size)] {
            if let Some(text) = given(name) {
                value.set(whole_number(&text));
            }
        }
        self.test_everyone.set(given("test_everyone").as_deref() == Some("true"));
        let asked = given("ask").unwrap_or_default();
        self.topic.set(Topic::ALL.into_iter().find(|topic| topic.code() == asked).unwrap_or_default());

        let mut knobs = Knobs::default();
        for knob in all_knobs() {
            if let Some(text) = given(knob.spec().name) {
                knobs.enter(knob, &text);
            }
        }
        self.knobs.set(knobs);
        match given("people").as_deref().and_then(Preset::from_code) {
            Some(preset) => self.choose(preset),
            None => self.changed(),
        }
    }
}

fn all_knobs() -> impl Iterator<Item = Knob> {
    Knob::OF_RECIPE.into_iter().chain(Topic::ALL.into_iter().flat_map(Topic::knobs).copied())
}

fn query() -> Option<UrlSearchParams> {
    UrlSearchParams::new_with_str(&location().search().ok()?).ok()
}

fn write(mut settings: Settings) -> Result<(), JsValue> {
    settings.extend(query().and_then(|query| query.get("lang")).map(|language| ("lang", language)));
    let query = UrlSearchParams::new()?;
    for (name, value) in &settings {
        query.append(name, value);
    }
    let mark = if settings.is_empty() { "" } else { "?" };
    let address = format!("{}{mark}{}", location().pathname()?, String::from(query.to_string()));
    window().history()?.replace_state_with_url(&JsValue::NULL, "", Some(&address))
}
