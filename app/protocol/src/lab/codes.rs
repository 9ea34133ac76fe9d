//! The codes on labels. A keyboard scanner types letters and digits alike on every layout, but not
//! punctuation, so the codes that we make have none.

use jiff::civil::Date;

const DATE_DIGITS: usize = 6;

/// `P270111N02` is the second pool of 11 January 2027.
pub fn pool_code(date: Date, number: usize) -> String {
    format!("P{}N{number:02}", date.strftime("%y%m%d"))
}

/// For the pool's member with this number, from 1.
pub fn retest_code(pool: &str, number: usize) -> String {
    format!("{pool}R{number}")
}

/// For the pool's part with this number, from 1.
pub fn part_code(pool: &str, number: i64) -> String {
    format!("{pool}S{number}")
}

/// The code that a scanner or a typist meant, in capitals.
///
/// A scanner that expects a US keyboard types `-` as `ß` on a German one and as `'` on a Spanish
/// one, and `_` as `?` on both. The other way round, `-` becomes `/`, which only a pool's code
/// cannot have meant: older labels read `P270111-02`.
pub fn scanned_code(text: &str) -> String {
    let code = text.trim().replace(['ß', '\''], "-").replace('?', "_").to_ascii_uppercase();
    if is_pool_code(&code) { code.replace('/', "-") } else { code }
}

/// Whether it has the form of a pool's, a part's or a retest's code, of any day.
pub fn is_pool_code(code: &str) -> bool {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let parts = code.strip_prefix('P').and_then(|rest| rest.split_once(['N', '-', '/']));
    parts.is_some_and(|(date, numbers)| {
        date.len() == DATE_DIGITS && is_number(date) && numbers.split(['R', 'S']).all(is_number)
    })
}
