//! Queries and profiles that must not compile, because they would not mean what they say.

use fhir_dsl_schema::R4;

use super::run;
use crate::profile::{self, Derive};

#[track_caller]
fn refused(query: &str, cause: &str) {
    let errors = run(&R4, query, false).errors;
    assert!(matches!(&errors[..], [only] if only.contains(cause)), "{query}: {errors:?}");
}

#[track_caller]
fn refused_struct(which: Derive, item: &str, cause: &str) {
    let expansion = profile::derive(item.parse().unwrap(), which).to_string();
    assert!(expansion.contains(cause), "{item}: {expansion}");
}

#[track_caller]
fn refused_field(field: &str, cause: &str) {
    refused_struct(
        Derive::Profile,
        &format!(r#"#[fhir(base = Patient, url = "urn:p")] struct P {{ {field} }}"#),
        cause,
    );
}

#[test]
fn one_type_of_a_choice_in_elements_does_not_keep_another() {
    refused("search Observation elements valueString select valueQuantity.value", "reads `valueQuantity`");
    refused("search Observation elements valueString select value", "reads `value`");
    for kept in [
        "search Observation elements value select valueQuantity.value",
        "search Observation elements Observation.valueQuantity, component select valueQuantity.value, component.valueString",
        "search Patient elements deceasedBoolean, deceasedDateTime select deceased",
    ] {
        assert_eq!(run(&R4, kept, false).errors, [""; 0], "{kept}");
    }
}

#[test]
fn a_value_that_its_element_can_never_have_is_refused() {
    refused(r#"search Patient select name.where(period.start = "1990-02-30").family"#, "no such date");
    refused_field(r#"#[fhir(slice(name, period.start = "1990-02-30"))] old: HumanName"#, "no such date");
    refused_field("#[fhir(slice(telecom, rank = 1.5))] best: ContactPoint", "is a whole number");
}

#[test]
fn no_setting_is_passed_over() {
    refused_field(r#"#[fhir(slice(identifier, system = "a", system = "b"))] mrn: Identifier"#, "tested twice");
    refused_field("#[fhir(rest, min = 1)] rest: Rest<Patient>", "takes no other setting");
    refused_struct(Derive::Profile, r#"#[fhir(base = r5::Patient, url = "urn:p")] struct P {}"#, "`base` is written");
    let extension = |body: &str| format!(r#"#[fhir(url = "urn:e")] struct E {body}"#);
    refused_struct(Derive::Extension, &extension(r#"(#[fhir(extension = "part")] bool);"#), "own value");
    refused_struct(Derive::Extension, &extension("{ größe: bool }"), "give this part its URL");
}

#[test]
fn each_thing_has_one_spelling() {
    refused(r#"search Patient raw("x", 1)"#, "comes after `where`");
    refused(r#"search Observation where code-value-quantity(code eq "x" and value-quantity gt 1)"#, "with commas");
    refused(r#"search Patient select name.where(use == "official").family"#, "`where` is written");
    refused(r#"search Patient select it: coalesce(gender, "none")"#, "write `coalesce(…) or value`");
    refused(r#"search Observation select component.where(code = "1").id"#, r#"write `code.has_coding("1")`"#);
    refused("search Observation select effective.start", "`start()` reads any that is a date");
    refused("search Observation select value.of_type(Quantity)", "did you mean `ofType`?");
    refused("search Observation select value.ofType(String)", "did you mean `string`?");
    refused_field("#[fhir(value = Boolean)] deceased: bool", "did you mean `boolean`?");
    refused_field("#[fhir(types(boolean))] deceased: bool", "one type is written");
    refused_field("#[fhir(value = boolean, types(boolean, dateTime))] deceased: bool", "one type is written");
}

#[test]
fn only_a_name_near_no_parameter_may_be_the_server_s_own() {
    refused(r#"search Patient where shoe-size eq "9""#, r#"use `raw("shoe-size", value)`"#);
    let slip = run(&R4, r#"search Patient where famly eq "S""#, false).errors;
    assert_eq!(slip, ["Patient has no search parameter `famly`; did you mean `family`?"]);
}

/// `DocumentReference.context` is in the summary, and its `encounter` is not.
#[test]
fn a_summary_must_keep_the_link_of_a_reverse_include() {
    refused(
        "search Encounter revinclude DocumentReference.encounter summary true select DocumentReference.encounter.id",
        "reads `encounter`, which `summary true` leaves out",
    );
}
