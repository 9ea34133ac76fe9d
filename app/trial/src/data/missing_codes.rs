//! Notices numbers such as -99, which surveys use for no answer and which must not be averaged.

#[rustfmt::skip]
const USUAL_CODES: &[f64] = &[
    -1.0, -7.0, -8.0, -9.0, -66.0, -77.0, -88.0, -97.0, -98.0, -99.0, -777.0, -888.0, -997.0, -998.0, -999.0,
    -8888.0, -9998.0, -9999.0, -99999.0, 77.0, 88.0, 97.0, 98.0, 99.0, 777.0, 888.0, 997.0, 998.0, 999.0, 8888.0,
    9998.0, 9999.0, 99999.0,
];

/// The usual codes that stand apart from the column's other values: further from them than they
/// are spread, or negative where nothing else is. Among scores of 0, 1 and 2, -1 is one more score.
pub(super) fn likely(values: &[Option<f64>]) -> Vec<f64> {
    let values = || values.iter().flatten().copied();
    let others = || values().filter(|value| !USUAL_CODES.contains(value));
    let Some((least, most)) = others().reduce(f64::min).zip(others().reduce(f64::max)) else {
        return Vec::new();
    };
    let stands_apart = |&code: &f64| {
        let distance = (least - code).max(code - most);
        let is_lone_negative = code < 0.0 && least >= 0.0 && distance > 1.0;
        is_lone_negative || (most > least && distance > (most - least).max(1.0))
    };
    USUAL_CODES
        .iter()
        .copied()
        .filter(stands_apart)
        .filter(|code| values().any(|value| value == *code))
        .collect()
}
