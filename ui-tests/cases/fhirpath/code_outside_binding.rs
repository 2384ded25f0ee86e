use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "gender = 'femail'");
    println!("{:?}", path.evaluate_json("{}"));
}
