//! From the Cq values of a plate to a proposed call for each sample.

mod assay;
mod call;
mod controls;
mod dyes;
mod plate;
mod plate_check;
mod reading;
mod replicates;
mod run;
mod well;

pub use assay::{Assay, AssayFault};
pub use call::Call;
pub use controls::RunFailure;
pub use dyes::{AssaySetup, Dye, DyeFault};
pub use plate::{FillOrder, MAX_REPLICATES, PlatePlan, PlatePlanFault, plate_layout};
pub use plate_check::{PlateMismatch, check_plate};
pub use reading::{MAX_CQ, Reading, WellRole, name_key};
pub use run::{CalledRun, call_run};
pub use well::{NotAWell, Plate, Well};
