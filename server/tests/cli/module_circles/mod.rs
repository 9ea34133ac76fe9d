//! The rule of docs/architecture.md that modules form no circle.
//!
//! At every level of a crate, each module counts as one with its descendants, and such siblings must
//! not use each other, directly or through others. A parent and its children may use each other.
//! A re-export hides nothing: `crate::Error` is a use of the module that defines `Error`.

mod examples;
mod faults;
mod resolve;
mod tree;

use std::path::Path;
use std::process::Command;

use serde_json::Value;

#[test]
fn no_crate_has_a_circle_between_modules() {
    let arguments = ["metadata", "--no-deps", "--offline", "--format-version", "1"];
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let mut faults = Vec::new();
    for package in metadata["packages"].as_array().unwrap() {
        let targets = package["targets"].as_array().unwrap().iter();
        let roots: Vec<_> = targets.filter(|target| is_product(target)).collect();
        assert!(!roots.is_empty(), "{} has no library and no program", package["name"]);
        for root in roots {
            faults.extend(faults::faults(Path::new(root["src_path"].as_str().unwrap())));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn is_product(target: &Value) -> bool {
    !matches!(target["kind"][0].as_str(), Some("test" | "bench" | "example" | "custom-build"))
}
