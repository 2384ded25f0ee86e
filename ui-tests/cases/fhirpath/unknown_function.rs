use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "name.given.frist()");
    println!("{:?}", path.evaluate_json("{}"));
}
