//! The programme as a randomised trial: assignment, the endline, and the results.

pub mod assignment;
pub mod endline;
mod flow;
pub mod results;
