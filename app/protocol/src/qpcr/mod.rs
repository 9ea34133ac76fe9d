//! From the Cq values of a plate to a proposed call for each sample.

mod assay;
mod call;
mod controls;
mod plate;
mod reading;
mod replicates;
mod run;
mod well;

pub use assay::{Assay, AssayFault};
pub use call::Call;
pub use controls::RunFailure;
pub use plate::plate_layout;
pub use reading::{MAX_CQ, Reading, WellRole, name_key};
pub use run::{CalledRun, call_run};
pub use well::{NotAWell, Plate, Well};
