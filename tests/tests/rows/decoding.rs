//! Rows from JSON as servers really write it and as people really save it.

use std::io::Write;

use fhir_dsl::WarningKind::{ModifierExtension, SkippedRow};
use fhir_dsl::r4::AdministrativeGender;
use fhir_dsl::{ErrorKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{kinds, page, patient, raw_page, rows};

#[test]
fn a_missing_mandatory_element_decodes_and_its_reason_is_reachable() {
    const ABSENT: &str = "http://hl7.org/fhir/StructureDefinition/data-absent-reason";
    let masked = json!({"resourceType": "Procedure", "id": "2", "_status": {"extension": [{"url": ABSENT, "valueCode": "masked"}]}});
    let search = fhir_query!(search Procedure select status, reason: status.extension(ABSENT).valueCode.first());
    let found = search.decode(page([json!({"resourceType": "Procedure", "id": "1"}), masked], [])).unwrap();
    assert_eq!(rows(&found), json!([{"status": null, "reason": null}, {"status": null, "reason": "masked"}]));
}

#[test]
fn nulls_beside_extensions_are_not_values() {
    let note = |text| json!({"extension": [{"url": "urn:note", "valueString": text}]});
    let names = json!([{"given": [null, "Bo", "Li"], "_given": [note("gap"), null, note("Li's")]}, {"_given": [note("alone")]}]);
    let search = fhir_query!(search Patient select
        name.given,
        notes: name.given.extension("urn:note").valueString,
        of_first: name.given[0].extension("urn:note").valueString,
        of_second: name.given[1].extension("urn:note").valueString);
    let found = search.decode(page([json!({"resourceType": "Patient", "id": "1", "name": names})], [])).unwrap();
    assert_eq!(
        rows(&found),
        json!([{"given": ["Bo", "Li"], "notes": ["gap", "Li's", "alone"], "of_first": [], "of_second": ["Li's"]}])
    );
}

#[test]
fn unknown_codes_are_kept_and_null_and_empty_are_absent() {
    let odd = r#"{"resourceType":"Patient","id":"1","gender":"F","vendorFlag":1,"extension":null,"name":[],"birthDate":"","maritalStatus":{ }}"#;
    let search = fhir_query!(search Patient select gender, extension, name, birthDate, maritalStatus);
    let row = search.decode(raw_page(&[odd])).unwrap().data.remove(0);
    assert_eq!(row.gender, Some(AdministrativeGender::Unrecognized("F".into())));
    assert!(
        row.extension.is_empty() && row.name.is_empty() && row.birth_date.is_none() && row.marital_status.is_none()
    );
}

#[test]
fn numbers_and_dates_keep_their_text() {
    let search = fhir_query!(search Observation select valueQuantity.value!, effectiveDateTime!);
    let numbers = ["0.50", "1.3E+2", "1.0000000000000000000000000000001", "-0", "7"];
    let dates = ["1984", "2021-05-06T07:08:09+0100", "2016-12-31T23:59:60Z", "2021-05-06T07:08", "1990-02-30"];
    for (number, date) in numbers.into_iter().zip(dates) {
        let text = format!(
            r#"{{"resourceType":"Observation","id":"1","valueQuantity":{{"value":{number}}},"effectiveDateTime":"{date}"}}"#
        );
        let row = search.decode(raw_page(&[&text])).unwrap().data.remove(0);
        assert_eq!(
            serde_json::to_string(&row).unwrap(),
            format!(r#"{{"value":{number},"effective_date_time":"{date}"}}"#)
        );
    }
}

#[test]
fn one_bad_row_is_named_and_spares_the_others() {
    let text =
        page([patient("1", "Ek"), json!({"resourceType": "Patient", "id": "2", "name": "Bo"}), patient("3", "Li")], []);
    let (selected, whole) = (fhir_query!(search Patient select id, name), fhir_query!(search Patient));
    for error in [selected.decode(&text).unwrap_err(), whole.decode(&text).unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::Decode);
        assert_eq!(error.to_string(), "Patient/2: name: expected an array, found a string");
    }
    let found = selected.skip_bad_rows().decode(&text).unwrap();
    assert_eq!(
        (found.data.iter().map(|row| &*row.id).collect::<Vec<_>>(), kinds(&found)),
        (vec!["1", "3"], vec![SkippedRow])
    );
    assert_eq!(fhir_query!(search Patient select id).decode(&text).unwrap().data.len(), 3);
}

#[test]
fn member_order_and_escapes_change_nothing() {
    let text = r#" { "entry" : [ { "search" : { "mode" : "m\u0061tch" } , "resource" : { "n\u0061me" : [ { "family" : "\u00c5s \ud83d\ude00\/" } ] ,
        "id" : "1" , "resource\u0054ype" : "P\u0061tient" } } ] , "link" : [ { "url" : "n" , "relation" : "next" } ] , "resourceType" : "Bundle" } "#;
    let found = fhir_query!(search Patient select id, name.family).decode(text).unwrap();
    assert_eq!((rows(&found), found.next_url()), (json!([{"id": "1", "family": ["Ås 😀/"]}]), Some("n")));
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_saved_bundle_gives_the_same_rows_in_every_form() {
    let compact = page([patient("1", "Åse 😀")], []);
    let pretty = serde_json::to_string_pretty(&serde_json::from_str::<Value>(&compact).unwrap()).unwrap();
    let search = fhir_query!(search Patient select name.family);
    for text in [compact, format!("\r\n{}\r\n\r\n", pretty.replace('\n', "\r\n")), pretty.replace("  ", "\t")] {
        for text in [format!("\u{feff}{text}"), text] {
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [gzip(&little), gzip(text.as_bytes()), little, big, text.into_bytes()] {
                assert_eq!(search.decode(bytes).unwrap().data[0].family, ["Åse 😀"]);
            }
        }
    }
}

