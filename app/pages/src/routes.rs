//! Every page, by subject. Each subject's `routes` lists its addresses and who may open them.

use crate::web::prelude::Route;
use crate::{access, accounts, admin, demo, enrolment, lab, people, public, research, schedule};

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
