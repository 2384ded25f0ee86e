//! Searches on Synthea whose answers were counted in the files themselves.

use fhir_dsl::fhir_query;
use fhir_dsl::r4::{Condition, Encounter, Practitioner};
use fhir_dsl_tests::servers::{self, Server};

async fn with_medplum() -> Vec<Server> {
    servers::synthea().await.into_iter().chain(servers::medplum_synthea()).collect()
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn the_smiths_come_with_their_doctors() {
    for server in with_medplum().await {
        let search = fhir_query!(search Patient where family eq "Smith" include general-practitioner select id, name);
        let found = search.all(&server.client).await.unwrap();
        assert!(found.warnings.is_empty(), "{}: {:?}", server.name, found.warnings);
        let mut families: Vec<_> = found.data.iter().filter_map(|patient| patient.name[0].family.as_deref()).collect();
        families.sort_unstable();
        assert_eq!(families, ["Smith", "Smitham"], "{}", server.name);
        assert_eq!(found.included.of::<Practitioner>().count(), 2, "{}", server.name);
    }
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn filters_match_the_known_number_of_the_same_records() {
    macro_rules! assert_known {
        ($count:literal on $servers:path, $($query:tt)+) => {
            let mut answers = Vec::new();
            for server in $servers().await {
                let found = fhir_query!($($query)+ count 200).all(&server.client).await.unwrap();
                let mut ids: Vec<_> = found.data.into_iter().map(|row| row.id).collect();
                ids.sort();
                assert_eq!(ids.len(), $count, "{} on {}", stringify!($($query)+), server.name);
                answers.push(ids);
            }
            assert!(answers.windows(2).all(|pair| pair[0] == pair[1]), stringify!($($query)+));
        };
    }
    assert_known!(14 on with_medplum, search Patient where birthdate ge "1990-01-01");
    assert_known!(21 on with_medplum, search Patient where gender not "male");
    assert_known!(6 on with_medplum, search Patient where death-date missing false);
    // `medplum.rs` has what Medplum's router makes of the rest.
    assert_known!(8 on servers::synthea, search Observation where code-value-quantity(code eq "http://loinc.org|29463-7", value-quantity gt 100));
    assert_known!(583 on servers::synthea, search Observation where subject:Patient.family eq "Smith");
    assert_known!(17 on servers::synthea, search Patient where has Condition.patient(code eq "http://snomed.info/sct|38341003"));
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn the_smiths_have_the_known_conditions_and_encounters() {
    for server in with_medplum().await {
        let search = fhir_query!(search Patient where family eq "Smith" revinclude Condition.patient);
        let found = search.execute(&server.client).await.unwrap();
        assert_eq!((found.data.len(), found.included.of::<Condition>().count()), (2, 23), "{}", server.name);
        let search = fhir_query!(search Patient where family eq "Smith" revinclude Encounter.patient);
        let found = search.execute(&server.client).await.unwrap();
        assert_eq!((found.data.len(), found.included.of::<Encounter>().count()), (2, 63), "{}", server.name);
    }
}
