//! Tests of the whole service in one process: its use cases, pages and API on a real database.

// So that clippy allows `unwrap` in the helpers too.
#![cfg(test)]

mod accounts;
mod addresses;
mod api;
mod automatic;
mod bench;
mod budget;
mod corrections;
mod damage;
mod drafts;
mod enrolment;
mod exports;
mod heavy_work;
mod intake;
mod letters;
mod lists;
mod mail;
mod own_tests;
mod parts;
mod pass;
mod plates;
mod privacy;
mod random;
mod released;
mod repeats;
mod research;
mod results_page;
mod roster;
mod routes;
mod runs;
mod seasons;
mod seats;
mod second_factor;
mod second_person;
mod settings;
mod stale_forms;
mod storage;
mod support;
mod twice;
mod weeks;
mod wrong_clock;
