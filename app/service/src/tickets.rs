//! What a page hands back with its next request, such as the rows that it has previewed. A ticket is
//! sealed, so the server keeps nothing in between, and can still trust it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use bytes::Bytes;
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Context, Error, Refusal, Result};

/// Larger files would make a page too heavy, so their columns cannot be chosen.
pub const MAX_FILE_BYTES: usize = 5_000_000;

pub fn issue(ctx: &Context, purpose: &str, content: &impl Serialize) -> Result<String> {
    let plain = serde_json::to_vec(content).map_err(Error::internal)?;
    Ok(URL_SAFE_NO_PAD.encode(ctx.key.seal(purpose, &plain)))
}

pub fn read<T: DeserializeOwned>(ctx: &Context, purpose: &str, ticket: &str) -> Result<T> {
    let plain = URL_SAFE_NO_PAD.decode(ticket).ok().and_then(|sealed| ctx.key.open(purpose, &sealed));
    Ok(plain.and_then(|plain| serde_json::from_slice(&plain).ok()).ok_or(Refusal::Stale)?)
}

/// For `#[serde(with)]` on a file's content, which JSON would otherwise hold as a list of numbers.
pub mod as_text {
    use super::*;

    pub fn serialize<S: Serializer>(content: &Bytes, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&URL_SAFE_NO_PAD.encode(content))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Bytes, D::Error> {
        URL_SAFE_NO_PAD.decode(String::deserialize(deserializer)?).map(Bytes::from).map_err(D::Error::custom)
    }
}
