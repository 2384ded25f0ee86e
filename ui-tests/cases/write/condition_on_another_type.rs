use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, Result, fhir_query};

async fn run(client: &Client, patient: &Patient) -> Result<()> {
    let by_npi = fhir_query!(search Practitioner where identifier eq "7");
    let written = client.create(patient).if_none_exist(&by_npi).await?;
    println!("{}", written.id());
    Ok(())
}

fn main() {
    let _ = run;
}
