// So that clippy allows `unwrap` in the helpers too.
#![cfg(test)]

mod calendar;
mod clearance;
mod clock_watch;
mod documents;
mod lab;
mod languages;
mod mail;
mod qpcr;
mod risk;
mod scoring;

use poolwise_protocol::Answers;

fn answers(given: &[(&str, &str)]) -> Answers {
    given.iter().map(|&(key, answer)| (key.to_owned(), answer.to_owned())).collect()
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 1e-12, "{actual} is not {expected}");
}
