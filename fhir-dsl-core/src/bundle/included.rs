//! The resources that came with the matches.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;
use std::vec::IntoIter;

use fhir_dsl_schema::{ElementType, Primitive, Schema, TypeDef};
use foldhash::{HashSet, HashSetExt};

use super::OwnedResource;
use super::entry::Entry;
use crate::error::{Amend, Error, Result};
use crate::json::{Document, JsonError, Kind, Mark, Node};
use crate::model::{Includes, Resource};

/// The included resources of a result. `Inc` lists the types that the search may have brought.
///
/// They are decoded when you ask for them, so a program compiles the decoders of only those types.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Organization", "id": "north", "name": "North Clinic"}
/// # {"resourceType": "Patient", "id": "ann", "managingOrganization": {"reference": "Organization/north"}}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::{fhir_query, r4::Organization};
///
/// let found = fhir_query!(search Patient include organization).all(&client).await?;
/// let clinics: Vec<Organization> = found.included.of::<Organization>().collect();
/// assert_eq!(clinics[0].name.as_deref(), Some("North Clinic"));
/// # Ok(()) }
/// ```
pub struct Included<Inc> {
    groups: Vec<Group>,
    types: PhantomData<fn() -> Inc>,
}

/// The included resources of one Bundle.
#[derive(Clone)]
pub(crate) struct Group {
    document: Arc<Document<'static>>,
    resources: Vec<Mark>,
}

impl Group {
    /// `None` when there are no resources, so that the Bundle's text is not kept for nothing.
    pub fn new(document: &Arc<Document<'static>>, resources: Vec<Mark>) -> Option<Self> {
        (!resources.is_empty()).then(|| Self { document: Arc::clone(document), resources })
    }

    /// The groups that hold these resources.
    pub fn all_of(resources: &[OwnedResource]) -> impl Iterator<Item = Self> {
        let runs = resources.chunk_by(|a, b| Arc::ptr_eq(&a.document, &b.document));
        runs.filter_map(|run| Self::new(&run[0].document, run.iter().map(|it| it.node().mark()).collect()))
    }

    pub fn len(&self) -> usize {
        self.resources.len()
    }
}

impl<Inc> Included<Inc> {
    pub(crate) fn new(groups: Vec<Group>) -> Self {
        Self { groups, types: PhantomData }
    }

    #[doc(hidden)]
    pub fn append(&mut self, later: Self) {
        self.groups.extend(later.groups);
    }

    /// The included resources of one type, each once. It does not compile unless the search can include that type.
    ///
    /// A member that has the wrong JSON shape stays in the resource's `extra`. [`try_of`](Self::try_of) makes that an error.
    pub fn of<T: Resource>(&self) -> IntoIter<T>
    where
        Inc: Includes<T>,
    {
        self.decoded(T::RESOURCE_TYPE, |entry| T::from_node_lenient(entry.resource))
    }

    /// Like [`of`](Self::of), with an error in place of each resource that is malformed.
    pub fn try_of<T: Resource>(&self) -> IntoIter<Result<T>>
    where
        Inc: Includes<T>,
    {
        self.decoded(T::RESOURCE_TYPE, |entry| {
            T::from_node(entry.resource, T::RESOURCE_TYPE).map_err(|error| Error::from(error).context(entry))
        })
    }

    /// The iterator's type is named because, with `impl Iterator`, a wrong `T` is reported three times.
    fn decoded<T>(&self, resource_type: &str, decode: fn(&Entry<'_>) -> T) -> IntoIter<T> {
        distinct(&self.groups, Some(resource_type)).iter().map(decode).collect::<Vec<_>>().into_iter()
    }

    /// How many there are, of all types.
    pub fn len(&self) -> usize {
        distinct(&self.groups, None).len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }
}

/// Each page repeats the includes that its own matches need, so equal copies are dropped. Differing ones are not.
fn distinct<'a>(groups: &'a [Group], resource_type: Option<&str>) -> Vec<Entry<'a>> {
    let mut seen = HashSet::new();
    let resources = groups.iter().flat_map(|group| group.resources.iter().map(|mark| group.document.node(*mark)));
    resources
        .filter_map(|resource| Entry::of(resource).ok())
        .filter(|entry| resource_type.is_none_or(|name| entry.resource_type == name))
        .filter(|entry| entry.id.is_none() || seen.insert(entry.resource.raw()))
        .collect()
}

impl<Inc> Clone for Included<Inc> {
    fn clone(&self) -> Self {
        Self::new(self.groups.clone())
    }
}

impl<Inc> fmt::Debug for Included<Inc> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(distinct(&self.groups, None).iter().map(Entry::to_string)).finish()
    }
}

/// The first member of a resource whose JSON is not of the kind that the tables say.
pub(crate) fn wrong_shape(schema: &'static Schema, entry: &Entry<'_>) -> Option<JsonError> {
    object_fits(schema, schema.type_def(&entry.resource_type)?, entry.resource).err()
}

fn object_fits(schema: &'static Schema, def: &TypeDef, object: Node<'_>) -> Result<(), JsonError> {
    for member in object.members()? {
        let (name, value) = member?;
        let fits = match def.member(&name) {
            Some((element, ty)) if element.repeats && !value.is_absent() => value.items().and_then(|items| {
                items.enumerate().try_for_each(|(at, item)| value_fits(schema, ty, item?).map_err(|error| error.at(at)))
            }),
            Some((_, ty)) => value_fits(schema, ty, value),
            None => Ok(()),
        };
        fits.map_err(|error| error.within(&name))?;
    }
    Ok(())
}

fn value_fits(schema: &'static Schema, ty: &ElementType, value: Node<'_>) -> Result<(), JsonError> {
    match ty.primitive() {
        _ if value.is_absent() => Ok(()),
        Some(Primitive::Boolean) => value.lenient_bool().map(drop),
        Some(Primitive::Integer | Primitive::PositiveInt | Primitive::UnsignedInt | Primitive::Decimal) => {
            value.lenient_number().map(drop)
        }
        Some(Primitive::Integer64) if value.kind() == Kind::Number => Ok(()),
        Some(_) => value.str().map(drop),
        None if ty.name == "Resource" => wrong_shape(schema, &Entry::of(value)?).map_or(Ok(()), Err),
        None => schema.type_def(ty.name).map_or(Ok(()), |def| object_fits(schema, def, value)),
    }
}
