use fhir_dsl::r4::{Device, Observation};

fn main() -> fhir_dsl::Result<()> {
    let search = Observation::search().filter(Observation::PATIENT.chain(Device::MODEL.eq("x")));
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
