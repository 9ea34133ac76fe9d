//! The rules that spend a budget over the weeks: one budget, full pools, fair turns, and risk that
//! learns. The service follows them, and [`play`] plays seasons by them.

mod account;
mod attendance;
mod lab;
mod load;
mod own_tests;
mod planning;
pub mod play;
mod pooling;
mod risk;
mod situation;
mod turns;

pub use account::{Account, PastWeek, carried};
pub use attendance::{Attendance, Record, is_paused, still_to_come};
pub use lab::Lab;
pub use load::Load;
pub use own_tests::{OwnTest, own_tests};
pub use planning::{Invitations, Outlook, Search, Seat, invite, pass_on};
pub use pooling::{Closing, Pool, parts_of, pools};
pub use risk::{Evidence, Prior, REMEMBERED_DAYS, Risk};
pub use situation::{Day, Guest, Member, Situation};
pub use turns::Promise;