#[test]
fn bytes_that_are_not_utf8_are_an_error_even_where_nothing_reads_them() {
    let latin1: Vec<u8> = page([patient("1", "Åse")], []).chars().map(|letter| letter as u8).collect();
    let error = fhir_query!(search Patient select id).decode(latin1).unwrap_err();
    assert!(error.to_string().contains("not valid UTF-8"), "{error}");
}

#[test]
fn a_cut_or_bottomless_body_is_a_clear_error() {
    let (search, text) = (fhir_query!(search Patient select id), page([patient("1", "Ek")], []));
    for end in 1..text.len() {
        let error = search.decode(&text[..end]).unwrap_err();
        assert!(error.to_string().contains("cut short"), "{end}: {error}");
    }
    let deep = format!(
        r#"{{"resourceType":"Patient","id":"1",{}"url":"u"{}}}"#,
        r#""extension":[{"#.repeat(10_000),
        "}]".repeat(10_000)
    );
    let error = search.decode(raw_page(&[&deep])).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains("128 levels"), "{error}");
    let bomb = gzip(&vec![b' '; 1 << 20]).repeat(257);
    assert_eq!(search.decode(bomb).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_modifier_extension_that_the_row_does_not_select_warns() {
    let negated = json!([{"url": "urn:not", "valueBoolean": true}]);
    let text = page([json!({"resourceType": "Patient", "id": "1", "modifierExtension": negated})], []);
    let found = fhir_query!(search Patient select id).decode(&text).unwrap();
    assert_eq!(kinds(&found), [ModifierExtension]);
    assert!(found.warnings[0].to_string().starts_with("Patient/1: modifierExtension: "));
    assert_eq!(kinds(&fhir_query!(search Patient select id, modifierExtension).decode(&text).unwrap()), []);
    assert_eq!(kinds(&fhir_query!(search Patient).decode(&text).unwrap()), []);

    let contact = json!([{"modifierExtension": negated, "gender": "male"}]);
    let text = page([json!({"resourceType": "Patient", "id": "1", "contact": contact})], []);
    assert_eq!(kinds(&fhir_query!(search Patient select contact.gender).decode(&text).unwrap()), [ModifierExtension]);
    assert_eq!(kinds(&fhir_query!(search Patient select id).decode(&text).unwrap()), []);
}

#[test]
fn two_values_for_one_element_fail_the_row() {
    let both = raw_page(&[r#"{"resourceType":"Observation","id":"1","valueString":"a","valueQuantity":{"value":1}}"#]);
    let expected = "Observation/1: valueQuantity: a choice has one value, and `valueString` is there too";
    assert_eq!(fhir_query!(search Observation select value).decode(&both).unwrap_err().to_string(), expected);
    assert_eq!(fhir_query!(search Observation select valueString).decode(&both).unwrap_err().to_string(), expected);

    let twice = raw_page(&[
        r#"{"resourceType":"Patient","id":"1","name":[{"family":"A","family":"B"}],"gender":"male","gender":"other"}"#,
    ]);
    let error = fhir_query!(search Patient select gender).decode(&twice).unwrap_err();
    assert_eq!(error.to_string(), "Patient/1: gender: this member is given twice");
    let error = fhir_query!(search Patient select name.family).decode(&twice).unwrap_err();
    assert_eq!(error.to_string(), "Patient/1: name[0].family: this member is given twice");
}
