//! Retests, tests that err and people who must be tested, against brute force over all outcomes.

mod cases;
mod days;
mod evaluating;
mod outcomes;
mod refusals;
mod weeks;
mod what_if;
