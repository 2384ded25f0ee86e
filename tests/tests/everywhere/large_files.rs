//! What keeps a search on files quick and small: lines that are skipped unread, and the limit on memory.

use std::sync::mpsc;

use fhir_dsl::{ErrorKind, Result, fhir_query};
use serde_json::{Value, json};

use crate::{assert_says, folder, lines, patient, reading};

/// The same JSON with some characters of its strings, names too, written as escapes.
fn with_escapes(json: &str, rng: &mut fastrand::Rng) -> String {
    let (mut text, mut in_string, mut after_backslash) = (String::new(), false, false);
    let rarity = rng.choice([2, 10, 200]).unwrap();
    for c in json.chars() {
        let is_plain = in_string && !after_backslash && !matches!(c, '"' | '\\');
        in_string ^= c == '"' && !after_backslash;
        after_backslash = c == '\\' && !after_backslash;
        match c {
            '/' if is_plain && rng.bool() => text.push_str("\\/"),
            _ if is_plain && rng.u8(..rarity) == 0 => {
                c.encode_utf16(&mut [0; 2]).iter().for_each(|unit| text += &format!("\\u{unit:04X}"))
            }
            _ => text.push(c),
        }
    }
    text
}

#[test]
fn escaped_text_gives_the_same_rows() -> Result<()> {
    let (codes, ids) = (["4548-4", "4548", "mg/dL", "é😀", "a\"b", "a\\b", "x\ty"], ["ann", "ann-2", "bob"]);
    for seed in 0..60 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let readings: Vec<Value> = (0..30)
            .map(|at| reading(&format!("r{at}"), rng.choice(ids).unwrap(), rng.choice(codes).unwrap(), "2020"))
            .collect();
        let text = lines(ids.map(patient).into_iter().chain(readings.clone()));
        let folder =
            folder([("all.ndjson", text.lines().map(|line| with_escapes(line, rng) + "\n").collect::<String>())]);
        let (code, who) = (rng.choice(codes).unwrap(), rng.choice(ids).unwrap());
        let has_code = |it: &&Value| it["code"]["coding"][0]["code"] == code;
        let own = |it: &&Value| it["subject"]["reference"] == format!("Patient/{who}");
        let expected = json!(Vec::from_iter(readings.iter().filter(has_code).filter(own).map(|it| &it["id"])));

        let found =
            fhir_query!(search Observation where code eq code and patient eq who select id).read_ndjson(folder.path());
        assert_eq!(json!(found.map(|row| row.map(|it| it.id)).collect::<Result<Vec<_>>>()?), expected, "seed {seed}");
        let counted =
            fhir_query!(search Patient where _id eq who select n: Observation.patient(where code eq code).count());
        assert_eq!(
            counted.read_ndjson(folder.path()).next().unwrap()?.n,
            expected.as_array().unwrap().len(),
            "seed {seed}"
        );
    }
    Ok(())
}

fn many_readings(count: usize, note: usize) -> String {
    let one = lines([
        json!({"resourceType": "Observation", "id": "r#", "effectiveDateTime": "2020-01-01T00:00:00.#Z", "note": [{"text": "x".repeat(note)}]}),
    ]);
    (0..count).map(|at| one.replace('#', &format!("{:06}", at * 7919 % count))).collect()
}

#[test]
fn a_sort_holds_only_the_members_and_the_rows_that_it_needs() -> Result<()> {
    let text = many_readings(4000, 2000);
    let folder = folder([("o.ndjson", &text)]);
    let (report, heard) = mpsc::channel();
    let rows = fhir_query!(search Observation sort -date select id).read_ndjson(folder.path()).max_memory(2 << 20);
    let rows = rows.on_progress(move |bytes| report.send(bytes).unwrap()).collect::<Result<Vec<_>>>()?;
    assert_eq!((rows.len(), &*rows[0].id, heard.iter().last()), (4000, "r003999", Some(text.len() as u64)));

    let whole = fhir_query!(search Observation sort -date);
    assert_eq!(
        whole.limit(2).read_ndjson_parallel(folder.path()).max_memory(2 << 20).last().unwrap()?.id.as_deref(),
        Some("r003998")
    );
    let rows: Vec<_> = whole.read_ndjson(folder.path()).max_memory(2 << 20).collect();
    let [Err(error)] = &rows[..] else { panic!("{} rows", rows.len()) };
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert_says(error, "`max_memory`");
    Ok(())
}

/// The test runs itself again under `ulimit`, with far less room than the files would take.
#[test]
#[cfg(target_os = "linux")]
fn past_the_limit_comes_the_error_and_not_a_kill() {
    const FOLDER: &str = "FHIR_TEST_CAPPED_FOLDER";
    if let Some(folder) = std::env::var_os(FOLDER) {
        let error = fhir_query!(search Observation sort -date)
            .read_ndjson(folder)
            .max_memory(40 << 20)
            .next()
            .unwrap()
            .unwrap_err();
        return assert_says(&error, "`max_memory`");
    }
    let folder = folder([("o.ndjson", many_readings(8000, 20_000))]);
    let mut command = std::process::Command::new("sh");
    command.args([
        "-c",
        r#"ulimit -d 81920 && exec "$0" --exact large_files::past_the_limit_comes_the_error_and_not_a_kill"#,
    ]);
    let output = command.arg(std::env::current_exe().unwrap()).env(FOLDER, folder.path()).output().unwrap();
    assert!(output.status.success() && String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{output:?}");
}
