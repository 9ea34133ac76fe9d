//! Every route, written down apart from the code that serves it.

use axum::http::Method;
use service::Role;

/// Who may use each route. `*` is anyone, and `staff` any role but the participant's.
const ROUTES: &str = "
    *: GET /, POST /language, POST /sign-out, GET /about, GET /planner
    *: GET /sign-in, POST /sign-in, GET /sign-in/code, POST /sign-in/code
    *: GET /sign-in/link/{token}, POST /sign-in/link/{token}, GET /setup/{token}, POST /setup/{token}
    *: GET /staff/sign-in, POST /staff/sign-in, GET /staff/reset, POST /staff/reset
    *: GET /staff/password/{token}, POST /staff/password/{token}, GET /address, GET /address/{token}, POST /address/{token}
    *: GET /demo, POST /demo/sign-in, POST /demo/clock, GET /demo/mail, GET /demo/export.csv
    staff: GET /staff/account, POST /staff/account
    staff: POST /staff/account/factor/begin, POST /staff/account/factor/confirm, POST /staff/account/factor/remove
    participant: GET /me, POST /me/decline, GET /me/pass, GET /me/history, POST /me/history/report
    participant: GET /me/day, POST /me/day, POST /me/resume
    participant: GET /me/consent, POST /me/consent/yes, POST /me/consent/no, GET /me/consent/copy
    participant: GET /me/survey, POST /me/survey, GET /me/days, POST /me/days
    participant: GET /me/data, POST /me/data/download, POST /me/data/withdraw, GET /me/endline, POST /me/endline
    coordinator researcher: GET /enrolment, GET /trends
    coordinator: POST /enrolment/remind, GET /risk, POST /risk, POST /risk/steer, GET /mail, POST /mail/retry, POST /mail/probe
    coordinator admin: GET /staff/addresses, POST /staff/addresses
    coordinator lab admin: GET /staff/clock, POST /staff/clock
    coordinator: POST /week/reopen
    lab: POST /lab/pools/reopen, POST /lab/runs/afresh, POST /lab/runs/{id}/discard
    coordinator: GET /week, POST /week, GET /week/plans/{id}, POST /week/plans/{id}/publish, POST /week/plans/{id}/explore
    coordinator: GET /people, GET /people/new, POST /people/new, GET /people/template.csv
    coordinator: GET /people/import, POST /people/import, POST /people/import/apply, POST /people/import/columns
    coordinator: GET /people/{id}, POST /people/{id}, POST /people/{id}/active, POST /people/{id}/remind
    coordinator: POST /people/{id}/resend, POST /people/{id}/retract, POST /people/{id}/withdraw
    lab: GET /lab, POST /lab/find, POST /lab/check-in, POST /lab/undo, GET /lab/bench, POST /lab/bench/reject
    lab: GET /lab/pools, POST /lab/pools/close, POST /lab/pools/start, POST /lab/pools/destroyed
    lab: GET /lab/pools/{id}, POST /lab/pools/{id}, GET /lab/labels
    lab: GET /lab/runs, POST /lab/runs, GET /lab/runs/plate.csv, GET /lab/runs/{id}, POST /lab/runs/{id}, GET /lab/runs/{id}/file
    lab: GET /lab/runs/setup, POST /lab/runs/columns, GET /lab/runs/{id}/columns, GET /lab/pools/transfers.csv
    lab: GET /lab/equipment, POST /lab/equipment, POST /lab/equipment/forget
    lab: GET /lab/results, POST /lab/results, POST /lab/results/release
    researcher: GET /trial, POST /trial, GET /trial/draws.json, GET /trial/power, GET /trial/report, POST /trial/report
    coordinator: GET /endline, POST /endline/open, POST /endline/remind, POST /endline/close
    admin: GET /admin/closing, POST /admin/closing, POST /admin/closing/delete, POST /admin/staff/factor
    gate: GET /gate, POST /gate, POST /gate/list
    admin: GET /admin, POST /admin/rules, GET /admin/settings, POST /admin/settings, GET /admin/texts/{kind}, POST /admin/texts/{kind}
    admin: GET /admin/assays, POST /admin/assays, POST /admin/assays/remove
    admin: GET /admin/staff, POST /admin/staff, POST /admin/staff/roles, POST /admin/staff/again
    admin: GET /admin/tokens, POST /admin/tokens, POST /admin/tokens/revoke, GET /admin/audit, POST /admin/audit/export
    coordinator: GET /api/v1/people, GET /api/v1/people/{id}, POST /api/v1/people/sync
    coordinator lab: GET /api/v1/schedule
    lab: POST /api/v1/check-ins, GET /api/v1/pools, POST /api/v1/results, POST /api/v1/releases, POST /api/v1/corrections
    lab: POST /api/v1/runs, GET /api/v1/runs/{id}, DELETE /api/v1/runs/{id}, POST /api/v1/runs/{id}/confirmation
    gate: GET /api/v1/entry, GET /api/v1/entry/{id}, POST /api/v1/pass-checks";

pub struct Route {
    pub holders: &'static str,
    pub method: Method,
    pub pattern: &'static str,
}

impl Route {
    pub fn all() -> Vec<Self> {
        let of_line = |line: &'static str| {
            let (holders, routes) = line.trim().split_once(": ").unwrap();
            let routes = routes.split(", ").map(|route| route.split_once(' ').unwrap());
            routes.map(move |(method, pattern)| Self { holders, method: method.parse().unwrap(), pattern })
        };
        ROUTES.trim().lines().flat_map(of_line).collect()
    }

    pub fn admits(&self, role: Option<Role>) -> bool {
        let is_named = |role: Role| {
            self.holders
                .split(' ')
                .any(|name| name == role.code() || (name == "staff" && role != Role::Participant))
        };
        self.holders == "*" || role.is_some_and(is_named)
    }

    pub fn is_api(&self) -> bool {
        self.pattern.starts_with("/api/")
    }
}
