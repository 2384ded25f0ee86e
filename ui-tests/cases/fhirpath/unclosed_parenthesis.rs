use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "name.where(given.exists()");
    println!("{:?}", path.evaluate_json("{}"));
}
