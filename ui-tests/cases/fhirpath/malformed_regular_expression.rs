use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "id.matches('[a-z')");
    println!("{:?}", path.evaluate_json("{}"));
}
