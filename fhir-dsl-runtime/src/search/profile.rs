//! Searches and reads whose rows are profiles.

use fhir_dsl_core::model::Resource;

use super::{Read, Search};
use crate::profile::{FhirProfile, shape};

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// Finds the resources that list the profile `P` in their `meta.profile`, by `_profile`, and makes each row a `P`.
    /// A resource that breaks the profile is a row that cannot be decoded. This replaces an earlier profile or
    /// `select`.
    ///
    /// ```
    /// use fhir_dsl::FhirProfile;
    /// use fhir_dsl::r4::{AdministrativeGender, Patient};
    ///
    /// #[derive(FhirProfile)]
    /// #[fhir(base = Patient, url = "https://example.org/registered")]
    /// struct Registered { gender: AdministrativeGender }
    ///
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "gender": "female",
    /// # "meta": {"profile": ["https://example.org/registered"]}}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// let found = Patient::search().with_profile::<Registered>().all(&client).await?;
    /// assert_eq!(found.data[0].gender, AdministrativeGender::Female);
    /// # Ok(()) }
    /// ```
    pub fn with_profile<P: FhirProfile<Base = R>>(&self) -> Search<R, P, Inc> {
        self.claiming::<P>().with_shape(shape())
    }

    /// Sends no `_profile` for the row's profile, for a server or data that does not claim profiles. The profile still
    /// shapes each row.
    pub fn without_profile_filter(&self) -> Self {
        self.with_profile_url(None)
    }

    /// Only the `_profile`, for a `select`, which needs no decoder of the whole profile.
    #[doc(hidden)]
    pub fn claiming<P: FhirProfile<Base = R>>(&self) -> Self {
        self.with_profile_url(Some(P::PROFILE_URL))
    }
}

impl<R: Resource, Row> Read<R, Row> {
    /// Makes the row a `P`. The resource need not claim the profile, but it is an error if it breaks it.
    pub fn with_profile<P: FhirProfile<Base = R>>(&self) -> Read<R, P> {
        self.with_shape(shape())
    }
}
