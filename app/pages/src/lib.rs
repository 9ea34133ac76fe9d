//! The pages and letters of the service. They are rendered on the server alone, and changed by plain
//! forms, so they work without any script.
//!
//! Each subject, such as `lab`, has its routes, handlers and components. Below the subjects, each
//! of these uses only those before it: `paths`, `request`, `components`, `layout`, `routing`.

#![recursion_limit = "256"]

mod components;
mod failure;
mod layout;
mod messages;
mod paths;
mod prelude;
mod request;
mod routes;
mod routing;
mod settings_fields;

mod access;
mod accounts;
mod admin;
mod demo;
mod enrolment;
mod lab;
pub mod letters;
mod people;
mod planner_page;
mod public;
mod research;
mod schedule;

pub use failure::status;
pub use request::{Received, Site, Unreceived, receive};
pub use routes::{endpoints, router};
