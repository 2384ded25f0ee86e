//! Where the generator departs from HL7's definitions, each time with its reason.

use fhir_dsl_schema::FhirVersion::{self, R4, R4B, R5};
use fhir_dsl_schema::ParamKind;

use super::definitions::SearchParameter;

/// The parameters of every resource type. R4's package lacks some, and R4B and R5 define some twice, with different
/// types. `_has` and `_type` are absent because they are no filters of one resource's own.
pub fn common_params(version: FhirVersion) -> Vec<(&'static str, ParamKind, &'static str)> {
    let profile = if version == R5 { ParamKind::Reference } else { ParamKind::Uri };
    let mut params = vec![
        ("_content", ParamKind::String, ""),
        ("_filter", ParamKind::Special, ""),
        ("_id", ParamKind::Token, "Resource.id"),
        ("_lastUpdated", ParamKind::Date, "Resource.meta.lastUpdated"),
        ("_list", ParamKind::Special, ""),
        ("_profile", profile, "Resource.meta.profile"),
        ("_query", ParamKind::Special, ""),
        ("_security", ParamKind::Token, "Resource.meta.security"),
        ("_source", ParamKind::Uri, "Resource.meta.source"),
        ("_tag", ParamKind::Token, "Resource.meta.tag"),
        ("_text", ParamKind::String, ""),
    ];
    if version == R5 {
        params.extend([("_in", ParamKind::Reference, ""), ("_language", ParamKind::Token, "Resource.language")]);
    }
    params.sort_by_key(|param| param.0);
    params
}

/// Whether a definition is one of the specification's own, and not an example or a search on an extension.
pub fn is_core(version: FhirVersion, parameter: &SearchParameter) -> bool {
    match version {
        R4 => true,
        R4B => parameter.version == version.number() && !parameter.experimental,
        // About a hundred real ones are marked experimental.
        R5 => parameter.version == version.number(),
    }
}

/// Mends a parameter whose definition is wrong.
pub fn correct(version: FhirVersion, parameter: &mut SearchParameter) {
    let id = parameter.id.clone();
    let mut replace = |wrong: &str, right: &str| {
        let components = parameter.component.iter_mut().map(|component| &mut component.expression);
        components.chain([&mut parameter.expression]).for_each(|text| *text = text.replace(wrong, right));
    };
    match (version, id.as_str()) {
        // It names no type, so it would apply to every resource that shares the parameter.
        (R5, "clinical-date") => {
            replace("(start | requestedPeriod", "(Appointment.start | Appointment.requestedPeriod")
        }
        // `location` is the Reference; its `reference` is only a string.
        (R5, "Encounter-location-period") => replace("location.reference", "location"),
        // The expression stops at the element that holds the reference.
        (R4B, "Ingredient-manufacturer") => replace(".manufacturer", ".manufacturer.manufacturer"),
        // Its components are children of `conformsTo`, as in `specification-version`, and neither is a choice.
        (R5, "Device-code-value-concept") => {
            replace(".ofType(CodeableConcept)", "");
            replace(".ofType(string)", "");
            replace("Device", "Device.conformsTo");
        }
        // Each component has the other's expression: `relatesto` is the target and `relation` the code.
        (_, "DocumentReference-relationship") if parameter.component[0].expression == "code" => {
            parameter.component[0].expression = "target".to_owned();
            parameter.component[1].expression = "code".to_owned();
        }
        // It has no targets, and nor has its element. R5 lets it point at any definition, which an empty list means.
        (R4 | R4B, "RequestGroup-instantiates-canonical") => parameter.target.clear(),
        // R4B gives no target; R4 and R5 give these.
        (R4B, "Bundle-composition") => parameter.target = vec!["Composition".to_owned()],
        (R4B, "Bundle-message") => parameter.target = vec!["MessageHeader".to_owned()],
        _ => {}
    }
}

/// The name and type of a component that an R5 composite cites and the package lacks, by the id that it cites.
/// The type is the one that fits the element.
pub fn missing_component(id: &str) -> Option<(&'static str, ParamKind)> {
    Some(match id {
        "DeviceDefinition-version" => ("version", ParamKind::String),
        "Encounter-period" | "ResearchStudy-period" => ("period", ParamKind::Date),
        "Ingredient-numerator" => ("numerator", ParamKind::Quantity),
        "Ingredient-denominator" => ("denominator", ParamKind::Quantity),
        "Observation-value-string" => ("value-string", ParamKind::String),
        "ResearchStudy-state" => ("state", ParamKind::Token),
        "ResearchStudy-actual" => ("actual", ParamKind::Token),
        "TestScript-artifact" => ("artifact", ParamKind::Reference),
        "TestScript-conformance" => ("conformance", ParamKind::Token),
        "TestScript-phase" => ("phase", ParamKind::Token),
        _ => return None,
    })
}

/// The codes of a system that moved to HL7's terminology package, which the core packages only cite. Each list is
/// R4's, with what the bound element's own definition adds.
pub fn missing_code_system(url: &str) -> Option<&'static str> {
    Some(match url.strip_prefix("http://terminology.hl7.org/CodeSystem/")? {
        "allergyintolerance-clinical" => "active inactive resolved",
        "allergyintolerance-verification" => "unconfirmed presumed confirmed refuted entered-in-error",
        "applicability" => "in-network out-of-network other",
        "condition-clinical" => "active recurrence relapse inactive remission resolved unknown",
        "condition-ver-status" => "unconfirmed provisional differential confirmed refuted entered-in-error",
        "measure-improvement-notation" => "increase decrease",
        "research-subject-state" => {
            "candidate eligible follow-up ineligible not-registered off-study on-study on-study-intervention \
             on-study-observation pending-on-study potential-candidate screening withdrawn"
        }
        _ => return None,
    })
}

/// The Rust name of a value set, by the end of its URL, where its own name is taken or says too little.
pub fn value_set_name(id: &str) -> Option<&'static str> {
    Some(match id {
        // These share a name with another value set.
        "deviceassociation-status" => "DeviceAssociationStatus",
        "deviceassociation-status-reason" => "DeviceAssociationStatusReason",
        "medication-statement-status" => "MedicationStatementStatus",
        // A resource has the name.
        "subscription-status" => "SubscriptionStatusCode",
        // These are named as if they were alone, or without their capitals.
        "biologicallyderivedproductdispense-status" => "BiologicallyDerivedProductDispenseStatus",
        "claim-use" => "ClaimUse",
        "contract-publicationstatus" => "ContractPublicationStatus",
        "contract-status" => "ContractStatus",
        "coverage-kind" => "CoverageKind",
        "medicationrequest-intent" => "MedicationRequestIntent",
        "medicationrequest-status" => "MedicationRequestStatus",
        "messageheader-response-request" => "MessageHeaderResponseRequest",
        "v3-ConfidentialityClassification" => "ConfidentialityClassification",
        "verificationresult-status" => "VerificationResultStatus",
        _ => return None,
    })
}

/// The variant of a code that is no word.
pub fn variant_name(code: &str) -> Option<&'static str> {
    Some(match code {
        "<" => "LessThan",
        "<=" => "LessOrEqual",
        "=" => "Equal",
        "!=" => "NotEqual",
        ">=" => "GreaterOrEqual",
        ">" => "GreaterThan",
        // `Self` is a keyword that cannot be raw.
        "self" => "Self_",
        _ => return None,
    })
}
