//! How the reactions that are left are spread over the days.

use super::Seat;
use super::sheet::Sheet;
use crate::turns::smallest_day;

const BISECTIONS: usize = 40;

/// In proportion to people's need for each day, within its limits. A day gets at least what its guests
/// take, and one that would get too little for a run of its own gets nothing.
pub(super) fn spread(sheet: &Sheet) -> Vec<f64> {
    let (market, situation) = (sheet.market, sheet.market.situation);
    let mut demand = vec![0.0; situation.days.len()];
    for (person, member) in situation.people.iter().enumerate() {
        let days = (0..demand.len()).filter(|&day| market.suits(Seat { person, day }));
        days.for_each(|day| demand[day] += market.utilities[person] * member.share_on(day));
    }
    for (day, guests) in situation.days.iter().map(|day| &day.guests).enumerate() {
        let need = |person: usize| market.utilities[person] * situation.people[person].share_on(day);
        demand[day] += guests.iter().map(|guest| need(guest.person)).sum::<f64>();
    }
    let pool = market.reactions_of_a_pool();
    let ceiling = situation.daily_max as f64 * pool + market.lab.controls as f64;
    let floor = |day: usize| sheet.costs[day].max(situation.days[day].min_pools as f64 * pool);
    let floors: Vec<f64> = (0..demand.len()).map(floor).collect();
    loop {
        let allowances = fill(&demand, &floors, ceiling, situation.left);
        let smallest = smallest_day(market.lab, pool).min(ceiling);
        let is_spare = |&day: &usize| demand[day] > 0.0 && floors[day] == 0.0 && allowances[day] < smallest;
        // Of days that are wanted alike, the last one goes.
        let spare = (0..demand.len()).rev().filter(is_spare).min_by(|&a, &b| demand[a].total_cmp(&demand[b]));
        match spare.filter(|_| demand.iter().filter(|&&demand| demand > 0.0).count() > 1) {
            Some(day) => demand[day] = 0.0,
            None => return allowances,
        }
    }
}

/// Like water in vessels: each day gets one multiple of its demand, but for its floor and the ceiling.
fn fill(demand: &[f64], floors: &[f64], ceiling: f64, total: f64) -> Vec<f64> {
    let at = |level: f64| {
        demand.iter().zip(floors).map(move |(demand, floor)| (level * demand).min(ceiling).max(*floor))
    };
    let least_demand = demand.iter().copied().filter(|&demand| demand > 0.0).fold(f64::MAX, f64::min);
    let (mut low, mut high) = (0.0, ceiling / least_demand);
    for _ in 0..BISECTIONS {
        let level = (low + high) / 2.0;
        *(if at(level).sum::<f64>() < total { &mut low } else { &mut high }) = level;
    }
    at(high).collect()
}

/// The pools of each day. Without retests, smaller pools clear more, so `spare` reactions go to the
/// days whose pools are largest.
pub(super) fn pools(sheet: &Sheet, spare: f64) -> Vec<usize> {
    let (lab, daily_max) = (sheet.market.lab, sheet.market.situation.daily_max);
    let mut pools: Vec<usize> = sheet.loads.iter().map(|load| load.planned_pools(lab)).collect();
    for _ in 0..if lab.has_retests() { 0 } else { spare as usize } {
        let size = |day: usize| sheet.loads[day].arrivals() / pools[day].max(1) as f64;
        let can_grow = |&day: &usize| pools[day] < daily_max && size(day) > 1.0;
        let Some(day) = (0..pools.len()).filter(can_grow).max_by(|&a, &b| size(a).total_cmp(&size(b))) else {
            break;
        };
        pools[day] += 1;
    }
    pools
}
