//! `_include` and `_revinclude` in the builder, each of which widens what a result may hold.

use fhir_dsl_core::model::{AnyIncluded, CanReferTo, Includes, Resource};
use fhir_dsl_core::rows::Inclusion;
use fhir_dsl_schema::path::custom_reference;
use fhir_dsl_schema::{Schema, Targets};

use super::builder::Search;
use super::clause::Clause;
use super::compile::Spelling;
use super::filter::FilterParam;
use super::kind::Points;
use super::param::Param;
use crate::request::Role;

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// Also fetches what the matches point at: `_include=Patient:general-practitioner`.
    ///
    /// Narrow it to one type with [`Param::to`].
    ///
    /// ```
    /// use fhir_dsl::r4::Patient;
    ///
    /// let search = Patient::search().include(Patient::LINK);
    /// assert_eq!(search.compile()?.relative_url(), "Patient?_include=Patient:link");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn include<K: Points>(&self, reference: Param<R, K>) -> Search<R, Row, (K::Targets, Inc)> {
        self.with(Clause::Include(forward(reference.subject())))
    }

    /// Also fetches what the matches point at by any parameter: `_include=Encounter:*`.
    pub fn include_all(&self) -> Search<R, Row, AnyIncluded> {
        self.with(Clause::Include(wildcard(false, R::RESOURCE_TYPE)))
    }

    /// Also fetches what included resources point at: `_include:iterate=Patient:organization`.
    ///
    /// The search must already be able to return a `Source`.
    pub fn include_iterate<Source: Resource, K: Points>(
        &self,
        reference: Param<Source, K>,
    ) -> Search<R, Row, (K::Targets, Inc)>
    where
        (R, Inc): Includes<Source>,
    {
        self.include_reached(reference)
    }

    /// `include_iterate` where the macro has seen the source, perhaps in a later clause.
    #[doc(hidden)]
    pub fn include_reached<Source: Resource, K: Points>(
        &self,
        reference: Param<Source, K>,
    ) -> Search<R, Row, (K::Targets, Inc)> {
        self.with(Clause::Include(Inclusion { iterate: true, ..forward(reference.subject()) }))
    }

    /// Follows a reference that can point at its own type, to any depth: the include and its `:iterate`.
    pub fn include_recurse<K: Points<Targets: CanReferTo<R>>>(
        &self,
        reference: Param<R, K>,
    ) -> Search<R, Row, (K::Targets, Inc)> {
        self.with_both(forward(reference.subject()))
    }

    /// Also fetches what the matches name by identifier: `_include:logical`, which only Aidbox has.
    pub fn include_logical<K: Points>(&self, reference: Param<R, K>) -> Search<R, Row, (K::Targets, Inc)> {
        self.with(Clause::Include(Inclusion { logical: true, ..forward(reference.subject()) }))
    }

    /// Also fetches the resources that point at the matches: `_revinclude=Condition:patient:Patient`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
    /// # {"resourceType": "Condition", "id": "asthma", "subject": {"reference": "Patient/ann"}}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::{Condition, Patient};
    ///
    /// let found = Patient::search().revinclude(Condition::PATIENT).all(&client).await?;
    /// assert_eq!(found.included.of::<Condition>().count(), 1);
    /// # Ok(()) }
    /// ```
    pub fn revinclude<Source: Resource, K: Points<Targets: CanReferTo<R>>>(
        &self,
        reference: Param<Source, K>,
    ) -> Search<R, Row, (Source, Inc)> {
        self.with(Clause::Include(reverse(reference.subject(), Some(R::RESOURCE_TYPE))))
    }

    /// Also fetches every resource that points at the matches: `_revinclude=*`. Not every server does.
    pub fn revinclude_all(&self) -> Search<R, Row, AnyIncluded> {
        self.with(Clause::Include(wildcard(true, "*")))
    }

    /// Also fetches each `Source` that points at the matches by any parameter: `_revinclude=Condition:*`.
    pub fn revinclude_all_of<Source: Resource<Version = R::Version>>(&self) -> Search<R, Row, (Source, Inc)> {
        self.with(Clause::Include(wildcard(true, Source::RESOURCE_TYPE)))
    }

    /// Also fetches the resources that point at included ones: `_revinclude:iterate=Provenance:target`.
    pub fn revinclude_iterate<Source: Resource<Version = R::Version>, K: Points>(
        &self,
        reference: Param<Source, K>,
    ) -> Search<R, Row, (Source, Inc)> {
        let subject = reference.subject();
        self.with(Clause::Include(Inclusion { iterate: true, ..reverse(subject, subject.target) }))
    }

    /// Follows a reference to its own type backwards, to any depth: the reverse include and its `:iterate`.
    pub fn revinclude_recurse<K: Points<Targets: CanReferTo<R>>>(
        &self,
        reference: Param<R, K>,
    ) -> Search<R, Row, (R, Inc)> {
        self.with_both(reverse(reference.subject(), Some(R::RESOURCE_TYPE)))
    }

    /// Also fetches the resources that name the matches by identifier: `_revinclude:logical`, which only Aidbox has.
    pub fn revinclude_logical<Source: Resource, K: Points<Targets: CanReferTo<R>>>(
        &self,
        reference: Param<Source, K>,
    ) -> Search<R, Row, (Source, Inc)> {
        self.with(Clause::Include(Inclusion { logical: true, ..reverse(reference.subject(), Some(R::RESOURCE_TYPE)) }))
    }

    /// Some servers apply `:iterate` only to what was included, so the first step is asked for as well.
    fn with_both<New>(&self, first: Inclusion) -> Search<R, Row, New> {
        let deeper = Inclusion { iterate: true, ..first.clone() };
        self.with::<New>(Clause::Include(first)).with(Clause::Include(deeper))
    }
}

