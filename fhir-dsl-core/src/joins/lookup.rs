//! A request for the resources of one type that have, or refer to, some keys.

use std::sync::Arc;

use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::path::{Inclusion, LinkKind, Path, Subquery};
use fhir_dsl_schema::rules::{ParsedReference, declared_type, is_home, split_canonical};
use fhir_dsl_schema::{Schema, Targets};

use crate::fhirpath::Buffers;
use crate::json::{JsonError, Node};
use crate::model::join_keys::{canonicals_of, identifiers_of, system_and_value};
use crate::rows::param_values::{LinkPlans, for_each_value};

/// A name by which a reference leads to a resource.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum LinkKey {
    /// A type and an id.
    Id(&'static str, String),
    /// A type, an id and a version.
    Version(&'static str, String, String),
    /// A canonical URL and its version, which may be empty.
    Url(String, String),
    /// An identifier's system, which may be empty, and its value.
    Identifier(String, String),
}

/// One reference parameter of one resource type.
pub struct Link {
    schema: &'static Schema,
    /// The type that has it.
    pub source: &'static str,
    /// Its name.
    pub param: String,
    pub(super) targets: Targets,
    /// `None` unless it is a plain path.
    plans: Option<LinkPlans>,
}

/// What a page needs.
pub struct Lookup {
    /// The type of the resources.
    pub kind: &'static str,
    /// The parameter by which they refer to the keys. Without one, the keys are their own names.
    pub link: Option<Arc<Link>>,
    /// The conditions and includes of the search, if it is a subquery.
    pub subquery: Option<Arc<Subquery>>,
    /// Each once.
    pub keys: Vec<LinkKey>,
    pub(super) purpose: Purpose,
}

pub(super) enum Purpose {
    /// The walk of this number has come to the keys.
    Include(usize),
    /// The keys are of these parents: their type, and their ids.
    Subquery(&'static str, Vec<String>),
}

impl Link {
    pub(super) fn new(
        schema: &'static Schema,
        source: &'static str,
        include: &Inclusion,
        paths: Option<&[(Path, LinkKind)]>,
    ) -> Self {
        let (param, targets) = (include.param.clone(), include.target_types(schema));
        Self { schema, source, param, targets, plans: paths.map(LinkPlans::new) }
    }

    /// Whether its references can be found in a resource.
    pub fn is_plain(&self) -> bool {
        self.plans.is_some()
    }

    /// Whether it follows identifiers too.
    pub fn is_logical(&self) -> bool {
        self.has(LinkKind::Logical)
    }

    fn has(&self, kind: LinkKind) -> bool {
        self.plans.iter().flat_map(|plans| &plans.0).any(|(_, own)| *own == kind)
    }

    /// The keys by which it can refer to a resource of the type `kind`.
    pub(super) fn keys_to(&self, kind: &'static str, resource: Node<'_>) -> Vec<LinkKey> {
        let is_canonical = self.has(LinkKind::Canonical);
        let by_id = !is_canonical || self.has(LinkKind::Literal) || self.has(LinkKind::Logical);
        let id = resource.get_str("id").ok().flatten().filter(|_| by_id).map(|id| LinkKey::Id(kind, id.into()));
        id.into_iter().chain(other_names(resource, is_canonical, self.is_logical())).collect()
    }

    /// Gives `take` the key of each reference in a resource, with the type that the reference declares.
    ///
    /// With `home`, only the references to that server count. A malformed one is left for the row to report.
    pub(super) fn for_each_key(
        &self,
        resource: Node<'_>,
        home: Option<&[String]>,
        follows_identifiers: bool,
        take: &mut dyn FnMut(LinkKey, Option<&str>),
    ) {
        let (ty, mut buffers) = (self.schema.resource_type(self.source).unwrap_or(Type::Resource), Buffers::default());
        let literal = |text: &str| {
            let ParsedReference::Resource(url) = ParsedReference::of(text) else { return None };
            let is_home = home.is_none_or(|home| is_home(url.base, home));
            let kind = self.schema.resource_name(url.resource_type).filter(|_| is_home)?;
            Some(match url.version {
                Some(version) => LinkKey::Version(kind, url.id.into(), version.into()),
                None => LinkKey::Id(kind, url.id.into()),
            })
        };
        for (program, link) in self.plans.iter().flat_map(|plans| &plans.0) {
            let mut read = |node: Node<'_>, _| -> Result<(), JsonError> {
                if *link == LinkKind::Canonical {
                    let text = node.str()?;
                    let (url, version) = split_canonical(&text);
                    // The specification's own examples write `Type/id` where a canonical URL belongs.
                    let key = if url.contains(':') {
                        Some(LinkKey::Url(url.into(), version.unwrap_or_default().into()))
                    } else {
                        literal(url)
                    };
                    key.into_iter().for_each(|key| take(key, None));
                    return Ok(());
                }
                match node.pick(["reference", "type", "identifier"])? {
                    [Some(text), ..] => literal(&text.str()?).into_iter().for_each(|key| take(key, None)),
                    [None, declared, Some(identifier)] if follows_identifiers || *link == LinkKind::Logical => {
                        let ((system, value), declared) =
                            (system_and_value(identifier)?, declared.map(Node::str).transpose()?);
                        take(LinkKey::Identifier(system.into(), value.into()), declared.as_deref().map(declared_type));
                    }
                    _ => {}
                }
                Ok(())
            };
            _ = for_each_value((self.schema, &mut buffers), program, (resource, ty), &mut read);
        }
    }
}

fn other_names(resource: Node<'_>, urls: bool, identifiers: bool) -> impl Iterator<Item = LinkKey> {
    let urls = if urls { canonicals_of(resource) } else { Vec::new() };
    let identifiers = if identifiers { identifiers_of(resource) } else { Vec::new() };
    let urls = urls.into_iter().map(|(url, version)| LinkKey::Url(url.into(), version.into()));
    urls.chain(identifiers.into_iter().map(|(system, value)| LinkKey::Identifier(system.into(), value.into())))
}

impl Lookup {
    /// Whether a key is the id of a resource that the lookup's parameter can point at.
    pub fn is_parent(&self, key: &LinkKey) -> bool {
        matches!((key, &self.link), (LinkKey::Id(kind, _), Some(link)) if link.targets.allows(kind))
    }

    /// Whether a resource has a reference that cannot be followed and may be meant for one of the keys: a malformed one,
    /// a conditional one that fits no one resource, or one that has only the id in common with a key.
    #[cfg(feature = "files")]
    pub(crate) fn has_doubtful_link(&self, resource: Node<'_>, is_key: &dyn Fn(&LinkKey) -> bool) -> bool {
        use fhir_dsl_schema::rules::apparent_targets;
        let Some(link) = &self.link else { return false };
        let (schema, mut is_doubtful) = (link.schema, false);
        let start = (resource, schema.resource_type(link.source).unwrap_or(Type::Resource));
        for (program, _) in
            link.plans.iter().flat_map(|plans| &plans.0).filter(|(_, kind)| *kind != LinkKind::Canonical)
        {
            let read = for_each_value((schema, &mut Buffers::default()), program, start, &mut |node, _| {
                let text =
                    node.get_str("reference")?.filter(|text| ParsedReference::of(text) == ParsedReference::Opaque);
                let targets = text.iter().flat_map(|text| apparent_targets(schema, text, &link.targets));
                targets.for_each(|(kind, id)| is_doubtful |= id.is_empty() || is_key(&LinkKey::Id(kind, id.into())));
                Ok(())
            });
            is_doubtful |= read.is_err();
        }
        is_doubtful
    }

    /// The keys for which a resource of the type would be an answer.
    ///
    /// A reference counts whatever its base URL and version. If that is another server's, the row warns of it.
    pub fn keys_of(&self, resource: Node<'_>) -> Vec<LinkKey> {
        let mut keys = Vec::new();
        match &self.link {
            Some(link) => link.for_each_key(resource, None, false, &mut |key, _| keys.push(key.without_version())),
            None => {
                keys.extend(resource.get_str("id").ok().flatten().map(|id| LinkKey::Id(self.kind, id.into())));
                keys.extend(other_names(resource, true, true));
            }
        }
        keys
    }
}

impl LinkKey {
    /// The key of the resource, in whichever version.
    pub fn without_version(self) -> Self {
        if let Self::Version(kind, id, _) = self { Self::Id(kind, id) } else { self }
    }
}
