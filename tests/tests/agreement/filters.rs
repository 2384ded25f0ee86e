//! Every operator, on the project's own records.

use crate::trial::{Trial, case};

#[tokio::test]
async fn strings() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "ann bob", search Patient where family eq "smith");
    case!(t, "chloe", search Patient where family eq "Muller");
    case!(t, "ann", search Patient where family exact "Smith");
    case!(t, "ann bob dev", search Patient where family contains "mit");
    case!(t, "ann", search Patient where name eq "Marie");
    case!(t, "bob eve", search Patient where given eq ["Bob", "Eve"]);
    case!(t, "bob", search Patient where address eq "Berg");
    case!(t, "chloe dev eve", search Patient where address-city missing true);
    case!(t, "hospital", search Organization where name eq "Acme, Inc");
    case!(t, "ward", search Organization where name exact "Åse & Co");
    case!(t, "note-chloe", search Observation where value-string eq "sleeps");
    t.conclude();
}

#[tokio::test]
async fn tokens() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "ann chloe", search Patient where gender eq "female");
    case!(t, "bob dev", search Patient where gender eq ["male", "other"]);
    case!(t, "ann chloe eve", search Patient where gender not ["male", "other"]);
    case!(t, "eve", search Patient where gender missing true);
    case!(t, "chloe", search Patient where active eq false);
    case!(t, "bob", search Patient where deceased eq true);
    case!(t, "ann bob", search Patient where identifier eq "1001");
    case!(t, "ann", search Patient where identifier eq "https://clinic.example/mrn|1001");
    case!(t, "ann dev", search Patient where identifier eq "https://clinic.example/mrn|");
    case!(t, "chloe", search Patient where identifier eq "|2002");
    t.helios_gives("", "Helios misreads an escaped `|` in a token");
    case!(t, "dev", search Patient where identifier eq { fhir_dsl::Token::new("https://clinic.example/mrn", "a|b,c$d") });
    case!(t, "bob", search Patient where identifier of-type "http://terminology.hl7.org/CodeSystem/v2-0203|DL|1001");
    case!(t, "ann", search Patient where email eq "ann@clinic.example");
    case!(t, "weight-ann weight-bob", search Observation where code eq "http://loinc.org|29463-7");
    case!(t, "height-ann weight-ann weight-bob", search Observation where code text "body");
    case!(t, "smoking-bob", search Observation where value-concept eq "8517006");
    t.helios_gives("501", "Helios has no terminology of its own");
    case!(t, "asthma hypertension", search Condition where code in "https://clinic.example/ValueSet/chronic");
    t.helios_gives("501", "Helios has no terminology of its own");
    case!(t, "cough pneumonia", search Condition where code not-in "https://clinic.example/ValueSet/chronic");
    t.helios_gives("501", "Helios has no terminology of its own");
    case!(t, "asthma cough pneumonia", search Condition where code below "https://clinic.example/CodeSystem/diagnoses|respiratory");
    t.helios_gives("501", "Helios has no terminology of its own");
    case!(t, "asthma cough", search Condition where code above "https://clinic.example/CodeSystem/diagnoses|asthma");
    t.conclude();
}

#[tokio::test]
async fn dates() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "ann dev", search Patient where birthdate eq "1984");
    case!(t, "ann", search Patient where birthdate eq "1984-07");
    case!(t, "bob chloe", search Patient where birthdate ne "1984");
    case!(t, "chloe", search Patient where birthdate gt "1984");
    case!(t, "ann chloe dev", search Patient where birthdate ge "1984-07-15");
    case!(t, "bob dev", search Patient where birthdate lt "1984-07-15");
    case!(t, "bob", search Patient where birthdate le "1949-12-31");
    case!(t, "ann chloe", search Patient where birthdate sa "1984-06");
    case!(t, "ann bob", search Patient where birthdate eb "1984-08");
    case!(t, "chloe", search Patient where birthdate ap "2012-02-29");
    case!(t, "bob chloe", search Patient where (birthdate lt "1950" or birthdate gt "2010"));
    case!(t, "bob", search Patient where death-date missing false);
    case!(t, "round", search Encounter where date eq "2024-01");
    case!(t, "round stay", search Encounter where date ge "2024-01-02" and date le "2024-01-02");
    case!(t, "ongoing", search Encounter where date gt "2030");
    case!(t, "height-ann", search Observation where date eq "2023-12-31T22:30:00Z");
    case!(t, "weight-ann", search Observation where date eq "2024-01-02T10:10:00+02:00");
    t.conclude();
}

