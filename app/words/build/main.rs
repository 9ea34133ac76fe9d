//! Checks every translation against the English, and writes what `say!` checks its calls against.

mod messages;

use std::error::Error;
use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs};

use messages::Messages;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const REFERENCE: &str = "en";
/// The only subjects that go into the wasm.
const IN_BROWSER: [&str; 3] = ["files", "planner", "what_if"];

fn main() -> Result {
    let locales = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("locales");
    let list = read(&locales.join("languages.txt"))?;
    let languages: Vec<&str> = list.split_whitespace().collect();

    let (mut keys, mut catalogues) = (String::new(), String::new());
    for subject in subjects(&locales)? {
        let file_of = |language: &str| locales.join(language).join(format!("{subject}.ftl"));
        let reference = read_messages(&file_of(REFERENCE))?;
        keys += &key_module(&subject, &reference);
        for language in &languages {
            let file = file_of(language);
            for difference in messages::differences(&reference, &read_messages(&file)?) {
                println!("cargo::error={}: {difference}", file.display());
            }
            writeln!(catalogues, "Catalogue::new({language:?}, {subject:?}, include_str!({file:?})),")?;
        }
    }

    let out = PathBuf::from(env::var("OUT_DIR")?);
    let count = catalogues.lines().count();
    fs::write(
        out.join("catalogues.rs"),
        format!("static CATALOGUES: [Catalogue; {count}] = [{catalogues}];"),
    )?;
    fs::write(out.join("codes.rs"), format!("&{languages:?}"))?;
    Ok(fs::write(out.join("keys.rs"), keys)?)
}

/// The wasm does not watch the whole folder, so that a change to a page's text leaves it alone.
fn subjects(locales: &Path) -> Result<Vec<String>> {
    if env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32" {
        return Ok(IN_BROWSER.map(String::from).into());
    }
    let folder = locales.join(REFERENCE);
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut subjects = Vec::new();
    for file in fs::read_dir(folder)? {
        subjects.extend(file?.file_name().to_string_lossy().strip_suffix(".ftl").map(String::from));
    }
    subjects.sort();
    Ok(subjects)
}

fn read(file: &Path) -> Result<String> {
    println!("cargo::rerun-if-changed={}", file.display());
    Ok(fs::read_to_string(file).map_err(|error| format!("{}: {error}", file.display()))?)
}

fn read_messages(file: &Path) -> Result<Messages> {
    Ok(messages::parse(&read(file)?).map_err(|fault| format!("{}: {fault}", file.display()))?)
}

/// A struct for each message, with a field for each value that it takes.
fn key_module(subject: &str, messages: &Messages) -> String {
    let mut module = format!("pub mod {subject} {{\n");
    for (key, values) in messages {
        let fields: Vec<String> = values.iter().map(|name| format!("pub r#{name}: ()")).collect();
        module += &format!("pub struct r#{key} {{ {} }}\n", fields.join(", "));
    }
    module + "}\n"
}
