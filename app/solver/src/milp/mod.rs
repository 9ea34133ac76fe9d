//! The mixed-integer linear program (MILP) of Finster et al.
//!
//! It overrates no pool by more than a known error, and underrates none. So its optimum is an upper
//! bound, and its best pools are within B times that error of the best.

mod chords;
#[cfg(feature = "highs")]
mod highs;
mod model;
mod program;

use std::time::Duration;

use model::Model;

#[cfg(feature = "highs")]
use self::highs::solve;
use crate::kinds::Kinds;
use crate::maxima::{MAX_UNTIMED_COUNTS, MAX_UNTIMED_TESTS};
use crate::problem::{Groups, Problem};
use crate::{Error, Limits, MAX_SEGMENTS, Options, Population, Requirement};

/// How far HiGHS may be off for each test, as a share of the ceiling on a pool's welfare.
const TOLERANCE: f64 = 1e-6;

/// Even a dozen people can keep HiGHS busy for longer.
const USUAL_TIME_LIMIT: Duration = Duration::from_secs(60);

/// The allocation as a mixed-integer linear program, for any solver.
///
/// The program overrates each pool a little: it replaces the exponential function by chords, and
/// rounds utilities up unless all are whole numbers up to 1,000.
///
/// ```
/// use poolwise_solver::{Limits, Milp, Options, Person, Population};
///
/// let population = Population::new(vec![Person::new(2.0, 0.9)?, Person::new(1.0, 0.8)?])?;
/// let milp = Milp::new(&population, Limits::new(1, 2)?, &Options::default())?;
///
/// assert!(milp.lp_file().contains("Maximize"));
/// assert!(milp.guarantee() < 0.01);
/// # Ok::<(), poolwise_solver::Error>(())
/// ```
#[derive(Debug)]
pub struct Milp(Model);

/// What a solver made of a program.
struct Found {
    values: Option<Vec<f64>>,
    /// On the unscaled objective.
    bound: f64,
    is_complete: bool,
}

pub(crate) struct Solved {
    pub groups: Groups,
    pub upper_bound: f64,
    pub is_complete: bool,
}

impl Milp {
    /// States the program, as [`Options::milp`] says.
    ///
    /// # Errors
    ///
    /// If the number of segments is out of range, the program would be empty or have more than a
    /// million variables, or the options ask for more than the plain question.
    pub fn new(population: &Population, limits: Limits, options: &Options) -> Result<Self, Error> {
        let is_optional = |person: &crate::Person| person.requirement() == Requirement::Optional;
        if !options.testing.is_plain() || !population.people().iter().all(is_optional) {
            let refusal =
                "the MILP cannot be combined with retests, a test that errs, or people who must be tested.";
            return Err(Error::Unsupported(refusal.into()));
        }
        let problem = Problem::new(population.people(), limits, false);
        let milp = Self::of(&problem, options)?;
        milp.ok_or_else(|| {
            Error::Unsupported("the MILP is empty: there is no test, or nobody to gain from one.".into())
        })
    }

    /// `None` if there is nothing to decide.
    fn of(problem: &Problem, options: &Options) -> Result<Option<Self>, Error> {
        if options.test_everyone || options.overlap {
            let refusal = "the MILP can neither test everyone nor let pools overlap. Use auto.";
            return Err(Error::Unsupported(refusal.into()));
        }
        if !(1..=MAX_SEGMENTS).contains(&options.milp.segments) {
            return Err(Error::Segments(options.milp.segments));
        }
        let group = if options.milp.clusters { Kinds::new } else { Kinds::unmerged };
        let model = || Model::new(problem, group(&problem.candidates), options.milp.segments).map(Self);
        (problem.tests > 0).then(model).transpose()
    }

    /// The program in the LP file format. Its optimum is an upper bound on the welfare.
    ///
    /// The variable `x_3_17` tells how many people like the 17th are in the 3rd pool.
    pub fn lp_file(&self) -> String {
        let legend = "\\ x_J_I is the number of people like the I-th who are in pool J.";
        format!("{legend}\n{}", self.0.program)
    }

    /// The most welfare by which the program's best pools can fall short of the optimum.
    pub fn guarantee(&self) -> f64 {
        self.0.counts.len() as f64 * self.0.error + self.tolerance()
    }

    fn tolerance(&self) -> f64 {
        self.0.counts.len() as f64 * TOLERANCE * self.0.program.scale
    }

    fn groups(&self, values: &[f64]) -> Groups {
        let Kinds { kinds, people } = &self.0.clusters;
        let mut waiting: Vec<_> = kinds.iter().map(|kind| people[kind.members.clone()].iter()).collect();
        let fill = |counts: &Vec<usize>| {
            let clusters = waiting.iter_mut().zip(counts);
            clusters.flat_map(|(people, &x)| people.take(values[x].round() as usize).copied()).collect()
        };
        self.0.counts.iter().map(fill).collect()
    }

    fn check_time_limit(&self, time_limit: Option<Duration>) -> Result<(), Error> {
        let (tests, clusters) = (self.0.counts.len(), self.0.clusters.kinds.len());
        let is_small = tests <= MAX_UNTIMED_TESTS && tests * clusters <= MAX_UNTIMED_COUNTS;
        if is_small || time_limit.is_some() { Ok(()) } else { Err(Error::MilpNeedsTimeLimit) }
    }
}

/// States the program and has HiGHS solve it.
pub(crate) fn choose_pools(problem: &Problem, options: &Options) -> Result<Solved, Error> {
    let Some(milp) = Milp::of(problem, options)? else {
        return Ok(Solved { groups: Groups::new(), upper_bound: 0.0, is_complete: true });
    };
    if cfg!(feature = "highs") {
        milp.check_time_limit(options.milp.time_limit)?;
    }
    let found = solve(&milp.0.program, options.milp.time_limit.unwrap_or(USUAL_TIME_LIMIT))?;
    Ok(Solved {
        groups: found.values.map_or_else(Groups::new, |values| milp.groups(&values)),
        upper_bound: found.bound * milp.0.program.scale + milp.tolerance(),
        is_complete: found.is_complete,
    })
}

#[cfg(not(feature = "highs"))]
fn solve(_: &program::Program, _: Duration) -> Result<Found, Error> {
    Err(Error::NoHighs)
}
