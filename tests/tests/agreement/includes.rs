//! Every form of include, on the project's own records.

use crate::trial::{Trial, case};

#[tokio::test]
async fn forward_includes() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "ann" + "grey lab", search Patient where _id eq "ann" include general-practitioner);
    case!(t, "ann" + "lab", search Patient where _id eq "ann" include general-practitioner:Organization);
    case!(t, "ann chloe" + "grey lab ward", search Patient where gender eq "female" include general-practitioner, organization);
    case!(t, "round" + "ann okafor stay wing", search Encounter where _id eq "round" include *);
    case!(t, "electrolytes metabolic" + "potassium sodium", search Observation where has-member missing false include has-member);
    case!(t, "metabolic" + "electrolytes potassium sodium", search Observation where _id eq "metabolic" include recurse has-member);
    case!(t, "checkup" + "bob hospital", search Encounter where _id eq "checkup" include patient include iterate Patient.organization);
    t.helios_gives("intake-bob", "FHIR includes the target of a canonical, and Helios does not");
    case!(t, "intake-bob" + "intake-1", search QuestionnaireResponse where patient eq "bob" include questionnaire);
    t.helios_gives("400", "`:logical` is Aidbox's");
    case!(t, "referral" + "ann", search Encounter where status eq "planned" include logical patient);
    t.conclude();
}

#[tokio::test]
async fn reverse_includes() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "ann bob" + "hypertension pneumonia", search Patient where family eq "Smith" revinclude Condition.patient);
    case!(t, "grey" + "ann asthma chloe", search Practitioner where family eq "Grey" revinclude Patient.general-practitioner, Condition.asserter);
    case!(t, "trust" + "hospital ward", search Organization where _id eq "trust" revinclude recurse Organization.partof);
    case!(t, "okafor" + "bob hypertension", search Practitioner where gender eq "male" revinclude Patient.general-practitioner revinclude iterate Condition.patient);
    t.helios_gives("400", "`:logical` is Aidbox's");
    case!(t, "ann" + "referral round stay", search Patient where _id eq "ann" revinclude logical Encounter.patient);
    t.conclude();
}

#[tokio::test]
async fn trees_of_includes() {
    let mut t = Trial::on_the_clinic().await;
    case!(t, "stay" + "ann grey", search Encounter where _id eq "stay" with patient, participant);
    case!(t, "stay" + "ann hospital trust ward", search Encounter where _id eq "stay" with patient{Patient{organization{Organization{partof:recur}}}});
    case!(t, "ann" + "amoxicillin course ward", search Patient where _id eq "ann" with organization MedicationStatement.patient{medication});
    case!(t, "room" + "campus wing", search Location where _id eq "room" with partof:recur);
    t.conclude();
}
