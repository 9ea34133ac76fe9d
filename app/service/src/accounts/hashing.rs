//! Argon2id, in one block of memory that is used again. Taking 19 MB afresh for each password
//! would leave the heap full of holes that are never given back.

use std::cell::RefCell;

use argon2::password_hash;
use argon2::password_hash::phc::{Output, ParamsString, PasswordHash, Salt};
use argon2::{Algorithm, Argon2, Block, Params, Version};

use crate::keys::random_bytes;
use crate::{Context, Error, Result};

thread_local!(static MEMORY: RefCell<Vec<Block>> = const { RefCell::new(Vec::new()) });

/// In the PHC format.
pub async fn hash(ctx: &Context, password: &str) -> Result<String> {
    let password = password.to_owned();
    Ok(ctx.hashing.run(move || with_new_salt(&password)).await?.map_err(Error::internal)?.to_string())
}

pub async fn verify(ctx: &Context, password: &str, stored: Option<String>) -> Result<bool> {
    let password = password.to_owned();
    let check = move || match stored.and_then(|stored| PasswordHash::new(&stored).ok()) {
        Some(stored) => matches(&password, &stored),
        // An unknown address takes as long as a known one.
        None => std::hint::black_box(with_new_salt(&password)).map(|_| false),
    };
    Ok(ctx.hashing.run(check).await?.unwrap_or(false))
}

fn matches(password: &str, stored: &PasswordHash) -> password_hash::Result<bool> {
    let Some(salt) = stored.salt else { return Ok(false) };
    // `Output` compares in constant time.
    Ok(compute(password, salt, Params::try_from(stored)?)?.hash == stored.hash)
}

fn with_new_salt(password: &str) -> password_hash::Result<PasswordHash> {
    compute(password, Salt::new(&random_bytes::<16>())?, Params::default())
}

fn compute(password: &str, salt: Salt, params: Params) -> password_hash::Result<PasswordHash> {
    let (algorithm, version) = (Algorithm::Argon2id, Version::V0x13);
    let mut output = vec![0; params.output_len().unwrap_or(Params::DEFAULT_OUTPUT_LEN)];
    MEMORY.with_borrow_mut(|memory| {
        memory.resize(params.block_count(), Block::default());
        let argon2 = Argon2::new(algorithm, version, params.clone());
        argon2.hash_password_into_with_memory(password.as_bytes(), &salt, &mut output, memory)
    })?;
    Ok(PasswordHash {
        algorithm: algorithm.ident(),
        version: Some(version.into()),
        params: ParamsString::try_from(&params)?,
        salt: Some(salt),
        hash: Some(Output::new(&output)?),
    })
}
