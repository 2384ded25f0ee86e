use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patient, "name.where(use = 'official').givn.first()");
    println!("{:?}", path.evaluate_json("{}"));
}
