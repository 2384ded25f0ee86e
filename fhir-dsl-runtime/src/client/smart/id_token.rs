//! Checking an OpenID Connect `id_token`: who signed it, and for whom.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use fhir_dsl_core::error::{Amend, Error, Result};
use fhir_dsl_schema::quoted;
use http::Method;
use ring::signature::{
    self as algorithms, EcdsaVerificationAlgorithm, RsaParameters, RsaPublicKeyComponents, UnparsedPublicKey,
};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::registration::Registration;
use super::stored::User;
use super::{refuse, unix_time};
use crate::client::call::Call;

/// How far the server's clock may be from ours.
const LEEWAY_SECONDS: f64 = 120.0;

#[derive(Deserialize)]
struct Header {
    alg: String,
    kid: Option<String>,
    #[serde(default)]
    crit: Vec<String>,
}

#[derive(Deserialize)]
struct Claims {
    iss: String,
    sub: String,
    aud: Audience,
    azp: Option<String>,
    exp: f64,
    nbf: Option<f64>,
    nonce: Option<String>,
    #[serde(rename = "fhirUser")]
    fhir_user: Option<String>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Audience {
    One(String),
    Several(Vec<String>),
}

#[derive(Deserialize)]
struct KeySet {
    keys: Vec<PublicKey>,
}

#[derive(Deserialize)]
struct PublicKey {
    kid: Option<String>,
    r#use: Option<String>,
    n: Option<String>,
    e: Option<String>,
    x: Option<String>,
    y: Option<String>,
}

#[derive(Clone, Copy)]
enum Algorithm {
    Rsa(&'static RsaParameters),
    Ecdsa(&'static EcdsaVerificationAlgorithm),
}

/// The user that `token` names, if the server signed it for this app and this launch.
pub(super) async fn check(token: &str, app: &Registration, nonce: &str) -> Result<User> {
    let server = app.configuration().await?;
    let issuer = server.issuer.as_deref();
    let issuer =
        issuer.ok_or_else(|| unfit("cannot be checked, since the server's SMART configuration has no `issuer`"))?;
    let parts = token.rsplit_once('.').and_then(|(message, signature)| {
        let (header, claims) = message.split_once('.')?;
        Some((message, json::<Header>(header)?, claims, decoded(signature)?))
    });
    let (message, header, claims, signature) = parts.ok_or_else(|| unfit("is not a signed JWT"))?;
    let algorithm = Algorithm::named(&header.alg).filter(|_| header.crit.is_empty());
    let algorithm =
        algorithm.ok_or_else(|| unfit("has no signature that can be checked: RS256, PS256, ES256 or their kin"))?;

    let keys = async {
        let mut response = app.core.send(Call::confined(Method::GET, server.jwks_uri.clone()?)).await?;
        let keys = serde_json::from_str::<KeySet>(&app.core.text(&mut response)?);
        keys.map_err(|_| response.add_context(refuse("this is not a JWK Set")))
    };
    let keys = keys.await.map_err(|error| error.context("the keys that check the `id_token` cannot be had"))?.keys;
    let fits = |key: &&PublicKey| {
        key.r#use.as_ref().is_none_or(|purpose| purpose == "sig")
            && key.kid.as_ref().zip(header.kid.as_ref()).is_none_or(|(own, named)| own == named)
    };
    if !keys.iter().filter(fits).any(|key| key.verify(algorithm, message.as_bytes(), &signature).is_some()) {
        return Err(unfit("has a signature that none of the server's keys made"));
    }
    let claims: Claims = json(claims).ok_or_else(|| unfit("lacks a sound `iss`, `sub`, `aud` or `exp`"))?;
    claims.check(issuer, &app.client_id, nonce)?;
    Ok(User { issuer: claims.iss, subject: claims.sub, fhir_user: claims.fhir_user })
}

impl Claims {
    fn check(&self, issuer: &str, client_id: &str, nonce: &str) -> Result<()> {
        let is_for_us = match &self.aud {
            Audience::One(audience) => audience == client_id,
            Audience::Several(audiences) => audiences.iter().any(|audience| audience == client_id),
        };
        let now = unix_time() as f64;
        if self.iss != issuer {
            Err(unfit(&format!(
                "has the issuer {}, and the server's is {}",
                quoted(&self.iss, 200),
                quoted(issuer, 200)
            )))
        } else if !is_for_us || self.azp.as_ref().is_some_and(|party| party != client_id) {
            Err(unfit("has an audience other than this app's client id"))
        } else if self.exp + LEEWAY_SECONDS < now || self.nbf.is_some_and(|start| now + LEEWAY_SECONDS < start) {
            Err(unfit("has expired or is not valid yet; check this machine's clock"))
        } else if self.nonce.as_deref() != Some(nonce) {
            Err(unfit("lacks this launch's `nonce`"))
        } else {
            Ok(())
        }
    }
}

impl Algorithm {
    /// `none` and the algorithms of a shared secret prove nothing about the server.
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "RS256" => Self::Rsa(&algorithms::RSA_PKCS1_2048_8192_SHA256),
            "RS384" => Self::Rsa(&algorithms::RSA_PKCS1_2048_8192_SHA384),
            "RS512" => Self::Rsa(&algorithms::RSA_PKCS1_2048_8192_SHA512),
            "PS256" => Self::Rsa(&algorithms::RSA_PSS_2048_8192_SHA256),
            "PS384" => Self::Rsa(&algorithms::RSA_PSS_2048_8192_SHA384),
            "PS512" => Self::Rsa(&algorithms::RSA_PSS_2048_8192_SHA512),
            "ES256" => Self::Ecdsa(&algorithms::ECDSA_P256_SHA256_FIXED),
            "ES384" => Self::Ecdsa(&algorithms::ECDSA_P384_SHA384_FIXED),
            _ => return None,
        })
    }
}

impl PublicKey {
    fn verify(&self, algorithm: Algorithm, message: &[u8], signature: &[u8]) -> Option<()> {
        let number = |text: &Option<String>| decoded(text.as_ref()?);
        match algorithm {
            Algorithm::Rsa(parameters) => {
                let (n, e) = (number(&self.n)?, number(&self.e)?);
                // Java writes a sign byte before a number, which ring refuses.
                RsaPublicKeyComponents { n: n.strip_prefix(&[0]).unwrap_or(&n), e: &e }
                    .verify(parameters, message, signature)
                    .ok()
            }
            Algorithm::Ecdsa(curve) => {
                let point = [vec![4], number(&self.x)?, number(&self.y)?].concat();
                UnparsedPublicKey::new(curve, point).verify(message, signature).ok()
            }
        }
    }
}

fn decoded(text: &str) -> Option<Vec<u8>> {
    BASE64_URL_SAFE_NO_PAD.decode(text.trim_end_matches('=')).ok()
}

fn json<T: DeserializeOwned>(part: &str) -> Option<T> {
    serde_json::from_slice(&decoded(part)?).ok()
}

fn unfit(why: &str) -> Error {
    refuse(format!("the `id_token` {why}"))
}
