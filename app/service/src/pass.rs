//! The text in a pass's QR code: `PW1.CODE.UNTIL.SIGNATURE`.
//!
//! `CODE` is the person's pseudonym, `UNTIL` the end in seconds since 1970, and `SIGNATURE` the
//! Ed25519 signature of all before it, in hexadecimal. Capitals, digits and dots come through a
//! keyboard scanner unchanged on most layouts.

use ed25519_dalek::{Signature, Signer};
use jiff::Timestamp;

use crate::{Context, Key};

const PREFIX: &str = "PW1.";

pub(crate) fn issue(key: &Key, code: &str, until: Timestamp) -> String {
    let claim = format!("{PREFIX}{code}.{}", until.as_second());
    format!("{claim}.{}", hex::encode_upper(key.signer().sign(claim.as_bytes()).to_bytes()))
}

/// Whether the text is meant as a pass, genuine or not.
pub fn looks_like_one(text: &str) -> bool {
    text.trim().to_ascii_uppercase().starts_with(PREFIX)
}

/// The pseudonym and the end, if the signature is ours.
pub(crate) fn read(key: &Key, text: &str) -> Option<(String, Timestamp)> {
    let text = text.trim().to_ascii_uppercase();
    let (claim, signature) = text.rsplit_once('.')?;
    let signature = Signature::from_slice(&hex::decode(signature).ok()?).ok()?;
    key.signer().verifying_key().verify_strict(claim.as_bytes(), &signature).ok()?;
    let (code, until) = claim.strip_prefix(PREFIX)?.split_once('.')?;
    Some((code.to_owned(), Timestamp::from_second(until.parse().ok()?).ok()?))
}

/// In hexadecimal. With it, a gate can check a signature without the server.
pub fn public_key(ctx: &Context) -> String {
    hex::encode_upper(ctx.key.signer().verifying_key().to_bytes())
}
