//! Brings the server-rendered planner to life.

fn main() {
    console_error_panic_hook::set_once();
    planner::hydrate();
}
