//! The pages and letters of the service, by subject. They are rendered on the server alone.

#![recursion_limit = "256"]

#[macro_use]
extern crate words;

/// Parts of a page, of any types, as one list.
macro_rules! all {
    ($($part:expr),* $(,)?) => {
        vec![$($part.into_any()),*]
    };
}

mod access;
mod accounts;
mod admin;
mod codes;
mod demo;
mod enrolment;
mod lab;
pub mod letters;
mod people;
mod planner_page;
mod public;
mod research;
mod routes;
mod schedule;
pub mod web;

use access::wording;
use research::own_part;
