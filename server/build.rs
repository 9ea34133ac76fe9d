//! Builds the browser code and embeds it with the styles and public files, so that a plain
//! `cargo build` gives the whole program.

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, bail, ensure};
use flate2::{Compression, write::GzEncoder};
use sha2::{Digest, Sha256};

const TARGET: &str = "wasm32-unknown-unknown";
const BUNDLES: [&str; 3] = ["planner", "worker", "scanner"];

fn main() -> Result<()> {
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let bundles = out.join("bundles");

    // Beside the profiles' folders, so that a build, the tests and clippy share one wasm build.
    let cache = out.ancestors().nth(4).unwrap_or(&out).join("wasm-build");
    let profile = if env::var("PROFILE")? == "release" { "wasm" } else { "wasm-dev" };
    build_frontend(&root, &cache, profile)?;
    for name in BUNDLES {
        let wasm = cache.join(TARGET).join(format!("{profile}/{name}.wasm"));
        watch_sources(&wasm.with_extension("d"), &cache)?;
        bind(&wasm, &bundles)?;
    }
    for watched in ["public", "style", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={}", root.join(watched).display());
    }

    let mut assets = read_folder(&bundles)?;
    assets.extend(read_folder(&root.join("public"))?);
    let styles = read_folder(&root.join("style"))?;
    let sheet = styles.into_iter().flat_map(|(_, text)| text).collect();
    assets.push(("style.css".into(), sheet));
    embed(&assets, &out)
}

fn build_frontend(root: &Path, target_dir: &Path, profile: &str) -> Result<()> {
    let (cargo, rustc) = wasm_toolchain()?;
    let erased = env::var_os("CARGO_CFG_ERASE_COMPONENTS").is_some();
    let erase = if erased { "\x1f--cfg\x1ferase_components" } else { "" };
    let flags = format!("-Ctarget-feature=+simd128{erase}");
    let mut command = Command::new(cargo);
    // What cargo tells this script about the native build would mislead the nested one's scripts.
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("CARGO_CFG_") || text.starts_with("CARGO_FEATURE_") {
            command.env_remove(&name);
        }
    }
    let status = command
        .current_dir(root)
        .args(["build", "--locked", "--profile", profile, "--target", TARGET])
        .args(["--package", "poolwise-frontend", "--features", "browser"])
        .arg("--target-dir")
        .arg(target_dir)
        .env("RUSTC", rustc)
        .env("CARGO_ENCODED_RUSTFLAGS", flags)
        .env_remove("LD_LIBRARY_PATH")
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()
        .context("cannot start cargo for the wasm build")?;
    ensure!(status.success(), "the wasm build failed");
    Ok(())
}

/// The current toolchain if it has the wasm target, else the system's.
fn wasm_toolchain() -> Result<(String, String)> {
    let current = (env::var("CARGO")?, env::var("RUSTC")?);
    let system = ("/usr/bin/cargo".into(), "/usr/bin/rustc".into());
    match [current, system].into_iter().find(|(_, rustc)| has_target(rustc)) {
        Some(toolchain) => Ok(toolchain),
        None => bail!("no toolchain has the wasm target: run `rustup target add {TARGET}`"),
    }
}

fn has_target(rustc: &str) -> bool {
    Command::new(rustc)
        .args(["--print", "target-libdir", "--target", TARGET])
        .env_remove("LD_LIBRARY_PATH")
        .output()
        .is_ok_and(|output| Path::new(String::from_utf8_lossy(&output.stdout).trim()).is_dir())
}

/// Runs this script again only for files that went into the wasm. Those that its build generated
/// are newer than this run, and would cause another.
fn watch_sources(dependency_list: &Path, cache: &Path) -> Result<()> {
    let list = fs::read_to_string(dependency_list)?.replace("\\ ", "\0");
    let sources = list.split_whitespace().skip(1).map(|source| source.replace('\0', " "));
    for source in sources.filter(|source| !Path::new(source).starts_with(cache)) {
        println!("cargo::rerun-if-changed={source}");
    }
    Ok(())
}

fn bind(wasm: &Path, bundles: &Path) -> Result<()> {
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    let script = bundles.join(wasm.with_extension("js").file_name().context("no name")?);
    if modified(&script) > modified(wasm) {
        return Ok(());
    }
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(wasm)
        .web(true)?
        .typescript(false)
        .omit_default_module_path(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(bundles)
}

/// The folder's files with their content, in the order of their names.
fn read_folder(folder: &Path) -> Result<Vec<(String, Vec<u8>)>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_file() && !name.starts_with('.') {
            files.push((name, fs::read(entry.path())?));
        }
    }
    files.sort();
    Ok(files)
}

fn embed(assets: &[(String, Vec<u8>)], out: &Path) -> Result<()> {
    let mut digest = Sha256::new();
    let mut table = String::from("&[\n");
    for (name, content) in assets {
        digest.update(name);
        digest.update(content);
        let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
        gzip.write_all(content)?;
        let packed = out.join(format!("{name}.gz"));
        fs::write(&packed, gzip.finish()?)?;
        writeln!(table, "({name:?}, include_bytes!({packed:?})),")?;
    }
    fs::write(out.join("assets.rs"), table + "]")?;
    let mut build_id = String::new();
    for byte in &digest.finalize()[..6] {
        write!(build_id, "{byte:02x}")?;
    }
    println!("cargo::rustc-env=POOLWISE_BUILD_ID={build_id}");
    Ok(())
}
