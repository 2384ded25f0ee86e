use fhir_dsl::{Client, Result, fhir_query};

async fn run(client: &Client) -> Result<()> {
    let row = fhir_query!(read Patient "a" select id, name).execute(client).await?;
    let written = client.create(&row).await?;
    println!("{}", written.id());
    Ok(())
}

fn main() {
    let _ = run;
}
