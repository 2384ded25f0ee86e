use fhir_dsl::{Client, Result, Transaction, fhir_query};

async fn run(client: &Client) -> Result<()> {
    let row = fhir_query!(read Patient "a" select id, name).execute(client).await?;
    Transaction::new().update(&row).execute(client).await?;
    Ok(())
}

fn main() {
    let _ = run;
}
