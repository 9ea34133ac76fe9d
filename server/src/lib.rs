//! The native host of Poolwise: the command line and the HTTP server.

pub mod commands;
pub mod http;
