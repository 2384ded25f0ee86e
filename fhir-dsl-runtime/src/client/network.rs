//! The built-in transport: reqwest, with rustls on ring and the system's roots.

use std::sync::{Arc, LazyLock};

use bytes::Bytes;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{self, CryptoProvider};
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::{CertificateError, DigitallySignedStruct, OtherError, SignatureScheme};
use rustls_platform_verifier::Verifier;

use super::base::Base;
use super::transport::{Body, Transport, TransportError};

pub(super) type Hook = Box<dyn FnOnce(reqwest::ClientBuilder) -> reqwest::ClientBuilder + Send>;

/// The most that HTTP/2 allows.
const LARGEST_WINDOW: u32 = (1 << 31) - 1;

pub(super) struct Network(reqwest::Client);

/// reqwest's builder, for an HTTP client of your own, as in an auth provider.
///
/// `reqwest::Client::builder()` panics in `build` unless rustls has a process-wide crypto provider. This installs
/// ring's if there is none. It also works on a machine that has no root certificates.
pub fn reqwest_builder() -> reqwest::ClientBuilder {
    _ = ring().install_default();
    let builder = reqwest::Client::builder();
    if SYSTEM_ROOTS.is_err() { builder.tls_certs_only([]) } else { builder }
}

impl Network {
    pub fn new(base: &Base, hooks: Vec<Hook>) -> Result<Self> {
        // With a ready-made configuration, reqwest would drop a hook's roots and identity without a word.
        let mut builder = match hooks.is_empty() {
            true => reqwest::Client::builder().tls_backend_preconfigured(tls_config()?),
            false => reqwest_builder(),
        };
        if base.is_loopback() {
            // A proxy from the environment would look for the server on its own machine.
            builder = builder.no_proxy();
        }
        // The unread bodies of futures that are not polled count against this window, and would stall every other
        // request of the connection once they filled it. Each stream's own window still bounds the memory.
        builder = builder.http2_initial_connection_window_size(LARGEST_WINDOW);
        builder = hooks.into_iter().fold(builder, |builder, hook| hook(builder));
        let builder = builder.redirect(reqwest::redirect::Policy::none()).no_gzip().no_brotli().no_zstd().no_deflate();
        builder.build().map(Self).map_err(|error| {
            let cause = std::error::Error::source(&error).map_or_else(|| error.to_string(), ToString::to_string);
            Error::new(ErrorKind::Config, format!("reqwest refused its settings: {cause}")).with_source(error)
        })
    }
}

impl Transport for Network {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let request = request.try_into().map_err(TransportError::of_reqwest)?;
        let mut answer = self.0.execute(request).await.map_err(TransportError::of_reqwest)?;
        let (status, headers) = (answer.status(), std::mem::take(answer.headers_mut()));
        let mut response = http::Response::new(Body::from_reqwest(answer));
        *response.status_mut() = status;
        *response.headers_mut() = headers;
        Ok(response)
    }
}

// rustls deprecates ring for its lack of post-quantum key exchange. The alternative, aws-lc, doubles a cold build, so
// it is left to programs to install.
#[allow(deprecated)]
fn ring() -> CryptoProvider {
    crypto::ring::default_provider()
}

/// The program's own provider if it has installed one, as for FIPS.
fn provider() -> Arc<CryptoProvider> {
    CryptoProvider::get_default().cloned().unwrap_or_else(|| Arc::new(ring()))
}

fn tls_config() -> Result<rustls::ClientConfig> {
    let provider = provider();
    let verifier = Arc::new(LazySystemRoots(provider.signature_verification_algorithms));
    let mut config = rustls::ClientConfig::builder_with_provider(provider)
        .with_safe_default_protocol_versions()
        .map_err(|error| Error::new(ErrorKind::Config, format!("TLS cannot be set up: {error}")))?
        .dangerous()
        .with_custom_certificate_verifier(verifier)
        .with_no_client_auth();
    config.alpn_protocols = vec![b"h2".to_vec(), b"http/1.1".to_vec()];
    Ok(config)
}

static SYSTEM_ROOTS: LazyLock<Result<Verifier, rustls::Error>> = LazyLock::new(|| Verifier::new(provider()));

/// The platform's verifier, loaded at the first handshake: reading the roots is slow, and fails where there are none.
#[derive(Debug)]
struct LazySystemRoots(crypto::WebPkiSupportedAlgorithms);

impl ServerCertVerifier for LazySystemRoots {
    fn verify_server_cert(
        &self,
        end_entity: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        server_name: &ServerName<'_>,
        ocsp_response: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        // With no roots no certificate can be trusted, and the error's type must say so.
        let untrusted = |error: &rustls::Error| CertificateError::Other(OtherError(Arc::new(error.clone())));
        let verifier = SYSTEM_ROOTS.as_ref().map_err(untrusted)?;
        verifier.verify_server_cert(end_entity, intermediates, server_name, ocsp_response, now)
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls12_signature(message, certificate, signature, &self.0)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        crypto::verify_tls13_signature(message, certificate, signature, &self.0)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.0.supported_schemes()
    }
}
