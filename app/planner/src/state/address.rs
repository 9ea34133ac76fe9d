//! The settings in the page's address. Nothing of a user's file goes there, not even its name.

use gloo_net::http::QueryParams;
use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

use super::Planner;
use super::origin::{Origin, Preset};
use crate::allocation::{rule_code, rule_of};
use crate::parameters::{Parameter, Parameters, whole_number};
use crate::studies::Topic;

/// Browsers ignore a page that changes its address as fast as a slider moves.
const SETTLE_MS: u32 = 300;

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
        // Each run drops the timer of the one before, which cancels it.
        Effect::new(move |_: Option<Timeout>| {
            let mut settings = self.settings();
            settings.retain(|setting| !usual.contains(setting));
            Timeout::new(SETTLE_MS, move || _ = write(settings))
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
            ("retests", rule_code(self.retests.get()).to_owned()),
            ("test_errs", self.test_errs.get().to_string()),
            ("ask", self.topic.get().code().to_owned()),
        ];
        let parameters = self.parameters.get();
        settings
            .extend(all_parameters().map(|parameter| (parameter.spec().name, parameters.text(parameter))));
        settings
    }

    fn restore(self, given: impl Fn(&str) -> Option<String>) {
        for (name, value) in [("tests", self.tests), ("pool_size", self.pool_size)] {
            if let Some(text) = given(name) {
                value.set(whole_number(&text));
            }
        }
        self.test_everyone.set(given("test_everyone").as_deref() == Some("true"));
        self.retests.set(given("retests").as_deref().and_then(rule_of).unwrap_or_default());
        self.test_errs.set(given("test_errs").as_deref() == Some("true"));
        let asked = given("ask").unwrap_or_default();
        self.topic.set(Topic::ALL.into_iter().find(|topic| topic.code() == asked).unwrap_or_default());

        let mut parameters = Parameters::default();
        for parameter in all_parameters() {
            if let Some(text) = given(parameter.spec().name) {
                parameters.enter(parameter, &text);
            }
        }
        self.parameters.set(parameters);
        match given("people").as_deref().and_then(Preset::from_code) {
            Some(preset) => self.choose(preset),
            None => self.changed(),
        }
    }
}

fn all_parameters() -> impl Iterator<Item = Parameter> {
    let of_topics = Topic::ALL.into_iter().flat_map(Topic::parameters).copied();
    Parameter::OF_RECIPE.into_iter().chain(of_topics).chain([Parameter::Harm])
}

fn query() -> Option<QueryParams> {
    UrlSearchParams::new_with_str(&location().search().ok()?).ok().map(QueryParams::from_raw)
}

fn write(mut settings: Settings) -> Result<(), JsValue> {
    settings.extend(query().and_then(|query| query.get("lang")).map(|language| ("lang", language)));
    let query = QueryParams::new();
    for (name, value) in &settings {
        query.append(name, value);
    }
    let mark = if settings.is_empty() { "" } else { "?" };
    let address = format!("{}{mark}{query}", location().pathname()?);
    window().history()?.replace_state_with_url(&JsValue::NULL, "", Some(&address))
}
