use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "name.first(1)");
    println!("{:?}", path.evaluate_json("{}"));
}
