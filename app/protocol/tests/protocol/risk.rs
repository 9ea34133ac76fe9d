use poolwise_protocol::{RiskFault, RiskTable};

use crate::{answers, assert_close};

#[test]
fn risk_follows_bayes_and_fills_in_what_is_missing() {
    let cases: [(&[_], f64); 6] = [
        (&[("gender", "female"), ("age", "29")], 14.0 / 17.0),
        (&[("gender", "female"), ("age", "30")], 31.0 / 26.0),
        (&[("gender", "male"), ("age", "60")], 7.0 / 8.0),
        (&[("gender", "other"), ("age", "59")], (31.0 / 26.0 + 28.0 / 24.0) / 2.0),
        (&[("gender", "male")], 28.0 / 24.0),
        (&[], (31.0 / 26.0 + 28.0 / 24.0) / 2.0),
    ];
    for (given, ratio) in cases {
        assert_close(RiskTable::default().p_healthy(&answers(given)), 1.0 - 0.005 * ratio);
    }
}

#[test]
fn impossible_tables_are_refused() {
    let changed = |change: fn(&mut RiskTable)| {
        let mut table = RiskTable::default();
        change(&mut table);
        table.check()
    };
    assert_eq!(changed(|_| {}), Ok(()));
    assert!(matches!(changed(|table| table.groups[0][0].cases = 0.2), Err(RiskFault::CasesSum(_))));
    assert!(matches!(
        changed(|table| table.groups[1][2].population = 0.02),
        Err(RiskFault::PopulationSum(_))
    ));
    assert_eq!(changed(|table| table.prevalence = 0.9), Err(RiskFault::AboveOne));
    assert_eq!(changed(|table| table.prevalence = f64::NAN), Err(RiskFault::OutOfRange));
}
