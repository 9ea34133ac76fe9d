use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;

use crate::{command, poolwise, refusal_of};

fn arguments(folder: &Path) -> [&str; 5] {
    ["serve", "--addr", "127.0.0.1:0", "--data-dir", folder.to_str().unwrap()]
}

/// Starts the service, and ends it once it has printed the first admin's link.
fn first_start(folder: &Path) -> String {
    let mut command = command(&arguments(folder));
    command
        .env("POOLWISE_PUBLIC_URL", "https://testing.example.edu")
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut server = command.spawn().unwrap();
    let link = BufReader::new(server.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap)
        .find(|line| line.contains("/setup/"));
    server.kill().unwrap();
    server.wait().unwrap();
    link.unwrap()
}

#[test]
fn the_first_start_makes_a_private_folder_and_a_key_that_later_starts_need() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("año 100% #1?");
    let key = folder.join("poolwise.key");
    assert!(first_start(&folder).starts_with("https://testing.example.edu/setup/"));
    assert!(folder.join("poolwise.db").exists());
    #[cfg(unix)]
    for (path, mode) in [(&folder, 0o700), (&key, 0o600)] {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, mode);
    }

    let right = std::fs::read(&key).unwrap();
    std::fs::remove_file(&key).unwrap();
    assert!(refusal_of(poolwise(&arguments(&folder))).contains("poolwise.key is missing"));
    assert!(!key.exists());
    for (content, message) in [
        ("A".repeat(43), "is not the one that the database was sealed with"),
        ("x".into(), "does not hold a Poolwise key"),
    ] {
        std::fs::write(&key, content).unwrap();
        assert!(refusal_of(poolwise(&arguments(&folder))).contains(message));
    }
    std::fs::write(&key, right).unwrap();
    assert!(first_start(&folder).contains("/setup/"));
}

#[test]
fn a_faulty_url_is_refused_without_showing_its_password() {
    let folder = tempfile::tempdir().unwrap();
    for flag in ["--smtp-url", "--database-url"] {
        let message = refusal_of(poolwise(
            &[&arguments(folder.path())[..], &[flag, "ftp://user:hunter2@127.0.0.1"]].concat(),
        ));
        assert!(message.contains("must look like") && !message.contains("hunter2"), "{message}");
    }
}
