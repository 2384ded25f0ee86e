//! Rows from NDJSON files, as people save them and as they get them wrong.

use std::io::{self, Read};
use std::sync::mpsc;

use fhir_dsl::r4::Patient;
use fhir_dsl::{ErrorKind, Result, WarningKind, fhir_query};
use fhir_dsl_tests::scripted::{gzip, searchset};
use serde_json::json;
use tempfile::NamedTempFile;

use crate::stage::{assert_says, patients};

pub fn file(mut content: impl Read) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    io::copy(&mut content, &mut file).unwrap();
    file
}

fn ids(bytes: impl AsRef<[u8]>) -> Vec<Result<String>> {
    let file = file(bytes.as_ref());
    fhir_query!(search Patient select id).read_ndjson(file.path()).map(|row| row.map(|row| row.id)).collect()
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn a_file_as_people_save_it_gives_the_same_rows() {
    // U+0A0A and U+010A hold the byte of a line feed in UTF-16. The count takes the file over several reads.
    let family = |at: usize| format!("Åse \u{a0a}\u{10a}😀 {}", "x".repeat(at % 97));
    let line = |at| format!("{}\n", json!({"resourceType": "Patient", "id": "p", "name": [{"family": family(at)}]}));
    let clean: String = (0..5000).map(line).collect();
    let (marked, bytes) = (format!("\u{feff}{clean}"), clean.as_bytes());
    let forms: [(&str, Vec<u8>); 12] = [
        ("clean", bytes.into()),
        ("byte-order mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE with CRLF", utf16(&marked.replace('\n', "\r\n"), u16::to_be_bytes)),
        ("UTF-16 with no mark or final newline", utf16(clean.trim_end(), u16::to_le_bytes)),
        ("CRLF", clean.replace('\n', "\r\n").into()),
        ("blank lines", format!("{}{}", "\n".repeat(3000), clean.replace('\n', "\n \t\n\n")).into()),
        ("no final newline", clean.trim_end().into()),
        ("files joined with their marks", clean.replace('\n', "\n\u{feff}").into()),
        ("gzip", gzip(bytes)),
        ("several gzip members", bytes.chunks(100_001).flat_map(gzip).collect()),
        ("gzip of UTF-16", gzip(utf16(&marked, u16::to_le_bytes))),
    ];
    let families = fhir_query!(search Patient select family: name[0].family!);
    for (form, bytes) in forms {
        let file = file(&bytes[..]);
        assert!(families.read_ndjson(file.path()).map(|row| row.unwrap().family).eq((0..5000).map(family)), "{form}");
    }
    assert!(ids("").is_empty() && ids("\u{feff}\r\n").is_empty());
}

#[test]
fn a_bad_line_is_one_error_with_its_file_and_number() {
    let deep = format!(r#"{{"resourceType":"Patient","extension":{}{}}}"#, "[".repeat(10_000), "]".repeat(10_000));
    let bad: [(&[u8], &str); 6] = [
        (br#"{"resourceType":"Patient","id":"#, "cut short"),
        (br#"{"resourceType":"Patient","id":7}"#, "id: expected a string"),
        (br#"{"resourceType":"Device","id":"d"}"#, "found Device"),
        (b"{\"resourceType\":\"Patient\",\"id\":\"\xc5se\"}", "UTF-8"),
        (b"oops", "invalid JSON"),
        (deep.as_bytes(), "128 levels"),
    ];
    for (line, words) in bad {
        for before in [0, 2500] {
            let bytes = [patients(0..before).as_bytes(), b"\n", line, b"\n", patients(["z"]).as_bytes()].concat();
            let file = file(&bytes[..]);
            let rows: Vec<_> = fhir_query!(search Patient select id).read_ndjson(file.path()).skip(before).collect();
            let [Err(error), Ok(last)] = &rows[..] else { panic!("{rows:?}") };
            assert_says(error, &format!("{}, line {}: ", file.path().display(), before + 2));
            assert_says(error, words);
            assert_eq!(last.id, "z");
        }
    }
}

#[test]
fn half_a_utf16_character_spoils_only_its_line() {
    let line = |id| utf16(&patients([id]), u16::to_le_bytes);
    let rows = ids([line("a"), vec![b'{', 0, 0x00, 0xD8, b'\n', 0], line("b"), vec![b'{']].concat());
    let [Ok(_), Err(second), Ok(_), Err(fourth)] = &rows[..] else { panic!("{rows:?}") };
    assert_says(second, "line 2: the text is not valid UTF-16");
    assert_says(fourth, "line 4: the text is not valid UTF-16");
}

#[test]
fn a_file_of_another_format_is_one_error_that_says_so() {
    let patient = json!({"resourceType": "Patient", "id": "p", "name": [{"family": "Smith"}]});
    let page = searchset([patient.clone()], None);
    for (text, words) in [
        (page.to_string(), "a searchset Bundle"),
        (format!("{page:#}"), "pretty-printed"),
        (format!("\u{feff}\r\n{patient:#}\r\n{patient:#}"), "pretty-printed"),
        ("{ \"resourceType\": \"Patient\",\n  \"id\": \"p\" }".into(), "pretty-printed"),
        (format!("[{patient},\n{patient}]"), "a JSON array"),
        ("<Patient>\n</Patient>".into(), "XML"),
        ("PK\u{3}\u{4}\n\n".into(), "zip archive"),
        ("BZh91AY&SY\n\n".into(), "bzip2"),
        ("{".into(), "pretty-printed"),
        (patients([1, 2]).replace('\n', "\r"), "carriage return"),
    ] {
        let rows = ids(text);
        let [Err(error)] = &rows[..] else { panic!("{rows:?}") };
        assert_says(error, words);
    }
}

#[test]
fn a_file_that_cannot_be_read_is_one_error_and_the_next_is_read() {
    let zipped = gzip(patients(0..3));
    let (cut, sound) = (file(&zipped[..zipped.len() - 4]), file(patients(["z"]).as_bytes()));
    let missing = sound.path().with_extension("missing");
    let rows: Vec<_> =
        fhir_query!(search Patient select id).read_ndjson([&*missing, cut.path(), sound.path()]).collect();
    let [Err(first), Ok(_), Ok(_), Ok(_), Err(second), Ok(last)] = &rows[..] else { panic!("{rows:?}") };
    assert_eq!((first.kind(), last.id.as_str()), (ErrorKind::Io, "z"));
    assert_says(first, ".missing");
    assert_says(second, "gzip is damaged or cut short");
}

#[test]
fn a_line_past_the_limit_is_refused_and_the_next_is_read() {
    let limit = patients(["ab"]).len() - 1;
    for length in [3, 1 << 20] {
        let text = patients(["ab".into(), "x".repeat(length), "cd".into(), "y".repeat(length)]);
        for bytes in [text.clone().into_bytes(), utf16(text.trim_end(), u16::to_be_bytes), gzip(&text)] {
            let file = file(&bytes[..]);
            let rows: Vec<_> =
                fhir_query!(search Patient select id).read_ndjson(file.path()).max_line_size(limit).collect();
            let [Ok(_), Err(second), Ok(_), Err(fourth)] = &rows[..] else { panic!("{} rows", rows.len()) };
            assert_eq!(second.kind(), ErrorKind::Limit);
            assert_says(
                second,
                &format!("line 2: the line is longer than {limit} bytes; the setting is `max_line_size`"),
            );
            assert_says(fourth, "line 4");
        }
    }
}

#[test]
fn a_search_that_files_cannot_run_is_refused() {
    let file = file(patients([1]).as_bytes());
    for (search, words) in [
        (fhir_query!(search Patient where phonetic eq "Smith" limit 0).any_included(), "`phonetic`"),
        (fhir_query!(search Patient where raw("x", "y")).any_included(), "no search parameter `x`"),
        (fhir_query!(search Patient where _query eq "mine").any_included(), "a named query"),
        (fhir_query!(search Patient sort _score).any_included(), "`_score`"),
        (fhir_query!(search Patient contained both).any_included(), "`contained`"),
    ] {
        let rows: Vec<_> = search.read_ndjson(file.path()).collect();
        let [Err(error)] = &rows[..] else { panic!("{rows:?}") };
        assert_eq!(error.kind(), ErrorKind::InvalidQuery);
        assert_says(error, words);
    }
}

#[test]
fn limit_and_offset_run_across_files() {
    let files = [file(patients(0..3).as_bytes()), file(patients(3..9).as_bytes())];
    let rows =
        fhir_query!(search Patient offset 2 limit 3 count 1 select id).read_ndjson([files[0].path(), files[1].path()]);
    assert_eq!(rows.map(|row| row.unwrap().id).collect::<Vec<_>>(), ["2", "3", "4"]);
}

#[test]
fn a_skipped_line_counts_for_neither_offset_nor_limit() {
    let file = file(format!("{}oops\n{}oops\n{}", patients([0]), patients(1..3), patients(3..6)).as_bytes());
    let rows = fhir_query!(search Patient offset 2 limit 2 select id).skip_bad_rows().read_ndjson(file.path());
    assert_eq!(rows.on_warning(drop).map(|row| row.unwrap().id).collect::<Vec<_>>(), ["2", "3"]);
}

#[test]
fn a_stray_brace_on_the_first_line_loses_no_other() {
    let rows = ids(format!("{{\n{}", patients([1, 2])));
    assert_eq!(rows.iter().map(|row| row.as_deref().ok()).collect::<Vec<_>>(), [None, Some("1"), Some("2")]);
}

#[test]
fn an_unselected_modifier_extension_is_an_error_unless_warnings_are_heard() {
    let file =
        file(&br#"{"resourceType":"Patient","id":"p","modifierExtension":[{"url":"urn:x","valueBoolean":true}]}"#[..]);
    let search = fhir_query!(search Patient select id);
    let error = search.read_ndjson(file.path()).next().unwrap().unwrap_err();
    assert_says(&error, "line 1: Patient/p: modifierExtension: ");
    assert_says(&error, "`on_warning`");

    let (report, heard) = mpsc::channel();
    let mut rows = search.read_ndjson(file.path()).on_warning(move |warning| report.send(warning).unwrap());
    assert_eq!(rows.next().unwrap().unwrap().id, "p");
    assert_eq!(heard.try_recv().unwrap().kind(), WarningKind::ModifierExtension);

    let selected = fhir_query!(search Patient select modifierExtension).read_ndjson(file.path()).next();
    assert_eq!(selected.unwrap().unwrap().modifier_extension.len(), 1);
    assert_eq!(Patient::search().read_ndjson(file.path()).next().unwrap().unwrap().modifier_extension.len(), 1);
}

#[test]
fn a_skipped_line_is_always_heard_of_and_a_lost_file_is_never_skipped() {
    let file = file(format!("{}oops\n{}", patients([1]), patients([2])).as_bytes());
    let search = Patient::search().skip_bad_rows();
    assert_says(&search.read_ndjson(file.path()).nth(1).unwrap().unwrap_err(), "`on_warning`");

    let (report, heard) = mpsc::channel();
    let rows = search.read_ndjson([file.path(), &file.path().with_extension("missing")]);
    let rows = rows.on_warning(move |warning| report.send(warning.kind()).unwrap());
    assert_eq!(rows.map(|row| row.is_ok()).collect::<Vec<_>>(), [true, true, false]);
    assert_eq!(heard.iter().collect::<Vec<_>>(), [WarningKind::SkippedRow]);
}

#[test]
fn validation_applies_to_each_line() {
    let file =
        file(&b"{\"resourceType\":\"Patient\",\"birthDate\":\"1990-02-30\"}\n{\"resourceType\":\"Patient\"}"[..]);
    let kinds = Patient::search().validate().read_ndjson(file.path()).map(|row| row.err().map(|error| error.kind()));
    assert_eq!(kinds.collect::<Vec<_>>(), [Some(ErrorKind::Invalid), None]);
}

#[derive(fhir_dsl::FhirProfile, Debug, Clone)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/gendered")]
struct Gendered {
    id: String,
    gender: fhir_dsl::r4::AdministrativeGender,
}

#[test]
fn a_profile_shapes_the_row_and_a_line_that_breaks_it_is_one_error() {
    let text = format!("{}{}", patients(["a"]), json!({"resourceType": "Patient", "id": "b", "gender": "other"}));
    let file = file(text.as_bytes());
    let rows: Vec<_> = fhir_query!(search Patient as Gendered).read_ndjson(file.path()).collect();
    let [Err(error), Ok(row)] = &rows[..] else { panic!("{rows:?}") };
    assert_says(error, "line 1: ");
    assert_says(error, "gender");
    assert_eq!((row.id.as_str(), row.gender.as_str()), ("b", "other"));
}
