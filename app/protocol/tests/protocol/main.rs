mod calendar;
mod documents;
mod risk;
mod scoring;

use protocol::Answers;

extern crate poolwise_protocol as protocol;

fn answers(given: &[(&str, &str)]) -> Answers {
    given.iter().map(|&(key, answer)| (key.to_owned(), answer.to_owned())).collect()
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 1e-12, "{actual} is not {expected}");
}
