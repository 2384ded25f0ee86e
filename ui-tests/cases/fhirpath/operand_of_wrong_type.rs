use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "birthDate < '1990-01-01'");
    println!("{:?}", path.evaluate_json("{}"));
}
