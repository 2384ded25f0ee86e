use fhir_dsl::fhirpath;

fn main() {
    let cutoff = fhir_dsl::Date::from("1990");
    let path = fhirpath!(Patient, "birthDate <= %cutof", cutoff);
    println!("{:?}", path.evaluate_json("{}"));
}
