//! The searches behind the page.

use std::collections::HashSet;

use fhir_dsl::r4::{CodeableConcept, ObservationComponentValue, ObservationValue, Quantity};
use fhir_dsl::{Client, Result, SearchResult, fhir_query};

pub struct Chart {
    pub name: String,
    pub details: String,
    pub sections: [Section; 4],
}

pub struct Section {
    pub title: &'static str,
    /// What each item is, and what to say of it.
    pub items: Result<Vec<[String; 2]>>,
    pub is_in_doubt: bool,
}

impl Section {
    /// A search that failed, as for want of a scope, must not look like one that found nothing.
    fn of<Row, Inc>(
        title: &'static str,
        found: Result<SearchResult<Row, Inc>>,
        item: impl FnMut(Row) -> Option<[String; 2]>,
    ) -> Self {
        let is_in_doubt = found.as_ref().is_ok_and(|found| !found.warnings.is_empty());
        Self { title, items: found.map(|found| found.data.into_iter().filter_map(item).collect()), is_in_doubt }
    }
}

pub async fn read(client: &Client, id: &str) -> Result<Chart> {
    let patient =
        fhir_query!(read Patient id select family: name.first().family, given: name.first().given, gender, birthDate);
    let problems = fhir_query! {
        search Condition where patient eq id and clinical-status eq ["active", "recurrence", "relapse"]
        select code, since: onset.start()
    };
    let drugs = fhir_query! {
        search MedicationRequest where patient eq id and status eq "active" include medication
        select drug: coalesce(medicationCodeableConcept, medicationReference.code), dosage: dosageInstruction.text, doNotPerform
    };
    let allergies = fhir_query!(search AllergyIntolerance where patient eq id and clinical-status eq "active" select code, criticality);
    let vitals = fhir_query! {
        search Observation where patient eq id and category eq "vital-signs" and status eq ["final", "amended", "corrected"] sort -date
        select code, loinc: code.coding("http://loinc.org"), taken: effective.start(), value, parts: component { code, value }
    };
    let (patient, problems, drugs, allergies, vitals) = tokio::join!(
        patient.execute(client),
        problems.all(client),
        drugs.all(client),
        allergies.all(client),
        vitals.all(client)
    );

    let mut kinds_shown = HashSet::new();
    let sections = [
        Section::of("Problems", problems, |row| Some([label(&row.code), prefixed("since ", row.since)])),
        Section::of("Drugs", drugs, |row| {
            let remark = if row.do_not_perform == Some(true) { "DO NOT GIVE".into() } else { row.dosage.join("; ") };
            Some([label(&row.drug), remark])
        }),
        Section::of("Allergies", allergies, |row| Some([label(&row.code), prefixed("criticality: ", row.criticality)])),
        Section::of("Latest vital signs", vitals, |row| {
            let own = row.value.iter().map(|value| match value {
                ObservationValue::Quantity(quantity) => amount(quantity),
                _ => "see the record".into(),
            });
            let parts = row.parts.iter().filter_map(|part| match part.value.as_ref()? {
                ObservationComponentValue::Quantity(quantity) => {
                    Some(format!("{} {}", label(&part.code), amount(quantity)))
                }
                _ => None,
            });
            let values = own.chain(parts).collect::<Vec<_>>().join(", ");
            // The newest comes first.
            let is_latest = kinds_shown.insert(row.loinc.unwrap_or_else(|| label(&row.code)));
            is_latest.then(|| [label(&row.code), values + &prefixed(" on ", row.taken)])
        }),
    ];
    let patient = patient?;
    let name = patient.given.into_iter().chain(patient.family).collect::<Vec<_>>().join(" ");
    Ok(Chart { name, details: prefixed("", patient.gender) + &prefixed(", born ", patient.birth_date), sections })
}

fn label(concept: &Option<CodeableConcept>) -> String {
    concept.as_ref().and_then(CodeableConcept::display).unwrap_or("Not named").to_owned()
}

fn amount(quantity: &Quantity) -> String {
    let Quantity { comparator, value, unit, code, .. } = quantity;
    prefixed("", comparator.as_ref()) + &prefixed("", value.as_ref()) + &prefixed(" ", unit.as_ref().or(code.as_ref()))
}

fn prefixed(prefix: &str, value: Option<impl std::fmt::Display>) -> String {
    value.map(|value| format!("{prefix}{value}")).unwrap_or_default()
}
