//! Turns `locales/` into the `i18n` module. A missing translation fails the build.
//!
//! This calls the two crates that `leptos_i18n_build` wraps, since that one also compiles the ICU
//! data exporter, which takes minutes and is of no use here.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use leptos_i18n_parser::parse_locales::options::{Config, FileFormat, ParseOptions};
use leptos_i18n_parser::parse_locales::parse_locales;

/// The only texts that go into the wasm.
const BROWSER: [&str; 3] = ["files", "planner", "what_if"];
const SERVER: &[&str] = &[
    "access",
    "accounts",
    "admin",
    "demo",
    "enrolment",
    "lab",
    "letters",
    "messages",
    "people",
    "report",
    "research",
    "schedule",
    "site",
];

fn main() -> Result<(), Box<dyn Error>> {
    let options = ParseOptions::new().file_format(FileFormat::Yaml).interpolate_display(true);
    let mut config = Config::new("en")?.add_locale("es")?.add_namespaces(BROWSER)?.parse_options(options);
    if env::var_os("CARGO_FEATURE_SSR").is_some() {
        config = config.add_namespaces(SERVER.iter().copied())?;
    }

    let locales = parse_locales(None, config)?;
    for file in locales.tracked_files.iter().flatten() {
        println!("cargo::rerun-if-changed={file}");
    }
    for error in locales.diag.errors().iter() {
        println!("cargo::error={error}");
    }
    for warning in locales.diag.warnings().iter() {
        println!("cargo::error={warning}");
    }

    let module = leptos_i18n_codegen::gen_code(&locales, None, false, None, false)?;
    let out = PathBuf::from(env::var("OUT_DIR")?);
    Ok(fs::write(out.join("i18n.rs"), module.to_string())?)
}
