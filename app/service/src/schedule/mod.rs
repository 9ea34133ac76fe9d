//! The week: drafting it, publishing it, and seeing how it goes.

mod changes;
mod dates;
pub(crate) mod draft;
pub(crate) mod eligibility;
pub mod explore;
pub mod figures;
mod inputs;
pub mod overview;
pub(crate) mod priorities;
pub(crate) mod publish;

pub use changes::Change;
pub use draft::draft;
pub use publish::{Published, publish};

pub use crate::plans::schema::{Drafted, PlannedPool};
