use fhir_dsl::fhirpath;

fn main() {
    let path = fhirpath!(Patiant, "name.given");
    println!("{:?}", path.evaluate_json("{}"));
}
