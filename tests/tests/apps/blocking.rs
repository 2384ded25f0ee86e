//! The blocking client, with no runtime around it and inside each kind.

use std::time::Duration;

use fhir_dsl::auth::{AuthProvider, AuthRequest, BoxError, Credentials};
use fhir_dsl::blocking::{self, Client, Iter};
use fhir_dsl::r4::{HumanName, Patient, Practitioner, Reference};
use fhir_dsl::testing::{Failure, Sandbox};
use fhir_dsl::{ErrorKind, Result, Retry, Transaction, fhir_query};

use crate::assert_says;

fn smith(id: usize) -> Patient {
    Patient {
        id: Some(format!("p{id}")),
        name: vec![HumanName { family: Some("Smith".into()), ..Default::default() }],
        general_practitioner: vec![Reference::new("Practitioner/d")],
        ..Default::default()
    }
}

/// Writes, searches, reads and exports. It makes more requests than tokio's budget lets one task do without yielding.
fn use_every_part() -> Result<()> {
    let sandbox = blocking::wait(Sandbox::builder().json(r#"{"resourceType": "Practitioner", "id": "d"}"#).start())?;
    let client = Client::new(sandbox.url())?;
    assert!(client.update(&smith(0))?.is_created());
    client.transaction(&(1..150).fold(Transaction::new(), |all, id| all.update(&smith(id))))?;

    let search = fhir_query!(search Patient where family eq "Smith" include general-practitioner select id, name);
    let found = client.all(&search)?;
    assert_eq!((found.data.len(), found.included.of::<Practitioner>().count()), (150, 1));
    let mut rows = client.stream(&search.count(1));
    assert_eq!(rows.by_ref().map(|row| row.unwrap().id).last().as_deref(), Some("p149"));
    assert_eq!((rows.get_ref().total(), client.pages(&search).count()), (Some(150), 8));

    let stored = client.read::<Patient>("p0")?;
    assert_eq!(client.run(|it| it.update(&stored).if_unchanged())?.version(), Some("2"));
    assert_eq!(client.run(|it| it.update(&stored).if_unchanged()).unwrap_err().kind(), ErrorKind::Conflict);
    assert_eq!(Iter::new(client.as_async().history::<Patient>("p0").stream()).count(), 2);

    let folder = tempfile::tempdir().unwrap();
    let files =
        client.export(&folder, |it| it.resource_type::<Patient>().max_poll_interval(Duration::from_millis(10)))?;
    assert_eq!(search_all().read_ndjson(files.of::<Patient>()).count(), 150);
    Ok(())
}

fn search_all() -> fhir_dsl::Search<Patient> {
    fhir_query!(search Patient)
}

#[test]
fn it_works_with_no_runtime() -> Result<()> {
    use_every_part()
}

#[test]
fn it_works_inside_each_kind_of_runtime_and_task() -> Result<()> {
    use tokio::runtime::Builder;
    for mut builder in [Builder::new_current_thread(), Builder::new_multi_thread()] {
        // This runtime has neither timers nor sockets.
        builder.build().unwrap().block_on(async {
            use_every_part()?;
            tokio::spawn(async { use_every_part() }).await.unwrap()?;
            tokio::task::spawn_blocking(use_every_part).await.unwrap()
        })?;
    }
    Ok(())
}

#[test]
fn settings_carry_over_and_threads_share_a_client() -> Result<()> {
    let sandbox = blocking::wait(Sandbox::builder().resource(smith(0)).start())?;
    let builder = || fhir_dsl::Client::builder(sandbox.url()).retry(Retry::never());
    let client = Client::from(builder().build()?);
    std::thread::scope(|scope| (0..8).for_each(|_| _ = scope.spawn(|| client.read::<Patient>("p0").unwrap())));

    sandbox.fail_next(1, Failure::hang());
    let impatient = Client::from(builder().timeout(Duration::from_millis(50)).build()?);
    assert_eq!(impatient.read::<Patient>("p0").unwrap_err().kind(), ErrorKind::Timeout);
    Ok(())
}

struct Blocks(Client);

impl AuthProvider for Blocks {
    async fn credentials(&self, _: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        // After this, the provider runs on the background thread.
        tokio::time::sleep(Duration::from_millis(50)).await;
        assert_eq!(self.0.stream(&search_all()).map(|row| row.is_err()).collect::<Vec<_>>(), [true]);
        self.0.read::<Patient>("p0")?;
        Ok(Credentials::default())
    }
}

#[test]
fn a_call_that_would_wait_for_itself_is_an_error() -> Result<()> {
    let sandbox = blocking::wait(Sandbox::builder().resource(smith(0)).start())?;
    let client = Client::from(sandbox.client().with_auth(Blocks(sandbox.client().into())));
    assert_says(&client.read::<Patient>("p0").unwrap_err(), "`await` it there");
    Ok(())
}
