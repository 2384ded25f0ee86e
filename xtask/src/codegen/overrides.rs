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
        // Its components start from the section, so they would read its subsections and never the section itself.
        (R5, "Composition-section-code-text") => replace("section.", ""),
        // It compares a CodeableConcept with text, and stops short of the identifier's text.
        (R5, "Device-serial-number") => replace("where(type='SNO')", "where(type.coding.exists(code='SNO')).value"),
        // `value` is never markdown. The description says that it searches a string.
        (R5, "Observation-value-markdown") => replace("ofType(markdown)", "ofType(string)"),
        // `value` is never a canonical, nor any other URL, so no Observation has a value for these.
        (R5, "Observation-value-canonical" | "Observation-component-value-canonical") => {
            parameter.expression = "{}".to_owned();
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

/// The right expression for an invariant of the element `path`, if its own is wrong.
pub fn invariant(version: FhirVersion, path: &str, key: &str, expression: &str) -> Option<String> {
    let replace = |wrong: &str, right: &str| Some(expression.replace(wrong, right));
    let instead = |right: &str| Some(right.to_owned());
    match (version, key) {
        // These name a code that their value set does not have.
        (R4 | R4B, "app-4") => replace("'no-show'", "'noshow'"),
        (R5, "que-10") => replace("'optionOrString'", "'optionsOrString'"),
        // No Questionnaire has the status `complete`, and none is clearly meant. `que-1b` still warns of an empty group.
        (R4B | R5, "que-1a") => instead("true"),
        // The boundaries of two dates lie in zones 26 hours apart, so a period could end the day before it starts.
        (R5, "per-1") => replace("start.lowBoundary() <= end.highBoundary()", "start <= end"),
        // These compare a boolean with text, which is never equal.
        (R4B, "ing-1") => replace("where(value='true')", "where($this)"),
        (R5, "nsd-3" | "sdf-26") => replace("'true'", "true"),
        (R5, "eld-28") => replace("mustHaveValue.value", "mustHaveValue"),
        // It compares a CodeableConcept with text, and then asks whether the comparison has an answer.
        (R4, "con-3") => replace("select($this='problem-list-item')", "coding.where(code='problem-list-item')"),
        // These resources have no `name`.
        (R4 | R4B, "cid-0") => instead("true"),
        (R4B, "cnl-0") if matches!(path, "Evidence" | "EvidenceReport") => instead("true"),
        // In an argument, `$this` is the element and not its id.
        (R4B, "sdf-24" | "sdf-25") => replace("$this.length()", "id.length()"),
        // Text takes single quotes, and `contains()` takes one value.
        (R5, "eld-11") => replace("type.code.contains(\":\")", "type.code.exists(contains(':'))"),
        // `Boolean` is FHIRPath's own type, which no element has.
        (R4, "que-7") => replace("Boolean", "boolean"),
        // Its text, like later versions, asks for it with more than one.
        (R4, "que-12") => replace("> 2", "> 1"),
        // `in` takes one value, and `when` is a list.
        (R4 | R4B, "tim-9") if expression.contains("((when in") => {
            instead("offset.empty() or (when.exists() and when.select($this in ('C' | 'CM' | 'CD' | 'CV')).allFalse())")
        }
        // A contained resource may point at its container, as `dom-3` and later versions say.
        (R4, "ref-1") => Some(format!("{expression} or (reference = '#' and %rootResource != %resource)")),
        // Both are `htmlChecks()`, so each would report what breaks the other. The first is about the markup, and the
        // second about there being some content.
        (_, "txt-1") => instead("($this + 'content').htmlChecks()"),
        (_, "txt-2") => instead(r"matches('>\\s*[^<\\s]|<img|<!\\[CDATA\\[')"),
        // It walks the whole resource four times for each contained one. This says the same, and walks it once.
        (_, "dom-3") => instead(
            "contained.empty() or contained.where(descendants().ofType(Reference).reference \
             .combine(descendants().ofType(canonical)).combine(descendants().ofType(uri)).where($this = '#').empty()) \
             .select('#' + id).subsetOf(descendants().select(ofType(Reference).reference.combine(ofType(canonical)) \
             .combine(ofType(uri)).combine(ofType(url))))",
        ),
        _ => None,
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
