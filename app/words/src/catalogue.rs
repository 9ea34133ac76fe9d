//! Finds a text, and fills in its values.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use protocol::Language;

/// A text as a `String`, by its subject and key. A value is anything that implements `Display`.
///
/// ```
/// # use poolwise_words::say;
/// let (language, count) = (protocol::Language::ENGLISH, 2);
/// assert_eq!(say!(language, lab.released, count), "2 results are released.");
/// assert_eq!(say!(language, site.signed_in_as, name = "Ana"), "Account: Ana");
/// ```
///
/// An unknown key fails the build, and so does a value too few or too many:
///
/// ```compile_fail,E0063
/// poolwise_words::say!(protocol::Language::ENGLISH, lab.released);
/// ```
#[macro_export]
macro_rules! say {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($language:expr, $subject:ident . $key:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        let _ = $crate::keys::$subject::$key { $($name: ()),* };
        $crate::translate(
            $language,
            stringify!($subject),
            stringify!($key),
            &[$((stringify!($name), ToString::to_string(&$crate::say!(@value $name $($value)?)))),*],
        )
    }};
}

#[allow(non_camel_case_types)]
pub mod keys {
    include!(concat!(env!("OUT_DIR"), "/keys.rs"));
}

include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

/// The texts of one subject in one language, parsed when they are first needed.
struct Catalogue {
    code: &'static str,
    subject: &'static str,
    source: &'static str,
    bundle: OnceLock<FluentBundle<FluentResource>>,
}

impl Catalogue {
    const fn new(code: &'static str, subject: &'static str, source: &'static str) -> Self {
        Self { code, subject, source, bundle: OnceLock::new() }
    }

    fn of(language: Language, subject: &str) -> Option<&'static Self> {
        CATALOGUES.iter().find(|catalogue| catalogue.subject == subject && catalogue.code == language.code())
    }

    fn parse(&self) -> FluentBundle<FluentResource> {
        let mut bundle = FluentBundle::new_concurrent(self.code.parse().into_iter().collect());
        // The invisible marks around each value would end up in mail subjects and spreadsheets.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(self.source.to_owned());
        bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
        bundle
    }

    fn text(&self, key: &str, values: &FluentArgs) -> Option<String> {
        let bundle = self.bundle.get_or_init(|| self.parse());
        let pattern = bundle.get_message(key)?.value()?;
        Some(bundle.format_pattern(pattern, Some(values), &mut Vec::new()).into_owned())
    }
}

/// In English, if the language does not have the text.
pub fn translate(language: Language, subject: &str, key: &str, values: &[(&str, String)]) -> String {
    let values = values.iter().map(|(name, text)| (*name, fluent_value(text))).collect();
    let text_in = |language| Catalogue::of(language, subject)?.text(key, &values);
    text_in(language).or_else(|| text_in(Language::ENGLISH)).unwrap_or_else(|| format!("{subject}.{key}"))
}

/// A whole number can choose a plural form. Anything else, such as `007`, must stay as it is written.
fn fluent_value(text: &str) -> FluentValue<'_> {
    match text.parse::<u32>() {
        Ok(number) if number.to_string() == text => number.into(),
        _ => text.into(),
    }
}
