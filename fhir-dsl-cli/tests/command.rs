//! The command, run as users run it.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use flate2::write::GzEncoder;
use tempfile::TempDir;

const VIEW: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/readings.json");
const RECORDS: &str = include_str!("../samples/Observation.ndjson");
const TABLE: &str = "patient,taken,test,comparator,value,unit
ann,2024-05-06,Weight,,72.50,kg
ann,2024-05-06T08:30:00+02:00,CRP,<,5,mg/L
bob,2019,\"Height, as recalled\",,,
";

/// A folder to run in, which has the records in `a.ndjson`.
struct Folder(TempDir);

struct Outcome {
    status: i32,
    out: String,
    errors: String,
}

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap()).with("a.ndjson", RECORDS)
    }

    fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    fn read(&self, name: &str) -> Option<Vec<u8>> {
        fs::read(self.0.path().join(name)).ok()
    }

    fn start(&self, view: &str, arguments: &str) -> Child {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fhir-dsl"));
        command.args(["view", view]).args(arguments.split(' ')).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    fn run(&self, arguments: &str) -> Outcome {
        Outcome::of(self.start(VIEW, arguments), b"")
    }
}

impl Outcome {
    fn of(mut child: Child, input: &[u8]) -> Self {
        child.stdin.take().unwrap().write_all(input).unwrap();
        let output = child.wait_with_output().unwrap();
        let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Self { status: output.status.code().unwrap(), out, errors }
    }

    #[track_caller]
    fn gives(&self, table: &str) {
        assert_eq!((self.status, &*self.out, &*self.errors), (0, table, ""));
    }

