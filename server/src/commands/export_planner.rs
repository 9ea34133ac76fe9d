//! `poolwise export-planner`

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::http::planner_site;

/// Write the planner as a static site, for any web server and any path
#[derive(Args)]
#[command(after_help = "Example:
  poolwise export-planner site && python3 -m http.server --directory site")]
pub struct Arguments {
    /// The folder to write to, which may hold an earlier export
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub fn run(Arguments { folder }: Arguments) -> Result<()> {
    let page = folder.join("index.html");
    let is_planner = |html: Vec<u8>| String::from_utf8_lossy(&html).contains("start-planner.js");
    ensure!(
        fs::read(&page).ok().is_none_or(is_planner),
        "{} belongs to another site. Export to a folder of its own.",
        page.display()
    );
    let files = planner_site::files("./")?;
    for (name, content) in &files {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&folder))
            .and_then(|()| fs::write(&path, content))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    eprintln!(
        "Wrote {} files to {}. Serve that folder over HTTPS or from localhost.",
        files.len(),
        folder.display()
    );
    Ok(())
}
