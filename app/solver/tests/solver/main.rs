//! The solver, through its public interface.

#![cfg(test)]

mod awkward;
mod brute_force;
mod cases;
mod evaluating;
mod exact;
mod guarantees;
mod inputs;
mod labs;
mod milp;
mod overlap;
mod properties;
mod quality;
mod reference;
mod released;
mod watching;
mod week_cases;
mod weeks;
mod what_if;
