//! `poolwise export-planner`. The browser tests run the site that it writes.

use std::fs;

use crate::{poolwise, refusal_of, result_of};

#[test]
fn an_export_replaces_an_earlier_one_but_not_another_site() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("index.html");
    let export = || poolwise(&["export-planner", folder.path().to_str().unwrap()]);
    result_of(export());
    result_of(export());

    fs::write(&page, "Our institute").unwrap();
    assert!(refusal_of(export()).contains("belongs to another site"));
    assert_eq!(fs::read_to_string(&page).unwrap(), "Our institute");
}

#[test]
fn a_file_is_no_folder() {
    assert!(refusal_of(poolwise(&["export-planner", "Cargo.toml"])).contains("cannot write Cargo.toml"));
}
