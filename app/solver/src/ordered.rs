//! Ordered greedy, for equal utilities: from the safest person on, each pool is filled for as long
//! as its welfare does not drop.
//!
//! Rests on U·Q: a pool of k takes the next person if q >= k/(k + 1). That gives at least 1/e of the
//! optimum.

use crate::Error;
use crate::construct::improving_prefix;
use crate::problem::{Groups, Problem};

/// `problem` must let people go untested.
pub(crate) fn choose_pools(problem: &Problem) -> Result<Groups, Error> {
    if !problem.has_equal_utilities() {
        return Err(Error::UnequalUtilities);
    }
    let line = problem.safest_first();
    let (mut groups, mut rest) = (Groups::new(), line.as_slice());
    while groups.len() < problem.tests && !rest.is_empty() {
        let (length, _) = improving_prefix(&rest[..problem.pool_size.min(rest.len())]);
        groups.push(rest[..length].iter().map(|candidate| candidate.person).collect());
        rest = &rest[length..];
    }
    Ok(groups)
}
