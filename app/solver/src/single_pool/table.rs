//! Bounds the pools of every size by a dynamic program, where too many tie for branching.
//!
//! With p = e^-cost, let E_r(x) be the greatest (x + U)·Πp over all sets of r people so far. It is a
//! maximum of lines, so it is convex in x and lies below its chords. One more person turns it into
//! max(E_r(x), p·E_(r-1)(x + u)). A table of ceilings at a few hundred x therefore stays one, and
//! E_r(0) bounds the pools of r people.

use super::ranking::Point;
use crate::work::Work;

/// The nodes lie this share of x apart. A member's chord then adds about an eighth of its square.
const SPACING: f64 = 1.0 / 64.0;
/// With a wider range of utilities than this many nodes cover, the chords get longer.
const MOST_NODES: f64 = 400.0;
/// A product of factors stays above e to the minus this, far from where it would round to 0.
const GREATEST_TOTAL_COST: f64 = 600.0;
/// On the logarithm. It is far above the rounding in 64 steps.
const ROUNDING: f64 = 1e-11;

/// The rough cost of finding a node's chord, in sizes.
const SIZES_FOR_A_CHORD: usize = 6;
const SIZES_FOR_A_UNIT: usize = 4;

/// A table cannot be stopped. With this many people times sizes, it takes about a tenth of a second.
const MOST_UPDATES: usize = 500_000;

pub(super) fn is_quick(people: usize, largest: usize) -> bool {
    people * (largest + SIZES_FOR_A_CHORD) <= MOST_UPDATES
}

/// For each size from 1 to `largest`, a ceiling on ln U - Σcost. It is tight for pools whose U is
/// at least `least_utility`. `people` come by falling utility.
pub(super) fn ceilings(people: &[Point], largest: usize, least_utility: f64, work: &mut Work) -> Vec<f64> {
    let most_utility: f64 = people.iter().take(largest).map(|person| person.utility).sum();
    let nodes = nodes(least_utility / most_utility);
    let cheapest = people.iter().map(|person| person.cost).fold(f64::INFINITY, f64::min);

    // Node by node, the ceilings for 0 to `largest` people. Utilities are in units of `most_utility`.
    let width = largest + 1;
    let mut table = vec![0.0; nodes.len() * width];
    table.iter_mut().step_by(width).zip(&nodes).for_each(|(nobody, &x)| *nobody = x);
    let mut chord = vec![0.0; largest];
    for person in people.iter().rev() {
        let factor = libm::exp(-(person.cost - cheapest).min(GREATEST_TOTAL_COST / largest as f64));
        let (last, mut left) = (nodes.len() - 1, 0);
        for node in 0..nodes.len() {
            let x = nodes[node] + person.utility / most_utility;
            while left < last && nodes[left + 1] <= x {
                left += 1;
            }
            // No line passes below the origin, so past the last node E grows at most as x does.
            let (right, weights) = if left == last {
                (last, [factor * x / nodes[last], 0.0])
            } else {
                let share = (x - nodes[left]) / (nodes[left + 1] - nodes[left]);
                (left + 1, [factor * (1.0 - share), factor * share])
            };
            let ends = table[left * width..][..largest].iter().zip(&table[right * width..][..largest]);
            chord.iter_mut().zip(ends).for_each(|(on, (a, b))| *on = weights[0] * a + weights[1] * b);
            for (cell, &with_person) in table[node * width + 1..][..largest].iter_mut().zip(&chord) {
                *cell = if with_person > *cell { with_person } else { *cell };
            }
        }
    }
    work.spend((people.len() * nodes.len() * (largest + SIZES_FOR_A_CHORD) / SIZES_FOR_A_UNIT) as u64);

    let ceiling = |size: usize| {
        let scaled = table[size].max(f64::MIN_POSITIVE);
        libm::log(scaled) + libm::log(most_utility) - size as f64 * cheapest + ROUNDING
    };
    (1..=largest).map(|size| if size <= people.len() { ceiling(size) } else { f64::NEG_INFINITY }).collect()
}

/// From 0 to past 1: evenly up to `least`, and then in a constant ratio.
fn nodes(least: f64) -> Vec<f64> {
    let least = least.clamp(f64::EPSILON, 1.0);
    let spacing = SPACING.max((1.0 - libm::log(least)) / MOST_NODES);
    let next = |&x: &f64| (x <= 1.0).then(|| x + spacing * x.max(least));
    std::iter::successors(Some(0.0), next).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Rng;

    /// A search reaches the table only with more people than brute force can check.
    #[test]
    fn each_ceiling_is_just_above_the_best_pool_of_its_size() {
        let mut rng = Rng::new(0);
        for _ in 0..100 {
            let mut point =
                || Point { utility: libm::exp(6.0 * rng.fraction()), cost: 2.0 * rng.fraction() - 0.5 };
            let mut people: Vec<Point> = (0..10).map(|_| point()).collect();
            people.sort_by(|a, b| b.utility.total_cmp(&a.utility));
            let mut best = [f64::NEG_INFINITY; 10];
            for set in 1u32..1 << 10 {
                let members =
                    || people.iter().enumerate().filter(|(at, _)| set >> at & 1 == 1).map(|(_, point)| point);
                let value =
                    members().map(|p| p.utility).sum::<f64>().ln() - members().map(|p| p.cost).sum::<f64>();
                let of_size = &mut best[set.count_ones() as usize - 1];
                *of_size = of_size.max(value);
            }
            let found = ceilings(&people, 6, 1.0, &mut Work::new(0));
            assert!(
                found.iter().zip(best).all(|(ceiling, best)| (0.0..0.01).contains(&(ceiling - best))),
                "{found:?} {best:?}"
            );
        }
    }
}
