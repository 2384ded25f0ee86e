//! Seeded searches on seeded records: the server's joins, the client's and files all give the same rows.

use fastrand::Rng;
use fhir_dsl::r4::{Encounter, Observation, Patient, R4};
use fhir_dsl::testing::{Limitation, Sandbox};
use fhir_dsl::{Client, JoinBy, Resource, Result, Search, fhir_query};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{folder, lines, reading};

const CODES: [&str; 3] = ["a1", "b2", "c3"];
const DATES: [&str; 6] =
    ["2019", "2020-03", "2020-03-05", "2020-03-05T23:30:00-05:00", "2020-03-06T01:00:00Z", "2021-11-30"];

fn records(rng: &mut Rng) -> Vec<Value> {
    let link = |rng: &mut Rng, name: &str, letter: char, count: usize| json!({"reference": format!("{name}/{letter}{}", rng.usize(..count))});
    let mut all = Vec::new();
    for at in 0..4 {
        all.push(json!({"resourceType": "Organization", "id": format!("o{at}"), "name": format!("Clinic {at}"), "partOf": link(rng, "Organization", 'o', 4)}));
    }
    for at in 0..14 {
        let (family, gender) = (rng.choice(["Åsen", "asp", "Berg"]), rng.choice(["male", "female"]));
        let mut patient =
            json!({"resourceType": "Patient", "id": format!("p{at}"), "name": [{"family": family}], "gender": gender});
        patient["managingOrganization"] = link(rng, "Organization", 'o', 4);
        all.push(patient);
    }
    for at in 0..25 {
        let period = json!({"start": rng.choice(&DATES[..3]), "end": rng.choice(&DATES[3..])});
        let (subject, provider) = (link(rng, "Patient", 'p', 12), link(rng, "Organization", 'o', 4));
        all.push(json!({"resourceType": "Encounter", "id": format!("e{at}"), "subject": subject, "period": period, "serviceProvider": provider}));
    }
    for at in 0..70 {
        let mut reading = reading(
            &format!("r{at}"),
            &format!("p{}", rng.usize(..10)),
            rng.choice(CODES).unwrap(),
            rng.choice(DATES).unwrap(),
        );
        (reading["encounter"], reading["valueQuantity"]) =
            (link(rng, "Encounter", 'e', 25), json!({"value": rng.u8(..5)}));
        if rng.u8(..8) == 0 {
            reading.as_object_mut().unwrap().remove("effectiveDateTime");
        }
        all.push(reading);
    }
    rng.shuffle(&mut all);
    all
}

struct Places {
    capable: Sandbox,
    limited: Sandbox,
    folder: TempDir,
    /// How many searches gave any rows.
    answered: usize,
}

impl Places {
    async fn compare<R: Resource<Version = R4>, Row: serde::Serialize + Send + 'static, Inc: 'static>(
        &mut self,
        search: Search<R, Row, Inc>,
        rng: &mut Rng,
    ) -> Result<()> {
        let search =
            search.count(rng.usize(1..12)).offset(rng.usize(..3)).when(rng.bool(), |it| it.limit(rng.usize(1..9)));
        let (url, by_server) = (search.compile()?.relative_url(), search.all(&self.capable.client()).await?);
        assert_eq!(by_server.warnings, [], "{url}");
        self.answered += usize::from(!by_server.data.is_empty());
        let names = |included: String| {
            std::collections::BTreeSet::from_iter(included.split('"').skip(1).step_by(2).map(String::from))
        };
        // A new client must find out afresh what the server does with a list.
        for client in [self.capable.client(), Client::new(self.limited.url())?] {
            let by_client = search.join_by(JoinBy::Client).ids_per_request(rng.usize(1..7)).all(&client).await?;
            assert_eq!((json!(by_client.data), by_client.warnings), (json!(by_server.data), vec![]), "{url}");
            assert_eq!(names(format!("{:?}", by_client.included)), names(format!("{:?}", by_server.included)), "{url}");
        }
        for rows in [search.read_ndjson(self.folder.path()), search.read_ndjson_parallel(self.folder.path())] {
            assert_eq!(json!(rows.collect::<Result<Vec<_>>>()?), json!(by_server.data), "{url} on files");
        }
        Ok(())
    }
}

#[tokio::test]
async fn the_servers_joins_the_clients_and_files_agree() -> Result<()> {
    let mut answered = 0;
    for seed in 0..9 {
        let rng = &mut Rng::with_seed(seed);
        let text = lines(records(rng));
        let lists =
            [Limitation::RefusesIdLists, Limitation::MatchesNoIdList, Limitation::ReadsFirstIdOnly][seed as usize % 3];
        let limited =
            Sandbox::builder().json(&text).limitation(Limitation::RefusesIncludes).limitation(lists).start().await?;
        let capable = Sandbox::builder().json(&text).start().await?;
        let mut places = Places { capable, limited, folder: folder([("all.ndjson", &text)]), answered: 0 };
        for _ in 0..3 {
            let maybe = |rng: &mut Rng, choices: &[&'static str]| rng.choice(choices).copied().filter(|_| rng.bool());
            let (code, inner_code, date) = (maybe(rng, &CODES), maybe(rng, &CODES), maybe(rng, &DATES));
            let (family, most) = (maybe(rng, &["as", "berg"]), rng.usize(..4));

            let patients = fhir_query! {
                search Patient where family eq? family and has Observation.patient(code eq? code)
                include organization include iterate Organization.partof revinclude Encounter.patient
                select
                    id, owner: managingOrganization.partOf.name, visits: Encounter.patient.id.sort(),
                    latest: Observation.patient(where code eq? inner_code and date le? date include encounter sort -date limit most) {
                        id, at: encounter.period.start, others: encounter.Observation.encounter(sort value-quantity).id,
                    },
            };
            let key = [Patient::FAMILY.desc(), Patient::GENDER.asc(), Patient::ORGANIZATION.asc()][rng.usize(..3)];
            places.compare(patients.when(rng.bool(), |it| it.sort(key)), rng).await?;

            let readings = fhir_query! {
                search Observation where code eq? code and date ge? date and patient:Patient.family eq? family
                with patient{Patient{organization}}
                select
                    id, clinic: subject.ofType(Patient).managingOrganization.name,
                    first_visit: subject.ofType(Patient).Encounter.patient(where date le? date sort date).first().id,
            };
            let key = [Observation::DATE.desc(), Observation::VALUE_QUANTITY.asc()][rng.usize(..2)];
            places.compare(readings.when(rng.bool(), |it| it.sort(key)), rng).await?;

            let visits = fhir_query! {
                search Encounter where date ge? date include service-provider revinclude Observation.encounter
                select
                    id, count: Observation.encounter.count(), some: Observation.encounter(where code eq? code).exists(),
                    patients: serviceProvider.Patient.organization(sort family, -gender limit most).id,
            };
            places.compare(visits.when(rng.bool(), |it| it.sort(Encounter::DATE.desc())), rng).await?;
        }
        answered += places.answered;
    }
    assert!(answered > 55, "only {answered} of 81 searches gave rows");
    Ok(())
}
