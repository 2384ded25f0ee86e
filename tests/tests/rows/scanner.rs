//! The JSON reader beside serde_json, on sound and on damaged text.

use fastrand::Rng;
use fhir_dsl::fhir_query;
use fhir_dsl::r4::Basic;
use serde_json::{Value, json};

use crate::agreement::{noise, scramble};
use crate::bundles::raw_page;

fn holding(vendor: &str) -> String {
    format!(r#"{{"resourceType":"Basic","vendor":[0,{vendor}],"id":"1"}}"#)
}

/// An unknown member is checked in full and written back, so it shows all that the reader saw.
fn through_us(text: &str) -> Option<Value> {
    serde_json::from_str(&Basic::from_json(text.as_bytes()).ok()?.to_json()).ok()
}

#[test]
fn runs_of_backslashes_end_strings_rightly_at_every_offset() {
    let search = fhir_query!(search Basic select id);
    for padding in 0..130 {
        for run in [0, 1, 2, 3, 31, 32, 33, 64] {
            for ending in ["", "\"", "\"]}"] {
                let text = holding(&json!(format!("{}{}{ending}", "x".repeat(padding), "\\".repeat(run))).to_string());
                assert_eq!(through_us(&text), serde_json::from_str(&text).ok(), "{text}");
                assert_eq!(search.decode(raw_page(&[&text])).unwrap().data[0].id, "1");
            }
        }
    }
}

#[test]
fn damaged_text_is_refused_exactly_when_serde_json_refuses_it() {
    const DAMAGE: [&str; 16] =
        ["", "\"", "\\", "{", "}", "[", "]", ",", ":", "0", "-", ".", "x", "\n", "\u{1}", "\\ud800"];
    let search = fhir_query!(search Basic select id);
    let mut refused = 0;
    for seed in 0..4000 {
        let rng = &mut Rng::with_seed(seed);
        let (value, mut vendor) = (noise(rng, 3), String::new());
        scramble(rng, &value, &mut vendor);
        let (at, letter) = rng.choice(vendor.char_indices().collect::<Vec<_>>()).unwrap();
        vendor.replace_range(at..at + letter.len_utf8() * usize::from(rng.bool()), DAMAGE[rng.usize(..DAMAGE.len())]);
        let text = holding(&vendor);
        let expected: Option<Value> = serde_json::from_str(&text).ok();
        assert_eq!(through_us(&text), expected, "seed {seed}: {text}");
        refused += usize::from(expected.is_none());
        // A skipped value need only balance, so `select` may accept more. It must never read another row.
        match search.decode(raw_page(&[&text])) {
            Ok(found) => assert_eq!(found.data.iter().map(|row| &*row.id).collect::<Vec<_>>(), ["1"], "seed {seed}"),
            Err(_) => assert_eq!(expected, None, "seed {seed}"),
        }
    }
    assert!((1000..3500).contains(&refused), "{refused} were refused, so one side is barely tested");
}

#[test]
fn white_space_of_any_kind_and_length_may_stand_between_any_tokens() {
    let search = fhir_query!(search Basic select id, code.text, created);
    let tokens = r#"{ "resourceType" : "Basic" , "extension" : [ ] , "subject" : { } , "code" : { "text" : "a,:" } ,
                    "created" : "2020" , "id" : "1" }"#;
    for blank in [" ", "\t", "\r\n", "\n  "] {
        for length in 0..70 {
            let text = tokens.split_whitespace().collect::<Vec<_>>().join(&blank.repeat(length));
            let expected = json!({"resourceType": "Basic", "code": {"text": "a,:"}, "created": "2020", "id": "1"});
            assert_eq!(through_us(&text), Some(expected), "{text}");
            let row = search.decode(raw_page(&[&text])).unwrap().data.remove(0);
            assert_eq!((&*row.id, row.text.as_deref(), row.created.unwrap().as_str()), ("1", Some("a,:"), "2020"));
        }
    }
}

/// A page is checked and copied in pieces of 16 KiB.
#[test]
fn a_character_may_straddle_two_pieces_of_a_page_and_half_of_one_is_refused() {
    let search = fhir_query!(search Basic select code.text);
    for padding in 16_200..16_400 {
        let words = format!("{}é€😀", "x".repeat(padding));
        let page = raw_page(&[&json!({"resourceType": "Basic", "id": "1", "code": {"text": words}}).to_string()]);
        let mut page = Vec::from(page);
        assert_eq!(search.decode(&page).unwrap().data[0].text.as_ref(), Some(&words));
        let last = page.iter().rposition(|byte| !byte.is_ascii()).unwrap();
        page[last] = b'x';
        assert!(search.decode(&page).is_err_and(|error| error.to_string().contains("UTF-8")), "{padding}");
    }
}
