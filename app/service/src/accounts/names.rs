//! The names of staff and API tokens, for records of what they did.

use std::collections::HashMap;

use super::schema::{api_token, staff};
use crate::context::ReadTx;
use crate::{Agent, Result};

pub(crate) async fn agent_names(tx: &ReadTx) -> Result<HashMap<Agent, String>> {
    let tokens = tx.all(api_token::all()).await?;
    let mut names: HashMap<_, _> =
        tokens.into_iter().map(|token| (Agent::Token(token.id), token.name)).collect();
    for member in tx.all(staff::all()).await? {
        names.insert(Agent::Staff(member.id), member.identity.open(tx.key(), member.id)?.name);
    }
    Ok(names)
}
