use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "name.given.skip('1')");
    println!("{:?}", path.evaluate_json("{}"));
}