impl<R, Row, Inc> Search<R, Row, Inc> {
    /// What the server was asked to include. One that came by `raw` could be anything.
    pub(crate) fn includes(&self) -> Vec<Inclusion> {
        self.clauses.in_order().into_iter().filter_map(inclusion).collect()
    }
}

fn inclusion(clause: &Clause) -> Option<Inclusion> {
    match clause {
        Clause::Include(inclusion) => Some(inclusion.clone()),
        Clause::Raw { name, .. } if Role::of(name) == Role::Include => Some(wildcard(name.starts_with("_rev"), "*")),
        _ => None,
    }
}

fn wildcard(reverse: bool, source: &str) -> Inclusion {
    Inclusion {
        reverse,
        source: source.into(),
        param: "*".into(),
        target: None,
        iterate: false,
        logical: false,
        custom: None,
    }
}

fn forward(subject: FilterParam) -> Inclusion {
    Inclusion {
        param: subject.name.into(),
        target: subject.target.map(String::from),
        custom: custom_reference(subject.schema, subject.resource, subject.name, subject.custom),
        ..wildcard(false, subject.resource)
    }
}

fn reverse(subject: FilterParam, target: Option<&str>) -> Inclusion {
    Inclusion { reverse: true, target: target.map(String::from), ..forward(subject) }
}

/// The parameter that asks for an inclusion.
pub(super) fn parameter(schema: &'static Schema, inclusion: &Inclusion, spelling: Spelling) -> (String, String) {
    let Inclusion { reverse, source, param, target, iterate, logical, .. } = inclusion;
    let name = if *reverse { "_revinclude" } else { "_include" };
    let modifier = match (iterate, logical) {
        (true, _) => ":iterate",
        (_, true) => ":logical",
        _ => "",
    };
    // OpenEMR drops `Provenance:target:Condition`, and US Core asks servers only for `Provenance:target`. Without
    // `:iterate` the matches are the only targets, so the type adds nothing.
    let points_at_any = || schema.param(source, param).is_some_and(|param| param.targets == Targets::Any);
    let omits_target = spelling == Spelling::Request && *reverse && !iterate && points_at_any();
    let value = match target.as_ref().filter(|_| !omits_target) {
        _ if source == "*" => "*".into(),
        Some(target) => format!("{source}:{param}:{target}"),
        None => format!("{source}:{param}"),
    };
    (format!("{name}{modifier}"), value)
}
