//! What surrounds every page, and the pages that stand in for one that cannot be shown.

mod alerts;
mod demo_banner;
mod error_page;
mod header;
mod navigation;
mod page;
mod summary;

pub use demo_banner::{ClockForm, LeapChoice};
pub use error_page::{error_page, foreign_origin_page, unavailable};
pub use header::LanguageForm;
pub use navigation::{NextQuery, home, home_of, page_for};
pub use page::Page;
