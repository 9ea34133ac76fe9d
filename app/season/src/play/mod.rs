//! Seasons on made-up fates, played by the rules that the service follows.
//!
//! Only the search is quicker: seats go by [`Search::Quick`](crate::Search), and pools are cut by risk
//! wherever the solver has no exact method. Results and retests come on the day of the sample.

mod bench;
mod programme;
mod run;
mod tally;
mod world;

pub use programme::{Participant, Programme};
pub use run::play;
pub use tally::{Band, Played, Summary, Waits, WeekTally};
pub use world::World;

pub const MAX_WEEKS: usize = 104;

/// The share of invitations that are declined, where nothing else is said.
pub const USUAL_DECLINING: f64 = 0.07;
