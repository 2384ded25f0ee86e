use fhir_dsl::{r4, r5};

async fn run(client: &r4::Client) -> fhir_dsl::Result<usize> {
    let found = r5::fhir_query!(search Patient where family eq "Smith").execute(client).await?;
    Ok(found.data.len())
}

fn main() {}
