//! What the server hands to the browser.

use protocol::Language;
use serde::{Deserialize, Serialize};

use crate::job::Question;

/// All that the first render depends on. It travels in the page, so that hydration repeats it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InitialState {
    pub language: Language,
    pub assets: String,
    pub roster: tables::Roster,
    /// The roster is that of a drafted week, and not the example.
    pub is_week: bool,
    pub question: Question,
    pub solution: solver::Solution,
}
