use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "birthDate", cutoff = 1990);
    println!("{:?}", path.evaluate_json("{}"));
}
