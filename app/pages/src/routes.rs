//! Every page, by subject. Each subject's `routes` lists its addresses and who may open them.

mod access;
mod accounts;
mod admin;
mod codes;
pub(crate) mod demo;
mod enrolment;
mod lab;
mod people;
mod public;
mod research;
mod schedule;

use crate::web::prelude::Route;

pub(crate) use access::wording;
pub(crate) use research::own_part;

pub(crate) fn routes(is_demo: bool) -> Vec<Route> {
    let subjects = [
        public::routes(),
        accounts::routes(),
        enrolment::routes(),
        access::routes(),
        people::routes(),
        schedule::routes(),
        lab::routes(),
        research::routes(),
        admin::routes(),
        if is_demo { demo::routes() } else { Vec::new() },
    ];
    subjects.into_iter().flatten().collect()
}
