//! Tests of the whole service in one process: its use cases, pages and API on a real database.

// So that clippy allows `unwrap` in the helpers too.
#![cfg(test)]

mod accounts;
mod api;
mod automatic;
mod corrections;
mod damage;
mod enrolment;
mod intake;
mod mail;
mod own_tests;
mod pass;
mod privacy;
mod random;
mod released;
mod repeats;
mod research;
mod roster;
mod routes;
mod runs;
mod second_factor;
mod settings;
mod storage;
mod support;
mod twice;
mod weeks;
