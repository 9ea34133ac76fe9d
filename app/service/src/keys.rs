//! The one secret of an installation, and the keys derived from it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use chacha20poly1305::aead::{Aead, KeyInit, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use ed25519_dalek::SigningKey;
use hmac::{Hmac, Mac};
use sha2::Sha256;

const NONCE_BYTES: usize = 24;

#[derive(Clone)]
pub struct Key {
    secret: [u8; 32],
    cipher: XChaCha20Poly1305,
}

impl Key {
    pub fn generate() -> Self {
        Self::new(random_bytes())
    }

    /// Reads what [`Self::to_text`] wrote.
    pub fn from_text(text: &str) -> Option<Self> {
        let bytes = URL_SAFE_NO_PAD.decode(text.trim_start_matches('\u{feff}').trim()).ok()?;
        bytes.try_into().ok().map(Self::new)
    }

    pub fn to_text(&self) -> String {
        URL_SAFE_NO_PAD.encode(self.secret)
    }

    fn new(secret: [u8; 32]) -> Self {
        Self { secret, cipher: XChaCha20Poly1305::new(&mac(&secret, "key", b"sealing").into()) }
    }

    /// Finds a value again without revealing it. Each purpose has hashes of its own.
    pub(crate) fn hash(&self, purpose: &str, value: impl AsRef<[u8]>) -> String {
        URL_SAFE_NO_PAD.encode(mac(&self.secret, &format!("hash:{purpose}"), value.as_ref()))
    }

    /// Stored with the data, to tell a wrong key at once.
    pub(crate) fn check(&self) -> String {
        self.hash("key check", "")
    }

    pub(crate) fn signer(&self) -> SigningKey {
        SigningKey::from_bytes(&mac(&self.secret, "key", b"signing"))
    }

    /// The result opens only with the same `label`, so it cannot be moved to another row.
    pub(crate) fn seal(&self, label: &str, plain: &[u8]) -> Vec<u8> {
        let nonce: [u8; NONCE_BYTES] = random_bytes();
        let payload = Payload { msg: plain, aad: label.as_bytes() };
        let sealed = self.cipher.encrypt(&nonce.into(), payload).expect("nothing is too long to encrypt");
        [&nonce[..], &sealed].concat()
    }

    pub(crate) fn open(&self, label: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        let (nonce, msg) = sealed.split_first_chunk::<NONCE_BYTES>()?;
        self.cipher.decrypt(&XNonce::from(*nonce), Payload { msg, aad: label.as_bytes() }).ok()
    }
}

fn mac(secret: &[u8; 32], purpose: &str, value: &[u8]) -> [u8; 32] {
    let mac = Hmac::<Sha256>::new_from_slice(secret).expect("HMAC takes a key of any length");
    mac.chain_update(purpose).chain_update([0]).chain_update(value).finalize().into_bytes().into()
}

pub(crate) fn random_bytes<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).expect("the system has a random source");
    bytes
}

/// A secret for a cookie, a link or an API client.
pub(crate) fn random_token() -> String {
    URL_SAFE_NO_PAD.encode(random_bytes::<32>())
}

/// Capitals and digits that are hard to mistake for one another. There is no Y or Z, which a scanner
/// swaps on a German keyboard.
pub(crate) fn random_code<const N: usize>() -> String {
    const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKLMNPQRSTUVWX";
    random_bytes::<N>().iter().map(|&byte| char::from(ALPHABET[usize::from(byte % 32)])).collect()
}
