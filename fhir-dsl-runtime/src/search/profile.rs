//! Searches and reads whose rows are profiles.

use fhir_dsl_core::model::Resource;

use super::{Read, Search};
use crate::profile::{FhirProfile, shape};

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// Finds the resources that claim the profile `P`, by `_profile`, and makes each row a `P`. One that breaks the
    /// profile is a bad row. This replaces an earlier profile or `select`.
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