    #[track_caller]
    fn says(&self, status: i32, parts: &[&str]) {
        assert!(self.status == status && parts.iter().all(|part| self.errors.contains(part)), "{}", self.errors);
    }
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn files_folders_and_standard_input_give_the_same_table() {
    let patient = "{\"resourceType\":\"Patient\",\"id\":\"ann\"}\n";
    let folder = Folder::new()
        .with("windows.ndjson", format!("\u{feff}{}", RECORDS.replace('\n', "\r\n\r\n")))
        .with("mixed.ndjson", format!("{patient}{RECORDS}{patient}"))
        .with("export/Observation/part-0.ndjson.gz", gzip(RECORDS))
        .with("export/Patient.ndjson", patient);
    for input in ["a.ndjson", "windows.ndjson", "mixed.ndjson", "export"] {
        folder.run(input).gives(TABLE);
    }
    for input in [RECORDS.into(), gzip(RECORDS), format!("{patient}{RECORDS}").into_bytes()] {
        Outcome::of(folder.start(VIEW, "-"), &input).gives(TABLE);
    }
    for input in ["", patient] {
        Outcome::of(folder.start(VIEW, "-"), input.as_bytes()).says(1, &["needs Observation", "--allow-empty"]);
        Outcome::of(folder.start(VIEW, "- --allow-empty"), input.as_bytes())
            .gives("patient,taken,test,comparator,value,unit\n");
    }
}

#[test]
fn the_format_follows_the_extension_unless_it_is_given() {
    let folder = Folder::new();
    for (arguments, start) in [
        ("t.csv", "patient,taken"),
        ("t.NDJSON", r#"{"patient":"ann","taken":"2024-05-06","test":"Weight","comparator":null,"value":72.50,"#),
        ("t.parquet", "PAR1"),
        ("t.arrow", "ARROW1"),
        ("t.dat --format parquet", "PAR1"),
    ] {
        folder.run(&format!("a.ndjson --out {arguments}")).gives("");
        assert!(folder.read(arguments.split(' ').next().unwrap()).unwrap().starts_with(start.as_bytes()));
    }
    folder.run("a.ndjson --out t.xlsx").says(1, &["t.xlsx", "--format"]);
}

#[test]
fn a_fault_names_its_file_and_line_and_leaves_no_table() {
    let folder = Folder::new().with("cut.ndjson", format!("{RECORDS}{{\"resourceType\":\"Observation\",\"id\n"));
    folder.run("a.ndjson cut.ndjson --out t.csv").says(1, &["error: cut.ndjson, line 5"]);
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 2);
    folder.run("missing.ndjson").says(1, &["missing.ndjson"]);
    Outcome::of(folder.start(VIEW, "-"), &folder.read("cut.ndjson").unwrap()).says(1, &["standard input, line 5"]);

    let skipped = folder.run("cut.ndjson --skip-bad-rows");
    skipped.says(0, &["warning: ", "cut.ndjson, line 5"]);
    assert_eq!(skipped.out, TABLE);
}

#[test]
fn a_bad_view_names_its_file_column_and_path() {
    let folder = Folder::new().with("bad.json", fs::read_to_string(VIEW).unwrap().replace("code.text", "code.txet"));
    Outcome::of(folder.start("bad.json", "a.ndjson"), b"").says(1, &["bad.json: the column `test`", "code.txet"]);
}

#[test]
fn warnings_are_counted_or_else_stop_a_strict_run() {
    let folder = Folder::new().with("b.ndjson", RECORDS.replace("Patient/", "https://ehr.test/Patient/").repeat(10));
    folder.run("b.ndjson").says(0, &["warning: b.ndjson, line 1", "--base-alias", "10 more"]);
    folder.run("b.ndjson --strict").says(1, &["error: b.ndjson, line 1", "leave out --strict"]);
    assert_eq!(folder.run("b.ndjson --strict --base-alias https://ehr.test").status, 0);
}

#[test]
fn latest_only_drops_the_earlier_copies_of_a_resource() {
    let folder = Folder::new().with("old.ndjson", RECORDS.replace("72.50", "1"));
    folder.run("old.ndjson a.ndjson --latest-only").gives(TABLE);
    folder.run("- --latest-only").says(1, &["twice"]);
}

#[test]
fn a_conditional_reference_has_a_key_in_files_and_a_warning_in_a_pipe() {
    let patient = r#"{"resourceType":"Patient","id":"ann","identifier":[{"system":"urn:a","value":"7"}]}"#;
    let records = RECORDS.replace("Patient/ann", "Patient?identifier=urn:a|7") + patient;
    let folder = Folder::new().with("b.ndjson", &records);
    folder.run("b.ndjson").gives(TABLE);
    Outcome::of(folder.start(VIEW, "-"), records.as_bytes()).says(0, &["standard input, line 1", "gives no id"]);
}

#[test]
fn a_servers_failure_among_the_piped_resources_is_an_error() {
    let failure = r#"{"resourceType":"OperationOutcome","issue":[{"severity":"fatal","code":"exception"}]}"#;
    let folder = Folder::new();
    Outcome::of(folder.start(VIEW, "-"), format!("{RECORDS}{failure}").as_bytes()).says(1, &["line 5", "cut short"]);
}

#[test]
fn a_misspelled_type_is_an_error_even_on_the_first_line() {
    for name in ["OBSERVATION", " Observation ", "Observaton", "Ｏｂｓｅｒｖａｔｉｏｎ"] {
        let folder = Folder::new().with("b.ndjson", RECORDS.replacen("Observation", name, 1));
        folder.run("b.ndjson").says(1, &["b.ndjson, line 1", "no resource type"]);
    }
}

#[test]
fn an_input_is_never_replaced_by_its_table() {
    let folder = Folder::new();
    for arguments in ["a.ndjson --out ./a.ndjson", ". --out a.ndjson"] {
        folder.run(arguments).says(1, &["among the inputs"]);
    }
    assert_eq!(folder.read("a.ndjson").unwrap(), RECORDS.as_bytes());
}

#[test]
fn a_kill_leaves_no_file_that_looks_whole() {
    let folder = Folder::new();
    let mut child = folder.start(VIEW, "- --out t.csv");
    // This is more than a pipe holds, so the command has started its table by the time that it is written.
    child.stdin.as_mut().unwrap().write_all(RECORDS.repeat(5000).as_bytes()).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    let names = folder.0.path().read_dir().unwrap().map(|entry| entry.unwrap().file_name());
    let left: Vec<_> = names.filter(|name| name != "a.ndjson").collect();
    assert!(matches!(&left[..], [draft] if Path::new(draft).extension().unwrap() == "partial"), "{left:?}");
}

#[test]
fn a_reader_that_stops_early_is_no_error() {
    let folder = Folder::new().with("many.ndjson", RECORDS.repeat(2000));
    let mut child = folder.start(VIEW, "many.ndjson");
    drop(child.stdout.take());
    Outcome::of(child, b"").gives("");
}

#[test]
fn the_view_in_the_help_runs() {
    let folder = Folder::new();
    let help = Outcome::of(folder.start("--help", "-"), b"").out;
    let view = &help[help.find("{\"resource\"").unwrap()..help.find("Examples:").unwrap()];
    let patient = br#"{"resourceType":"Patient","id":"a","birthDate":"1990","name":[{"family":"Ng","given":["A"]}]}"#;
    let folder = folder.with("view.json", view);
    Outcome::of(folder.start("view.json", "-"), patient).gives("id,born,family,given\na,1990,Ng,\"[\"\"A\"\"]\"\n");
}