#[tokio::test]
async fn numbers_quantities_and_composites() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "low", search RiskAssessment where probability eq 0.1);
    case!(t, "high low", search RiskAssessment where probability ne 0.5);
    case!(t, "high", search RiskAssessment where probability gt 0.5);
    case!(t, "high middle", search RiskAssessment where probability ge 0.5);
    case!(t, "low", search RiskAssessment where probability lt 0.5);
    case!(t, "low middle", search RiskAssessment where probability le 0.5);
    case!(t, "high", search RiskAssessment where probability sa 0.6);
    case!(t, "low", search RiskAssessment where probability eb 0.4);
    case!(t, "high", search RiskAssessment where probability ap 0.78);
    case!(t, "weight-ann", search Observation where value-quantity eq 72.5 "kg");
    case!(t, "weight-bob", search Observation where value-quantity eq 104 "kg");
    case!(t, "weight-bob", search Observation where value-quantity ge 100 "kg");
    case!(t, "potassium room-temperature", search Observation where value-quantity lt 50);
    case!(t, "sodium", search Observation where value-quantity ap 135 "mmol/L");
    case!(t, "hypertension", search Condition where onset-age gt 50 "a");
    case!(t, "weight-bob", search Observation where code-value-quantity(value-quantity gt 100, code eq "http://loinc.org|29463-7"));
    case!(t, "pressure-bob", search Observation where component-code-value-quantity(component-code eq "8462-4", component-value-quantity gt 100));
    case!(t, "smoking-bob", search Observation where code-value-concept(code eq "72166-2", value-concept eq "8517006"));
    t.conclude();
}

#[tokio::test]
async fn references_and_uris() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "round stay", search Encounter where subject eq "Patient/ann");
    case!(t, "checkup ongoing", search Encounter where patient eq ["bob", "chloe"]);
    t.helios_gives("round stay", "FHIR searches `Reference.identifier`; Helios searches the target's");
    case!(t, "referral", search Encounter where subject identifier "https://clinic.example/mrn|1001");
    case!(t, "round", search Encounter where part-of missing false);
    t.helios_gives("", "FHIR includes the locations that are part of this one");
    case!(t, "round stay", search Encounter where location below "Location/campus");
    case!(t, "round", search Encounter where location above "Location/wing");
    case!(t, "intake-ann", search QuestionnaireResponse where questionnaire eq "https://clinic.example/Questionnaire/intake|2");
    t.helios_gives("", "in FHIR a canonical without a version matches every version");
    case!(t, "intake-ann intake-bob", search QuestionnaireResponse where questionnaire eq "https://clinic.example/Questionnaire/intake");
    case!(t, "intake-1 intake-2", search Questionnaire where url eq "https://clinic.example/Questionnaire/intake");
    case!(t, "chronic", search ValueSet where url below "https://clinic.example/ValueSet");
    case!(t, "sleep", search Questionnaire where url above "https://clinic.example/Questionnaire/sleep/_history/1");
    t.helios_gives("campus outpost room wing", "Helios ignores `near`: the outpost is 305 km away");
    case!(t, "campus wing", search Location where near eq "59.91|10.75|5|km");
    t.conclude();
}

#[tokio::test]
async fn chains_and_compartments() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "note-chloe", search Observation where subject:Patient.family eq "Müller");
    case!(t, "room-temperature", search Observation where subject:Location.name exact "Room 1");
    case!(t, "hypertension", search Condition where patient.birthdate lt "1950");
    case!(t, "pneumonia", search Condition where patient.organization.partof.name eq "Acme");
    case!(t, "metabolic", search Observation where has-member:Observation.has-member:Observation.code eq "2951-2");
    t.helios_gives("", "FHIR chains into contained resources, and Helios does not");
    case!(t, "inhaler", search MedicationStatement where medication.code eq "435");
    case!(t, "bob", search Patient where has Condition.patient(code eq "http://snomed.info/sct|38341003"));
    case!(t, "ann", search Patient where has Observation.patient(value-quantity gt 150));
    case!(t, "bob", search Patient where has Encounter.patient(has Condition.encounter(clinical-status eq "active")));
    case!(t, "asthma", search Condition in Patient "chloe");
    case!(t, "weight-bob", search Observation in Encounter "checkup");
    t.conclude();
}

#[tokio::test]
async fn common_parameters_and_sorting() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "ann eve", search Patient where _id eq ["ann", "eve", "nobody"]);
    case!(t, "bob", search Patient where _lastUpdated gt "2020" and gender eq "male");
    case!(t, "ann", search Patient where _tag eq "https://clinic.example/tags|vip");
    case!(t, "bob", search Patient where _security eq "R");
    case!(t, "ann", search Patient where _profile eq "https://clinic.example/StructureDefinition/registered");
    case!(t, "bob", search Patient where _source eq "https://clinic.example/feeds/lab");
    case!(t, "ann", search Patient where _text eq "gardener");
    case!(t, "bob", search Patient where _content eq "Bergen");
    case!(t, "ann eve", search Patient where _list eq "recall");
    case!(t, "bob chloe", search Patient where _filter eq "given eq \"Bob\" or birthdate ge 2000-01-01");
    case!(t, "chloe", search Patient where raw("family:contains", "ller"));
    case!(t, "chloe ann bob", search Patient where active missing false sort -birthdate);
    case!(t, "ann chloe bob dev", search Patient where gender missing false sort gender, -family);
    case!(t, "low middle", search RiskAssessment sort probability count 2);
    case!(t, "inhaler", search MedicationStatement where status eq "active" summary true total accurate);
    case!(t, "bob", search Patient where gender eq "male" elements id, name);
    t.conclude();
}
