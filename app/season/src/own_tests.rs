//! Days for those who must be tested alone.

/// Someone who needs a test of their own.
pub struct OwnTest {
    pub utility: f64,
    /// In whole weeks, where turns count.
    pub waited: Option<usize>,
    /// For each day, whether they can come and want to.
    pub suits: Vec<bool>,
}

/// Each gets their earliest day with `room`, by their wait and then their need. They take half of the free tests at
/// most, so that an outbreak does not stop everyone else's testing. Gives positions in `waiting`, with days.
pub fn own_tests(waiting: &[OwnTest], mut room: Vec<usize>, free_tests: usize) -> Vec<(usize, usize)> {
    let mut order: Vec<usize> = (0..waiting.len()).collect();
    let need = |a: usize, b: usize| waiting[a].utility.total_cmp(&waiting[b].utility);
    order.sort_by(|&a, &b| waiting[b].waited.cmp(&waiting[a].waited).then(need(b, a)));
    let place = |person: usize| {
        let day = (0..room.len()).find(|&day| waiting[person].suits[day] && room[day] > 0)?;
        room[day] -= 1;
        Some((person, day))
    };
    order.into_iter().filter_map(place).take(free_tests.div_ceil(2)).collect()
}
