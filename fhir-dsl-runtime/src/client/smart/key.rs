//! The private key that signs a client's assertions, in the forms that tools save it.

use std::fmt;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::json::{self, Document, JsonError, Node};
use ring::rand::SystemRandom;
use ring::rsa::{KeyPairComponents, PublicKeyComponents};
use ring::signature::{ECDSA_P384_SHA384_FIXED_SIGNING as ES384, EcdsaKeyPair, RSA_PKCS1_SHA384, RsaKeyPair};
use rustls::pki_types::PrivateKeyDer;
use rustls::pki_types::pem::PemObject;
use secrecy::zeroize::Zeroizing;

const WANTED: &str = "SMART needs an RSA key of 2048 to 4096 bits, or an EC key on the curve P-384";

/// A private key and its id. An RSA key signs with RS384, and a P-384 key with ES384. `Debug` never shows it.
pub struct SigningKey {
    id: String,
    pair: Pair,
}

enum Pair {
    Rsa(RsaKeyPair),
    P384(EcdsaKeyPair),
}

#[derive(serde::Serialize)]
struct Header<'a> {
    typ: &'a str,
    alg: &'a str,
    kid: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    jku: Option<&'a str>,
}

impl SigningKey {
    /// Reads PEM with no passphrase: PKCS#8, PKCS#1 or SEC1. `key_id` is the public key's `kid` at the server.
    pub fn from_pem(pem: impl AsRef<[u8]>, key_id: impl Into<String>) -> Result<Self> {
        Self::new(read_pem(pem.as_ref())?, key_id.into())
    }

    /// Reads a private JWK, or a JWK Set with one private key. The key's id is its `kid`.
    pub fn from_jwk(jwk: impl AsRef<[u8]>) -> Result<Self> {
        read_jwk(jwk.as_ref())
    }

    fn new(pair: Pair, id: String) -> Result<Self> {
        if id.trim().is_empty() {
            return Err(refuse("has no id, and SMART requires a `kid`"));
        }
        Ok(Self { id, pair })
    }

    /// A JWT of `claims`. ring makes the signature, since TLS needs it already and a JWT crate would bring another library.
    pub(super) fn sign(&self, claims: &str, jwks_url: Option<&str>) -> Result<String> {
        let failed = || Error::new(ErrorKind::Credentials, "the client assertion could not be signed");
        let header = Header { typ: "JWT", alg: self.algorithm(), kid: &self.id, jku: jwks_url };
        let header = serde_json::to_vec(&header).map_err(|_| failed())?;
        let message = format!("{}.{}", BASE64_URL_SAFE_NO_PAD.encode(header), BASE64_URL_SAFE_NO_PAD.encode(claims));
        let signature = match &self.pair {
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public().modulus_len()];
                pair.sign(&RSA_PKCS1_SHA384, &SystemRandom::new(), message.as_bytes(), &mut signature)
                    .map(|()| signature)
            }
            Pair::P384(pair) => {
                pair.sign(&SystemRandom::new(), message.as_bytes()).map(|signature| signature.as_ref().into())
            }
        };
        Ok(format!("{message}.{}", BASE64_URL_SAFE_NO_PAD.encode(signature.map_err(|_| failed())?)))
    }

    fn algorithm(&self) -> &'static str {
        match self.pair {
            Pair::Rsa(_) => "RS384",
            Pair::P384(_) => "ES384",
        }
    }
}

fn refuse(why: impl fmt::Display) -> Error {
    Error::new(ErrorKind::Config, format!("the signing key {why}"))
}

fn unfit() -> Error {
    refuse(format_args!("is damaged, or of another kind; {WANTED}"))
}

