use std::path::Path;
use std::process::Output;

use crate::{poolwise, refusal_of, result_of};

const BACKUP: &str = "server/tests/files/format-1/poolwise.backup";

fn at(folder: &Path, arguments: &[&str]) -> Output {
    poolwise(&[arguments, &["--data-dir", folder.to_str().unwrap()]].concat())
}

#[test]
fn an_installation_is_restored_checked_recovered_and_backed_up() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for command in [["restore", BACKUP], ["recover-admin", "ada@example.org"]] {
        assert!(refusal_of(at(folder, &command)).contains("poolwise.key is missing"));
    }
    std::fs::write(folder.join("poolwise.key"), "A".repeat(43)).unwrap();
    let restored = result_of(at(folder, &["restore", BACKUP]));
    assert!(refusal_of(at(folder, &["restore", BACKUP])).contains("--overwrite"));

    let copy = folder.join("copy.backup");
    let written = result_of(at(folder, &["backup", copy.to_str().unwrap()]));
    assert_eq!(written.split(' ').nth(1), restored.split(' ').nth(1), "the number of rows");
    assert!(refusal_of(at(folder, &["backup", copy.to_str().unwrap()])).contains("exists already"));
    assert!(result_of(at(folder, &["recover-admin", "ada@example.org"])).contains("/staff/password/"));

    let check = || String::from_utf8(at(folder, &["check"]).stdout).unwrap();
    let expected = [
        "ok     key: it can be read",
        "ok     database: it answers, and is up to date",
        "wrong  mail: there is no --smtp-url, so no mail is sent",
    ];
    assert_eq!(Vec::from_iter(check().lines()), expected);
    std::fs::write(folder.join("poolwise.key"), "Q".repeat(43)).unwrap();
    assert!(check().starts_with("wrong  key: this key is not the one"));
}
