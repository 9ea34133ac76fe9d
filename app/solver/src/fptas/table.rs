//! The best pool when utilities are small whole numbers.
//!
//! For each size and total utility, the table holds the highest probability of a negative result.
//! People are added to it one at a time.
//!
//! Rests on U·Q: of two pools with the same size and U, the one with the higher Q stays the better,
//! whoever joins.

use crate::monitor::{Monitor, Stopped};
use crate::welfare::Totals;

/// A few milliseconds between two chances to stop.
const CELLS_BETWEEN_POLLS: usize = 2_000_000;

/// One person, with their utility as a whole number.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub kind: usize,
    pub level: usize,
    pub p_healthy: f64,
}

/// The kinds of the best pool's members. `items` come by falling level.
pub(super) fn best_pool(
    items: &[Item],
    pool_size: usize,
    monitor: &mut Monitor,
) -> Result<Vec<usize>, Stopped> {
    // The cells of each size, one for each total up to that of the first items, follow each other.
    let (mut starts, mut highest) = (vec![0, 1], 0);
    for (size, item) in (1..=pool_size).zip(items) {
        highest += item.level;
        starts.push(starts[size] + highest + 1);
    }
    let (sizes, cells) = (starts.len() - 2, starts[starts.len() - 1]);
    let mut p_negative = vec![0.0; cells];
    p_negative[0] = 1.0;

    let mut improved_by: Vec<Vec<bool>> = Vec::with_capacity(items.len());
    for (index, item) in items.iter().enumerate() {
        if index % (1 + CELLS_BETWEEN_POLLS / cells) == 0 {
            monitor.poll()?;
        }
        let mut improved = vec![false; cells];
        for size in (1..=sizes.min(index + 1)).rev() {
            let (smaller, own) = p_negative[..starts[size + 1]].split_at_mut(starts[size]);
            let targets = own[item.level..].iter_mut().zip(&mut improved[starts[size] + item.level..]);
            for (without, (cell, improved)) in smaller[starts[size - 1]..].iter().zip(targets) {
                let with_item = without * item.p_healthy;
                *improved = with_item > *cell;
                *cell = if *improved { with_item } else { *cell };
            }
        }
        improved_by.push(improved);
    }

    let states =
        (1..=sizes).flat_map(|size| (0..starts[size + 1] - starts[size]).map(move |total| (size, total)));
    let welfare = |&(size, total): &(usize, usize)| {
        Totals::new(total as f64, p_negative[starts[size] + total]).welfare()
    };
    let (mut size, mut total) = states.max_by(|a, b| welfare(a).total_cmp(&welfare(b))).unwrap_or_default();
    let mut kinds = Vec::new();
    for (item, improved) in items.iter().zip(&improved_by).rev() {
        if improved[starts[size] + total] {
            kinds.push(item.kind);
            (size, total) = (size - 1, total - item.level);
        }
    }
    Ok(kinds)
}
