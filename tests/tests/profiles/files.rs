//! The files that `fhir_schema!` reads: as people save them, when they change, and when they are wrong.

use std::fs;
use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;

use crate::scratch::{Scratch, manifest, workspace};

fn sample(name: &str) -> String {
    fs::read_to_string(workspace().join("fhir-dsl/examples/fhir").join(name)).unwrap()
}

fn parameter(code: &str) -> String {
    json!({ "resourceType": "SearchParameter", "code": code, "base": ["Patient"], "type": "token" }).to_string()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn header(path: &str, size: u64) -> tar::Header {
    let mut header = tar::Header::new_gnu();
    header.set_path(path).unwrap();
    header.set_size(size);
    header.set_cksum();
    header
}

fn package_files(version: &str) -> [(&'static str, String); 4] {
    [
        ("package/package.json", json!({ "name": "guide", "version": "1.0.0", "fhirVersions": [version] }).to_string()),
        ("package/SearchParameter-home-clinic.json", parameter("home-clinic")),
        ("package/notes.json", "[]".into()),
        ("package/example/broken.json", "{".into()),
    ]
}

fn package(version: &str) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (path, text) in package_files(version) {
        archive.append(&header(path, text.len() as u64), text.as_bytes()).unwrap();
    }
    archive.into_inner().unwrap()
}

#[test]
fn files_work_however_they_were_saved() {
    let scratch = Scratch::new(&manifest("saved-files", "fhir-dsl"));
    let forms: [fn(&str) -> Vec<u8>; 6] = [
        |text| format!("\u{feff}{text}").into_bytes(),
        |text| utf16(&format!("\u{feff}{}\r\n", text.replace('\n', "\r\n")), u16::to_le_bytes),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        |text| utf16(text, u16::to_le_bytes),
        |text| format!("\n\n{text}\n\n").into_bytes(),
        |text| gzip(text.as_bytes()),
    ];
    let mut keys = Vec::new();
    for (at, form) in forms.iter().enumerate() {
        scratch.write(&format!("d{at}.json"), form(&sample("definitions.json")));
        scratch.write(&format!("m{at}.json"), form(&sample("metadata.json")));
        keys.extend([format!("definitions = [\"d{at}.json\"]"), format!("capabilities = \"m{at}.json\"")]);
    }
    scratch.write("guide.tgz", gzip(&package("4.0.1")));
    scratch.write("guide.tar", package("4.0.0"));
    package_files("4.0.1").iter().for_each(|(path, text)| scratch.write(&format!("guide/{path}"), text));
    keys.extend(["guide.tgz", "guide.tar", "guide", "guide/package/"].map(|path| format!("definitions = [{path:?}]")));

    let blocks = keys.iter().map(|key| {
        let query = "ehr::fhir_query!(search Patient where home-clinic eq \"n\").compile().unwrap()";
        format!("{{ fhir_dsl::fhir_schema!(mod ehr {{ {key} }}); println!(\"{{}}\", {query}.relative_url()); }}\n")
    });
    scratch.write("src/main.rs", format!("fn main() {{\n{}}}", blocks.collect::<String>()));
    assert_eq!(scratch.run(), "Patient?home-clinic=n\n".repeat(16));
    assert!(!scratch.path("package").exists(), "an archive was unpacked");
}

#[test]
fn editing_a_named_file_rebuilds() {
    let scratch = Scratch::new(&manifest("edited-files", "fhir-dsl"));
    let files = [
        ("one.json", parameter("gender-one")),
        ("folder/two.json", parameter("two")),
        ("metadata.json", sample("metadata.json")),
    ];
    files.iter().for_each(|(name, text)| scratch.write(name, text));
    let program = r#"
        fhir_dsl::fhir_schema!(mod added { definitions = ["one.json", "folder"] });
        fhir_dsl::fhir_schema!(mod listed { capabilities = "metadata.json" });
        fn main() {
            let _ = added::fhir_query!(search Patient where gender-one eq "1" and two eq "2");
            let _ = listed::fhir_query!(search Patient where family eq "S");
        }"#;
    scratch.write("src/main.rs", program);
    for ((name, text), word) in files.iter().zip(["gender-one", "two", "family"]) {
        scratch.assert_errors(&[]);
        scratch.write(name, text.replace(word, "renamed"));
        scratch.assert_errors(&[&[&format!("parameter `{word}`")]]);
        scratch.write(name, text);
    }
}

#[test]
fn a_bad_file_is_one_error_with_its_name_and_the_cause() {
    let scratch = Scratch::new(&manifest("bad-files", "fhir-dsl"));
    let (definitions, metadata, archive) =
        (sample("definitions.json"), sample("metadata.json"), gzip(&package("4.0.1")));
    let mut flipped = archive.clone();
    flipped[archive.len() - 100] ^= 1;
    let mut paged: serde_json::Value = serde_json::from_str(&definitions).unwrap();
    paged["link"] = json!([{ "relation": "next", "url": "https://example.org/2" }]);
    let latin1: Vec<u8> = metadata.chars().map(|c| c as u8).collect();
    let cases: Vec<(&str, &str, Vec<u8>, &str)> = vec![
        ("definitions", "missing.json", Vec::new(), "does not exist"),
        ("definitions", "huge.json", Vec::new(), "larger than 64 MiB"),
        ("definitions", "empty.json", Vec::new(), "is empty"),
        ("definitions", "short.json", definitions.as_bytes()[..900].to_vec(), "cut short"),
        ("definitions", "comma.json", b"{\"resourceType\": \"Bundle\",\n}".to_vec(), "line 2"),
        ("definitions", "deep.json", format!("{{\"a\": {}", "[".repeat(100_000)).into(), "cut short"),
        ("definitions", "patient.json", br#"{"resourceType": "Patient"}"#.to_vec(), "holds no SearchParameter"),
        ("definitions", "paged.json", paged.to_string().into(), "only one page"),
        ("definitions", "r5.json", definitions.replace("4.0.1", "5.0.0").into(), "version = r5"),
        ("definitions", "r5-type.json", parameter("x").replace("Patient", "Permission").into(), "which FHIR R4 lacks"),
        ("definitions", "stu3.tgz", gzip(&package("3.0.2")), "FHIR 3.0.2"),
        ("definitions", "short.tgz", archive[..archive.len() / 2].to_vec(), "damaged or cut short"),
        ("definitions", "flipped.tgz", flipped, "damaged or cut short"),
        ("definitions", "vast.tgz", gzip(header("package/other/big.bin", 1 << 32).as_bytes()), "larger than 256 MiB"),
        ("definitions", "big-entry.tgz", gzip(header("package/big.json", 65 << 20).as_bytes()), "larger than 64 MiB"),
        ("definitions", "guide.zip", b"PK\x03\x04".to_vec(), "ZIP"),
        ("capabilities", "login.json", b"<!DOCTYPE html>".to_vec(), "XML or HTML"),
        ("capabilities", "latin1.json", latin1, "not valid UTF-8 at line"),
        ("capabilities", "outcome.json", br#"{"resourceType": "OperationOutcome"}"#.to_vec(), "OperationOutcome, not"),
        ("capabilities", "r4b.json", metadata.replace("4.0.1", "4.3.0").into(), "version = r4b"),
        ("capabilities", "client.json", metadata.replace("\"server\"", "\"client\"").into(), "mode is `server`"),
        (
            "profiles",
            "differential.json",
            definitions.replace("snapshot", "differential").replace("Patient.name", "Patient.nme").into(),
            "Patient.nme",
        ),
        ("profiles", "orphan.json", definitions.replace("Patient.name", "Patient.a.b").into(), "Patient.a.b"),
        ("profiles", "unknown.json", definitions.replace("Patient.name", "Patient.colour").into(), "Patient.colour"),
    ];
    let mut program = String::from("fn main() {}\n");
    for (at, (key, name, bytes, _)) in cases.iter().enumerate() {
        scratch.write(name, bytes);
        let keys = match *key {
            "capabilities" => format!("capabilities = {name:?}"),
            "definitions" => format!("definitions = [{name:?}]"),
            _ => format!("definitions = [{name:?}], profiles = {{ P = \"{}\" }}", crate::registered::URL),
        };
        program.push_str(&format!("fhir_dsl::fhir_schema!(mod m{at} {{ {keys} }});\n"));
    }
    fs::remove_file(scratch.path("missing.json")).unwrap();
    fs::File::create(scratch.path("huge.json")).unwrap().set_len(65 << 20).unwrap();
    scratch.write("src/main.rs", program);
    let expected: Vec<[&str; 2]> = cases.iter().map(|(_, name, _, cause)| [*name, *cause]).collect();
    scratch.assert_errors(&expected.iter().map(|words| &words[..]).collect::<Vec<_>>());
}
