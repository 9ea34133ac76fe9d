//! The native host of Poolwise: the command line and the HTTP server.

mod api;
pub mod commands;
pub mod http;
