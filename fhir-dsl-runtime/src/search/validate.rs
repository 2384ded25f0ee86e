//! `validate` on searches and reads.

use std::sync::Arc;

use fhir_dsl_core::error::Problem;
use fhir_dsl_core::error::{Amend, Error, Result};
use fhir_dsl_core::json::Node;
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::rows::Check;
use fhir_dsl_core::validate::{fail_if_any, problems};
use fhir_dsl_schema::Schema;

use super::{Read, Search};

fn structure<R: Resource>() -> Check {
    Arc::new(|resource| judge(R::Version::schema(), R::RESOURCE_TYPE, resource, Vec::new()))
}

fn structure_and<R: Resource, P: IntoIterator<Item = Problem>>(
    check: impl Fn(&R) -> P + Send + Sync + 'static,
) -> Check {
    Arc::new(move |resource| {
        // What does not decode is among the problems of structure, and must not hide the others.
        let own = check(&R::from_node_lenient(resource)).into_iter().collect();
        judge(R::Version::schema(), R::RESOURCE_TYPE, resource, own)
    })
}

fn judge(schema: &'static Schema, resource_type: &str, resource: Node<'_>, own: Vec<Problem>) -> Result<()> {
    let found = problems(schema, resource).map_err(Error::from);
    found.and_then(|found| fail_if_any(found, own)).map_err(|error| named(error, resource_type, resource))
}

#[cfg(feature = "fhirpath")]
fn invariants<R: Resource>() -> Check {
    Arc::new(|resource| {
        let checked = fhir_dsl_core::fhirpath::check_invariants(R::Version::schema(), resource);
        checked.map(drop).map_err(|error| named(error, R::RESOURCE_TYPE, resource))
    })
}

fn named(error: Error, resource_type: &str, resource: Node<'_>) -> Error {
    match resource.get_str("id") {
        Ok(Some(id)) => error.context(format_args!("{resource_type}/{id:.200}")),
        _ => error.context(format_args!("{resource_type} with no id")),
    }
}

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// Checks the structure of each match before its row is made. One that fails is a bad row, whose error has every
    /// [problem](fhir_dsl_core::error::Error::problems). A `select` then asks for whole resources.
    pub fn validate(&self) -> Self {
        self.with_shape(self.shape().checked(structure::<R>()))
    }

    /// Like [`validate`](Self::validate), and it checks the version's invariants too. Those that only warn let a row pass.
    #[cfg(feature = "fhirpath")]
    pub fn validate_invariants(&self) -> Self {
        self.with_shape(self.shape().checked(invariants::<R>()))
    }

    fhir_dsl_core::needs_fhirpath!(validate_invariants -> Self);

    /// Like [`validate`](Self::validate), with a check of your own that gives any further problems.
    pub fn validate_with<P: IntoIterator<Item = Problem>>(
        &self,
        check: impl Fn(&R) -> P + Send + Sync + 'static,
    ) -> Self {
        self.with_shape(self.shape().checked(structure_and(check)))
    }
}

impl<R: Resource, Row> Read<R, Row> {
    /// Checks the resource's structure before its row is made. The error has every
    /// [problem](fhir_dsl_core::error::Error::problems).
    pub fn validate(&self) -> Self {
        self.with_shape(self.shape().checked(structure::<R>()))
    }

    /// Like [`validate`](Self::validate), and it checks the version's invariants too. Those that only warn let a row pass.
    #[cfg(feature = "fhirpath")]
    pub fn validate_invariants(&self) -> Self {
        self.with_shape(self.shape().checked(invariants::<R>()))
    }

    fhir_dsl_core::needs_fhirpath!(validate_invariants -> Self);

    /// Like [`validate`](Self::validate), with a check of your own that gives any further problems.
    pub fn validate_with<P: IntoIterator<Item = Problem>>(
        &self,
        check: impl Fn(&R) -> P + Send + Sync + 'static,
    ) -> Self {
        self.with_shape(self.shape().checked(structure_and(check)))
    }
}