fn read_pem(bytes: &[u8]) -> Result<Pair> {
    let text =
        json::text(bytes.into(), None).map_err(|_| refuse("is not text; convert DER by `openssl pkey -inform der`"))?;
    let text = Zeroizing::new(text.into_owned());
    // A key from an environment variable or a YAML file often has its line breaks escaped, or is indented.
    let lines = text.lines().flat_map(|line| line.split("\\n")).map(|line| line.trim_end_matches("\\r").trim());
    let text = Zeroizing::new(lines.collect::<Vec<_>>().join("\n") + "\n");
    if text.contains("ENCRYPTED PRIVATE KEY-----") || text.contains("Proc-Type: 4,ENCRYPTED") {
        return Err(refuse("has a passphrase; take it off by `openssl pkey`"));
    }
    // The parser's own errors may quote a line of the key.
    let der = PrivateKeyDer::from_pem_slice(text.as_bytes()).map_err(|_| match text.trim_start().starts_with('{') {
        true => refuse("is JSON, not PEM; use `SigningKey::from_jwk`"),
        false => refuse("has no sound `PRIVATE KEY` block; a public key or a certificate cannot sign"),
    })?;
    let der = Zeroizing::new(der);
    let pair = match &*der {
        PrivateKeyDer::Pkcs1(key) => RsaKeyPair::from_der(key.secret_pkcs1_der()).ok().map(Pair::Rsa),
        PrivateKeyDer::Pkcs8(key) => {
            let key = key.secret_pkcs8_der();
            let elliptic = || EcdsaKeyPair::from_pkcs8(&ES384, key, &SystemRandom::new()).map(Pair::P384);
            RsaKeyPair::from_pkcs8(key).map(Pair::Rsa).or_else(|_| elliptic()).ok()
        }
        // RFC 5915 on P-384: the version, 48 bytes of secret, and last the public point. ring checks that they agree.
        PrivateKeyDer::Sec1(key) => match key.secret_sec1_der() {
            [0x30, 0x81, _, 2, 1, 1, 4, 48, rest @ ..] => {
                rest.first_chunk::<48>().zip(rest.last_chunk::<97>()).and_then(|(secret, point)| p384(secret, point))
            }
            _ => None,
        },
        _ => None,
    };
    pair.ok_or_else(unfit)
}

fn p384(secret: &[u8], point: &[u8]) -> Option<Pair> {
    EcdsaKeyPair::from_private_key_and_public_key(&ES384, secret, point, &SystemRandom::new()).ok().map(Pair::P384)
}

fn read_jwk(bytes: &[u8]) -> Result<SigningKey> {
    let malformed =
        |error: JsonError| refuse(format_args!("is not a JWK ({error}); for PEM, use `SigningKey::from_pem`"));
    let text = Zeroizing::new(json::text(bytes.into(), None).map_err(malformed)?.into_owned());
    let document = Document::parse(text.as_str(), json::MAX_DEPTH).map_err(malformed)?;
    let mut keys = match document.root().get("keys").map_err(malformed)? {
        Some(set) => set.items().and_then(Iterator::collect).map_err(malformed)?,
        None => vec![document.root()],
    };
    keys.retain(|key| key.get("d").is_ok_and(|secret| secret.is_some()));
    let [key] = keys[..] else {
        return Err(refuse(format_args!("must be one private key, and the JSON has {}", keys.len())));
    };
    let id = key.get_str("kid").map_err(malformed)?.unwrap_or_default();
    SigningKey::new(jwk_pair(key).ok_or_else(unfit)?, id.into_owned())
}

fn jwk_pair(key: Node<'_>) -> Option<Pair> {
    let number =
        |name| BASE64_URL_SAFE_NO_PAD.decode(key.get_str(name).ok()??.trim_end_matches('=')).ok().map(Zeroizing::new);
    match &*key.get_str("kty").ok()?? {
        "EC" => p384(&number("d")?, &[&[4][..], &number("x")?, &number("y")?].concat()),
        "RSA" => {
            // Java writes a sign byte before a number, which ring refuses.
            let number =
                |name| number(name).map(|bytes| Zeroizing::new(bytes.strip_prefix(&[0]).unwrap_or(&bytes).to_vec()));
            let components = KeyPairComponents {
                public_key: PublicKeyComponents { n: number("n")?, e: number("e")? },
                d: number("d")?,
                p: number("p")?,
                q: number("q")?,
                dP: number("dp")?,
                dQ: number("dq")?,
                qInv: number("qi")?,
            };
            RsaKeyPair::from_components(&components).ok().map(Pair::Rsa)
        }
        _ => None,
    }
}

impl fmt::Debug for SigningKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SigningKey")
            .field("id", &self.id)
            .field("algorithm", &format_args!("{}", self.algorithm()))
            .finish_non_exhaustive()
    }
}
