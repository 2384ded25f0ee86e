//! Searches and reads whose rows are profiles.

use fhir_dsl_schema::path::DO_NOT_PERFORM;

use super::definition::{Definition, Source};
use super::read::from_object;
use super::traits::FhirProfile;
use crate::json::Node;
use crate::model::Resource;
use crate::rows::Shape;
use crate::search::{Read, Search};

fn shape<P: FhirProfile>() -> Shape<P> {
    match P::DEFINITION.has_rest {
        true => Shape::from_fn::<P::Base>(from_object),
        false => Shape::partial::<P::Base>(
            from_object,
            |modifier| has_field_for(P::DEFINITION, modifier),
            P::DEFINITION.fields_of(DO_NOT_PERFORM).next().is_some(),
        ),
    }
}

fn has_field_for(definition: &Definition, modifier: Node<'_>) -> bool {
    definition.fields_of("modifierExtension").any(|(_, field)| match &field.source {
        Source::Element => true,
        Source::Slice(pattern) => pattern.matches(modifier) == Ok(true),
        _ => modifier.get_str("url").is_ok_and(|url| url.as_deref() == Some(field.url())),
    })
}

impl<Row> Shape<Row> {
    /// Makes a `select` ask for the elements that the profile fixes, which each row is checked against.
    #[must_use]
    pub fn reading_fixed(self, definition: &Definition) -> Self {
        self.also_reading(&definition.fixed_elements())
    }
}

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
