//! Every command, option and variable of release 1 still exists.

use crate::{poolwise, result_of};

const COMMANDS: &str = include_str!("../files/release-1/commands.txt");

/// The words of each option or argument that a command's help lists.
fn entries(command: &str) -> Vec<Vec<String>> {
    let help = result_of(poolwise(&[command, "-h"]));
    let mut entries: Vec<Vec<String>> = Vec::new();
    for line in help.lines().take_while(|line| !line.starts_with("Example")) {
        if ["  -", "      --", "  <", "  ["].iter().any(|start| line.starts_with(start)) {
            entries.push(Vec::new());
        }
        let words = line.split(|c: char| " ,=[]<>".contains(c)).filter(|word| !word.is_empty());
        if let Some(entry) = entries.last_mut() {
            entry.extend(words.map(String::from));
        }
    }
    entries
}

#[test]
fn every_released_option_exists_with_its_variable_and_values() {
    let lines: Vec<Vec<&str>> = COMMANDS
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split(' ').collect())
        .collect();
    for of_command in lines.chunk_by(|a, b| a[0] == b[0]) {
        let entries = entries(of_command[0][0]);
        for line in of_command {
            let wanted: Vec<_> =
                line[1..].iter().map(|word| word.trim_matches(['<', '>', '[', ']'])).collect();
            let is_it = |entry: &Vec<String>| {
                entry[..2].iter().any(|name| name == wanted[0])
                    && wanted.iter().all(|word| entry.iter().any(|listed| listed == word))
            };
            assert!(entries.iter().any(is_it), "{} is gone", line.join(" "));
        }
    }
}
