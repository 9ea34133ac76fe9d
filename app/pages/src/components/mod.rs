//! The parts that pages share. Text given to them always stays text.

mod boxes;
pub mod codes;
mod form;
mod intake;
mod lists;
mod people;
mod table;

pub use boxes::*;
pub use form::*;
pub use intake::*;
pub use lists::*;
pub use people::*;
pub use table::*;
