//! Profiles as rows.

use fhir_dsl_core::json::Node;
use fhir_dsl_core::rows::Shape;
use fhir_dsl_schema::path::DO_NOT_PERFORM;

use super::definition::{Definition, FieldSource};
use super::read::from_object;
use super::traits::FhirProfile;

/// The shape whose rows are `P`s.
pub(crate) fn shape<P: FhirProfile>() -> Shape<P> {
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
        FieldSource::Element => true,
        FieldSource::Slice(pattern) => pattern.is_match(modifier),
        _ => modifier.get_str("url").is_ok_and(|url| url.as_deref() == Some(field.url())),
    })
}

/// Makes a `select` ask for the elements that the profile fixes, which each row is checked against.
pub fn reading_fixed<Row>(shape: Shape<Row>, definition: &Definition) -> Shape<Row> {
    shape.also_reading(&definition.fixed_elements())
}
