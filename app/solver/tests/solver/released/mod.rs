//! A program that was written against release 0.1.0 still compiles, and gets the same pools.
//!
//! Both files here compile and pass against that release. Add to them, and change nothing in them.

mod answers;
mod api;
