use poolwise_words::numbers::*;

#[test]
fn a_gap_is_never_shown_smaller_than_it_is() {
    let cases = [(0.0, "0%"), (1e-12, "0.0001%"), (0.000_121, "0.013%"), (0.251, "26%")];
    for (share, shown) in cases {
        assert_eq!(percent_rounded_up(share), shown);
    }
}

#[test]
fn small_welfare_keeps_its_digits() {
    assert_eq!(decimal(340.989), "340.99");
    assert_eq!(decimal(0.000_123_4), "0.000123");
    assert_eq!(decimal(0.0), "0.00");
}

#[test]
fn long_counts_are_grouped() {
    assert_eq!(count(5000), "5000");
    assert_eq!(count(200_000), "200\u{202f}000");
}
