//! Forms. One that was refused comes back with what was typed, and with each fault at its field.
//! A field learns of that from the form around it, so it must be built among that form's children.

mod choices;
mod forms;
mod inputs;
mod state;

pub use choices::*;
pub use forms::*;
pub use inputs::*;
pub use state::{FormState, use_form};
