//! `validate` on searches and reads.

use std::sync::Arc;

use crate::error::Result;
use crate::json::Node;
use crate::model::{Resource, Version};
use crate::search::{Read, Search};
use crate::validate::{Problem, problems, verdict};

type Check = Arc<dyn Fn(Node<'_>) -> Result<()> + Send + Sync>;

fn structure<R: Resource>() -> Check {
    Arc::new(|resource| verdict(problems(R::Version::schema(), resource)?, Vec::new()))
}

fn structure_and<R: Resource, P: IntoIterator<Item = Problem>>(
    check: impl Fn(&R) -> P + Send + Sync + 'static,
) -> Check {
    Arc::new(move |resource| {
        let found = problems(R::Version::schema(), resource)?;
        // What does not decode is among the problems found, and must not hide the others.
        verdict(found, check(&R::from_node_lenient(resource)).into_iter().collect())
    })
}

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// Checks the structure of each match before its row is made. One that fails is a bad row, whose error has every
    /// [problem](crate::error::Error::problems). A `select` then asks for whole resources.
    #[must_use]
    pub fn validate(&self) -> Self {
        self.with_shape(self.shape().checked(structure::<R>()))
    }

    /// Like [`validate`](Self::validate), with a check of your own that gives any further problems.
    #[must_use]
    pub fn validate_with<P: IntoIterator<Item = Problem>>(
        &self,
        check: impl Fn(&R) -> P + Send + Sync + 'static,
    ) -> Self {
        self.with_shape(self.shape().checked(structure_and(check)))
    }
}

impl<R: Resource, Row> Read<R, Row> {
    /// Checks the resource's structure before its row is made. The error has every
    /// [problem](crate::error::Error::problems).
    #[must_use]
    pub fn validate(&self) -> Self {
        self.with_shape(self.shape().checked(structure::<R>()))
    }

    /// Like [`validate`](Self::validate), with a check of your own that gives any further problems.
    #[must_use]
    pub fn validate_with<P: IntoIterator<Item = Problem>>(
        &self,
        check: impl Fn(&R) -> P + Send + Sync + 'static,
    ) -> Self {
        self.with_shape(self.shape().checked(structure_and(check)))
    }
}
