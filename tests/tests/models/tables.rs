//! The tables say what the specification does.

use fhir_dsl_schema::{FhirVersion, ParamKind, R4, Schema, Targets};

fn schemas() -> impl Iterator<Item = &'static Schema> {
    FhirVersion::ALL.into_iter().filter_map(FhirVersion::schema)
}

#[test]
fn each_version_has_all_its_resources() {
    for schema in schemas() {
        assert_eq!(schema.resource_names().count(), [146, 141, 158][schema.version() as usize]);
    }
}

#[test]
fn r4_has_all_the_parameters_of_its_bundle() {
    let own: usize = R4.resource_names().map(|name| R4.resource(name).unwrap().params.len()).sum();
    // Spread over their bases they are 1,706, of which nine are common ones.
    assert_eq!(own, 1706 - 9);
}

#[test]
fn a_shared_parameter_has_only_the_targets_of_its_own_element() {
    for (resource, name, target) in [("Observation", "patient", "Patient"), ("Observation", "encounter", "Encounter")] {
        assert_eq!(R4.param(resource, name).unwrap().targets, Targets::Only(vec![target]));
    }
    assert_eq!(R4.param("RequestGroup", "instantiates-canonical").unwrap().targets, Targets::Any);
}

#[test]
fn each_component_indexes_values_of_its_own_kind() {
    for schema in schemas() {
        let params = schema.resource_names().flat_map(|name| &schema.resource(name).unwrap().params);
        for param in params.filter(|param| param.kind == ParamKind::Composite) {
            assert!(param.components.len() > 1, "{}", param.name);
            for component in &param.components {
                let is_reference = component.indexes("Reference") || component.indexes("canonical");
                assert!(!component.opaque, "{schema:?} {}: {}", param.name, component.name);
                assert!(component.kind != ParamKind::Reference || is_reference, "{schema:?} {}", param.name);
            }
        }
    }
}

#[test]
fn every_name_in_the_tables_leads_somewhere() {
    for schema in schemas() {
        for element in schema.type_names().flat_map(|name| &schema.type_def(name).unwrap().elements) {
            assert!(element.binding.is_none_or(|name| !schema.value_set(name).unwrap().codes.is_empty()));
            assert!(element.types.len() == 1 || element.choice.is_some(), "{element:?}");
            for ty in &element.types {
                assert!(ty.primitive().is_some() || ty.rust_name.is_some() || ty.name == "Resource", "{ty:?}");
            }
        }
    }
}

#[test]
fn r5_finds_targets_inside_a_codeable_reference() {
    let r5 = &fhir_dsl_schema::R5;
    assert_eq!(r5.param("MedicationRequest", "medication").unwrap().targets, Targets::Only(vec!["Medication"]));
    assert_eq!(r5.param("Patient", "_profile").unwrap().kind, ParamKind::Reference);
}
