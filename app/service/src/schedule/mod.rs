//! The week: drafting it, publishing it, and seeing how it goes.

mod account;
mod changes;
mod dates;
pub(crate) mod draft;
pub(crate) mod eligibility;
pub mod estimates;
pub(crate) mod evenings;
pub mod explore;
pub mod figures;
mod fitting;
mod inputs;
mod learning;
pub mod overview;
pub mod own_day;
pub(crate) mod priorities;
pub(crate) mod publish;
pub(crate) mod seats;
pub mod standing;
pub mod waits;

pub use changes::Change;
pub use draft::draft;
pub use publish::{Published, publish};

pub use crate::plans::schema::{Drafted, Fitted, PlannedPool};
