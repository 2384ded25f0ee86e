//! SMART App Launch 2 and Backend Services.
//!
//! The grants are written here and not taken from the oauth2 crate, which checks no `id_token`, signs no assertion and
//! keeps a token endpoint's answer in its errors.

mod assertion;
mod backend;
mod callback;
mod discovery;
mod id_token;
mod key;
mod launch;
mod registration;
mod session;
mod stored;

use std::time::{SystemTime, UNIX_EPOCH};

pub use backend::SmartBackend;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
pub use key::SigningKey;
pub use launch::{PendingLaunch, SmartLaunch};
pub use session::SmartSession;

/// 256 random bits, as text that a URL can carry.
fn random_text() -> Result<String> {
    use base64::Engine;
    let bytes = ring::rand::generate::<[u8; 32]>(&ring::rand::SystemRandom::new());
    let bytes = bytes.map_err(|_| refuse("the system gives no random numbers"))?;
    Ok(base64::prelude::BASE64_URL_SAFE_NO_PAD.encode(bytes.expose()))
}

/// Seconds since 1970.
fn unix_time() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs()
}

fn refuse(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Credentials, message)
}
