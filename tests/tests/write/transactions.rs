//! Transactions and batches, on the sandbox and on the real server.

use fhir_dsl::r4::{Condition, Encounter, EncounterDiagnosis, Patient};
use fhir_dsl::{Batch, ErrorKind, FhirPathPatch, JsonPatch, Pending, Result, Return, Transaction};
use fhir_dsl_tests::servers::{self, Server};

use crate::{by_mrn, families, patient, with_id};

fn encounter_of(patient: &Pending<Patient>) -> Encounter {
    let bare =
        Encounter::from_json(br#"{"resourceType":"Encounter","status":"arrived","class":{"code":"IMP"}}"#).unwrap();
    Encounter { subject: Some(patient.reference()), ..bare }
}

#[tokio::test]
async fn fork_leaves_its_base_unchanged_and_its_references_resolve() -> Result<()> {
    let ann = Pending::create(&patient("1", "Ng"));
    let base = Transaction::new().add(&ann);
    let before = base.to_json()?;
    let visit = Pending::create(&encounter_of(&ann));
    let fork =
        base.add(&visit).when(false, |more| more.delete::<Patient>("x")).apply(|more| more.update(&with_id("b")));
    assert_eq!((base.to_json()?, base.len(), fork.len()), (before, 1, 3));

    for Server { client, name: server, .. } in &servers::empty().await {
        let results = fork.execute(client).prefer(Return::Representation).await?;
        let stored = client.read::<Encounter>(results.get(&visit)?.id()).await?;
        assert_eq!(stored.subject.unwrap().reference, Some(format!("Patient/{}", results.get(&ann)?.id())), "{server}");
        assert_eq!(families(results.get(&ann)?.resource().unwrap()), ["Ng"]);
        assert!(results.entries().iter().all(|entry| entry.as_ref().unwrap().is_created()));
    }
    Ok(())
}

#[tokio::test]
async fn reference_to_a_conditional_create_leads_to_the_match() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&with_id("a")).await?;
        let ann = Pending::create(&patient("a", "Other")).if_none_exist(&by_mrn("a"));
        let visit = Pending::create(&encounter_of(&ann));
        let results = Transaction::new().add(&ann).add(&visit).execute(client).await?;
        assert_eq!((results.get(&ann)?.is_created(), results.get(&ann)?.id()), (false, "a"), "{server}");
        let stored = client.read::<Encounter>(results.get(&visit)?.id()).await?;
        assert_eq!(stored.subject.unwrap().reference.as_deref(), Some("Patient/a"), "{server}");
    }
    Ok(())
}

#[tokio::test]
async fn resources_can_refer_to_each_other() -> Result<()> {
    let (ann, later) = (Pending::update(&with_id("a")), Pending::<Condition>::placeholder());
    let diagnosis = EncounterDiagnosis { condition: Some(later.reference()), ..Default::default() };
    let visit = Pending::create(&Encounter { diagnosis: vec![diagnosis], ..encounter_of(&ann) });
    let condition =
        Condition { subject: Some(ann.reference()), encounter: Some(visit.reference()), ..Default::default() };
    let transaction = Transaction::new().add(&ann).add(&visit).add(&Pending::create(&condition).standing_for(&later));
    for Server { client, name: server, .. } in &servers::empty().await {
        let results = transaction.execute(client).await?;
        let stored = client.read::<Encounter>(results.get(&visit)?.id()).await?;
        let expected = format!("Condition/{}", results.get(&later)?.id());
        assert_eq!(stored.diagnosis[0].condition.as_ref().unwrap().reference, Some(expected), "{server}");
    }
    Ok(())
}

#[tokio::test]
async fn transaction_with_a_failing_entry_leaves_nothing_behind() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&with_id("a")).await?;
        let transaction =
            Transaction::new().create(&patient("new", "Berg")).add(&Pending::update(&with_id("a")).if_match("7"));
        let error = transaction.execute(client).await.unwrap_err();
        // Helios 0.2.7 answers 400 whatever the entry's own status.
        let expected = if *server == "Helios" { ErrorKind::Status } else { ErrorKind::Conflict };
        assert_eq!(error.kind(), expected, "{server}: {error}");
        assert_eq!(Patient::search().all(client).await?.data.len(), 1, "{server}");
    }
    Ok(())
}

#[tokio::test]
async fn results_map_back_to_entries_of_every_sort() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        ["a", "b", "c", "d"]
            .iter()
            .fold(Transaction::new(), |all, id| all.update(&with_id(id)))
            .execute(client)
            .await?;
        let read = Pending::<Patient>::read("a");
        let patched = Pending::<Patient>::patch("a", &FhirPathPatch::new().add("Patient", "active", "boolean", &true));
        let replaced = Pending::update_where(&by_mrn("b"), &patient("b", "Berg"));
        let transaction = Transaction::new().add(&read).add(&patched).add(&replaced).delete::<Patient>("c");
        let results = transaction.add(&Pending::delete_where(&by_mrn("d"))).execute(client).await?;
        assert_eq!(results.get(&read)?.resource().unwrap().active, Some(true), "{server}");
        assert_eq!((results.get(&patched)?.version(), results.get(&replaced)?.id()), (Some("2"), "b"), "{server}");
        assert_eq!(Patient::search().all(client).await?.data.len(), 2, "{server}");
    }
    Ok(())
}

#[tokio::test]
async fn json_patch_applies_in_a_transaction() -> Result<()> {
    // Helios 0.2.7 answers 501 to this in R4.
    for Server { client, .. } in servers::empty().await.iter().filter(|server| !server.is_helios()) {
        client.update(&with_id("a")).await?;
        let patch = Pending::<Patient>::patch("a", &JsonPatch::new().add("/active", &true));
        Transaction::new().add(&patch).execute(client).await?;
        assert_eq!(client.read::<Patient>("a").await?.active, Some(true));
    }
    Ok(())
}

#[tokio::test]
async fn batch_entries_succeed_and_fail_one_by_one() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        let (missing, new) = (Pending::<Patient>::read("nobody"), Pending::create(&patient("1", "Ng")));
        let results = Batch::new().add(&missing).add(&new).execute(client).await?;
        assert_eq!(results.get(&missing).unwrap_err().kind(), ErrorKind::NotFound, "{server}");
        assert_eq!(families(&client.read::<Patient>(results.get(&new)?.id()).await?), ["Ng"]);
        assert_eq!(results.all_succeeded().unwrap_err().kind(), ErrorKind::EntryFailed);
        assert!(Batch::new().execute(client).await?.entries().is_empty(), "{server}");
    }
    Ok(())
}
