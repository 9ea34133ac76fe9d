//! A program that was written against release 0.1.0 still compiles, and gets the same pools.
//!
//! Both files here compile and pass against that release. A change that needs `api.rs` to be
//! edited would break other programs too.

mod answers;
mod api;
