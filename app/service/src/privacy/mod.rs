//! A participant's rights over what is held on them.

pub mod own_data;
pub mod withdrawal;
