//! The rules of docs/architecture.md on which crate may use which.

use std::process::Command;

use serde_json::Value;

/// Each crate, with the others that it may use.
const MAY_USE: [(&str, &[&str]); 11] = [
    ("poolwise-solver", &[]),
    ("poolwise-protocol", &[]),
    ("poolwise-season", &["protocol", "solver"]),
    ("poolwise-tables", &["protocol"]),
    ("poolwise-trial", &["protocol", "tables"]),
    ("poolwise-service", &["protocol", "season", "solver", "tables", "trial"]),
    ("poolwise-words", &["protocol"]),
    ("poolwise-planner", &["protocol", "season", "solver", "tables", "trial", "words"]),
    ("poolwise-pages", &["planner", "protocol", "season", "service", "solver", "tables", "trial", "words"]),
    ("poolwise-frontend", &["planner"]),
    (
        "poolwise",
        &["pages", "planner", "protocol", "season", "service", "solver", "tables", "trial", "words"],
    ),
];
/// Libraries that only some crates may use.
const ONLY_FOR: [(&str, &[&str]); 6] = [
    ("sea-orm", &["poolwise-service"]),
    ("lettre", &["poolwise-service"]),
    ("getrandom", &["poolwise-service"]),
    ("leptos", &["poolwise-pages", "poolwise-planner"]),
    ("axum", &["poolwise-pages", "poolwise"]),
    ("tokio", &["poolwise-service", "poolwise-pages", "poolwise"]),
];

#[test]
fn dependencies_run_one_way() {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--no-deps", "--offline", "--format-version", "1"])
        .output();
    let metadata: Value = serde_json::from_slice(&output.unwrap().stdout).unwrap();
    let packages = metadata["packages"].as_array().unwrap();
    assert_eq!(packages.len(), MAY_USE.len());
    for package in packages {
        let name = package["name"].as_str().unwrap();
        let (_, allowed) = MAY_USE.iter().find(|(known, _)| *known == name).unwrap();
        for used in package["dependencies"].as_array().unwrap().iter().filter(|used| used["kind"].is_null()) {
            let used = used["name"].as_str().unwrap();
            assert!(
                used.strip_prefix("poolwise-").is_none_or(|own| allowed.contains(&own)),
                "{name} uses {used}"
            );
            assert!(
                ONLY_FOR.iter().all(|(library, users)| *library != used || users.contains(&name)),
                "{name} uses {used}"
            );
        }
    }
}
