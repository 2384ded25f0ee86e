//! One client for many users, and an auth provider's own requests.

use fhir_dsl::auth::{AuthProvider, AuthRequest, BoxError, Credentials};
use fhir_dsl::{Client, Result};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::assert_says;

#[tokio::test(start_paused = true)]
async fn each_derived_client_has_its_own_credentials_and_headers() -> Result<()> {
    let server = Scripted::start(|_| Reply::ok("{}")).await;
    let shared = Client::builder(server.url()).bearer("service").header("x-tenant", "north").build()?;
    let ann = shared.with_auth(Credentials::bearer("ann")?);
    for client in [&ann, &ann.with_header("X-Tenant", "south")?, &shared.with_auth(Credentials::default()), &shared] {
        client.get("a").await?;
    }
    let sent = |name| server.requests().iter().map(|it| it.header(name).unwrap_or("-").to_owned()).collect::<Vec<_>>();
    assert_eq!(sent("authorization"), ["Bearer ann", "Bearer ann", "-", "Bearer service"]);
    assert_eq!(sent("x-tenant"), ["north", "south", "north", "north"]);
    assert_says(&shared.with_header("x-tenant", "a\r\nb: c").unwrap_err(), "line break");
    Ok(())
}

#[tokio::test]
async fn derived_clients_share_a_connection() -> Result<()> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let client = Client::new(format!("http://{}", listener.local_addr().unwrap()))?;
    tokio::spawn(async move {
        let (mut socket, _) = listener.accept().await.unwrap();
        drop(listener);
        while socket.read(&mut [0; 4096]).await.unwrap() > 0 {
            socket.write_all(b"HTTP/1.1 204 No Content\r\n\r\n").await.unwrap();
        }
    });
    for user in ["ann", "bob", "cy"] {
        assert_eq!(
            client.with_auth(Credentials::bearer(user)?).with_header("x-user", user)?.get("a").await?.status(),
            204
        );
    }
    Ok(())
}

struct Vault(String);

impl AuthProvider for Vault {
    async fn credentials(&self, request: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        let answer = request.request("post", &self.0).header("x-vault-key", "k").body("{}").await?;
        Ok(Credentials::bearer(str::from_utf8(answer.body())?)?)
    }
}

#[tokio::test(start_paused = true)]
async fn a_provider_sends_through_the_client_with_only_its_own_headers() -> Result<()> {
    let stranger = Scripted::replying([]).await;
    let moved = Reply::status(307).header("location", stranger.url());
    let server = Scripted::replying([Reply::status(429), Reply::ok("t1"), Reply::ok("{}"), moved]).await;
    let client = Client::builder(server.url())
        .header("x-tenant", "north")
        .auth(Vault(format!("{}/vault", server.origin())))
        .build()?;
    client.get("a").await?;
    let [_, asked, sent] = &server.requests()[..] else { panic!("{:?}", server.lines()) };
    assert_eq!(
        (asked.header("x-vault-key"), asked.header("x-tenant"), asked.header("authorization")),
        (Some("k"), None, None)
    );
    assert_eq!((sent.header("x-vault-key"), sent.header("authorization")), (None, Some("Bearer t1")));

    assert_says(&client.get("a").await.unwrap_err(), "may not go to another origin");
    assert!(stranger.requests().is_empty());
    Ok(())
}
