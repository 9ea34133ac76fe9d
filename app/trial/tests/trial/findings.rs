//! What is said of an outcome respects its scale, and keeps difference apart from equivalence.

use poolwise_trial::{Equivalence, Judgement};

use crate::{DATA, PLAN, analysis};

#[test]
fn better_and_worse_follow_the_direction_of_the_scale() {
    let judgements = |plan: &str| -> Vec<_> {
        analysis(DATA, plan).outcomes.iter().map(|outcome| outcome.finding().unwrap().judgement).collect()
    };
    let (better, worse) = (Some(Judgement::Better), Some(Judgement::Worse));
    // R's estimates are below zero for stress, satisfaction and learning, and above for the other two.
    assert_eq!(judgements(PLAN), [better, worse, worse, worse, worse]);
    let plan = format!("{PLAN}\nbetter = {{ stress = 'neither', performance = 'higher' }}");
    assert_eq!(judgements(&plan), [None, worse, better, worse, worse]);
}

#[test]
fn not_significant_is_not_equivalent() {
    let outcomes = analysis(DATA, PLAN).outcomes;
    assert!(outcomes.iter().all(|outcome| !outcome.finding().unwrap().differs));
    // R's TOST rejects for satisfaction and performance. For performance its CR2 interval reaches
    // 0.197 + 1.72 × 0.127 = 0.416, past the margin of 0.400.
    let (yes, no) = (Equivalence::Shown, Equivalence::NotShown);
    let found: Vec<_> = outcomes.iter().map(|outcome| outcome.equivalence().unwrap()).collect();
    assert_eq!(found, [no, yes, Equivalence::Unconfirmed, no, no]);
}
