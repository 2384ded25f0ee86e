//! From a resource's JSON to a profile's struct, with every violation found on the way.

use fhir_dsl_core::error::ProblemKind;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::json::{Document, JsonError, Node};
use fhir_dsl_core::model::{FromJson, ToJson};

use super::definition::{ANY_NUMBER, Definition, FieldDefinition, FieldSource};
use super::items::{Item, Items, extension_value};
use super::rest::Rest;
use super::rules;
use super::traits::{FhirExtension, FhirProfile, Record};
use super::violations::Violations;

/// Takes one value of a field, with its FHIR type.
type Sink<'s> = &'s mut dyn FnMut(Node<'_>, &str, &mut Violations);

/// Reads the fields of one struct, each by its place in the definition.
pub struct Reader<'a, 'o> {
    definition: &'static Definition,
    object: Node<'a>,
    items: Items<'a>,
    out: &'o mut Violations,
}

/// What `TryFrom` does.
pub fn from_resource<P: FhirProfile>(resource: &P::Base) -> Result<P> {
    from_object(document(resource)?.root())
}

/// What `TryFrom` does for an extension's struct.
pub fn from_extension<E: FhirExtension>(extension: &dyn ToJson) -> Result<E> {
    let document = document(extension)?;
    if document.root().get_str("url")?.as_deref() != Some(E::EXTENSION_URL) {
        return Err(Error::new(ErrorKind::Invalid, format!("the extension's URL is not {}", E::EXTENSION_URL)));
    }
    from_object(document.root())
}

/// A model that is in memory already is as deep as its owner chose.
fn document(resource: &dyn ToJson) -> Result<Document<'static>> {
    let mut json = String::new();
    resource.write_json(&mut json);
    Ok(Document::parse(json, usize::MAX)?)
}

pub(super) fn from_object<P: Record>(object: Node<'_>) -> Result<P> {
    let mut out = Violations::default();
    record(object, &mut out).ok_or_else(|| out.into_error(P::DEFINITION))
}

/// What a `select` decodes an extension's struct by.
pub fn from_node<E: Record>(object: Node<'_>) -> Result<E, JsonError> {
    let mut out = Violations::default();
    record(object, &mut out).ok_or_else(|| out.into_json_error())
}

/// Checks the fields that a `select` reads, and the fixed values, which say what kind of resource it is. The server may
/// have left out all else.
pub fn conform(definition: &'static Definition, fields: &[usize], resource: Node<'_>) -> Result<()> {
    let mut out = Violations::default();
    let is_read =
        |element: &str| definition.fields_of(element).any(|(at, field)| fields.contains(&at) || field.fixes());
    let mut reader = Reader::new(definition, resource, &is_read, &mut out);
    for field in fields {
        reader.read(*field, &mut |_, _, _| {});
    }
    for (at, field) in definition.fields.iter().enumerate().filter(|(at, field)| field.fixes() && !fields.contains(at))
    {
        reader.out.cardinality(|| field.label(), reader.items.owned_by(at).count(), field.min, ANY_NUMBER);
        rules::check_fixed(field.rules, resource, reader.out);
    }
    rules::check_fixed(definition.rules, resource, &mut out);
    if out.count() == 0 { Ok(()) } else { Err(out.into_error(definition)) }
}

/// Adds the ways in which a resource that is about to be sent breaks its profile. Its id is the request's affair.
pub(super) fn check_outgoing<P: FhirProfile>(resource: &P::Base, out: &mut Violations) -> Result<()> {
    record::<P>(document(resource)?.root(), out);
    out.forget("id");
    Ok(())
}

fn record<T: Record>(object: Node<'_>, out: &mut Violations) -> Option<T> {
    let earlier = out.count();
    let record = T::read_fields(&mut Reader::new(T::DEFINITION, object, &|_| true, out));
    rules::check(T::DEFINITION.rules, object, out);
    if out.count() == earlier {
        refuse_value_for_parts(T::DEFINITION, object, out);
    }
    record.filter(|_| out.count() == earlier)
}

fn refuse_value_for_parts(definition: &Definition, object: Node<'_>, out: &mut Violations) {
    let has = |element| definition.fields_of(element).next().is_some();
    if definition.is_extension()
        && has("extension")
        && !has("value")
        && let Some(value) = extension_value(definition, object, out)
    {
        out.add(ProblemKind::Profile, &value.member(), "the extension is made of parts, so it cannot have a value");
    }
}

fn value<T: FromJson>(node: Node<'_>, type_name: &str, out: &mut Violations) -> Option<T> {
    T::from_node(node, type_name).map_err(|error| out.malformed(error)).ok()
}

impl<'a, 'o> Reader<'a, 'o> {
    fn new(
        definition: &'static Definition,
        object: Node<'a>,
        wanted: &dyn Fn(&str) -> bool,
        out: &'o mut Violations,
    ) -> Self {
        Self { definition, object, items: Items::sorted(definition, object, wanted, out), out }
    }

    /// A field with at most one value.
    pub fn optional<T: FromJson>(&mut self, field: usize) -> Option<T> {
        let mut found = None;
        self.read(field, &mut |node, type_name, out| found = value(node, type_name, out));
        found
    }

    /// A field with any number of values.
    pub fn list<T: FromJson>(&mut self, field: usize) -> Vec<T> {
        let mut found = Vec::new();
        self.read(field, &mut |node, type_name, out| found.extend(value(node, type_name, out)));
        found
    }

    /// A field with at most one extension's struct.
    pub fn optional_record<T: Record>(&mut self, field: usize) -> Option<T> {
        self.records(field).pop()
    }

    /// A field with any number of an extension's structs.
    pub fn records<T: Record>(&mut self, field: usize) -> Vec<T> {
        let mut found = Vec::new();
        self.read(field, &mut |node, _, out| found.extend(record(node, out)));
        found
    }

    /// All that the fields do not take.
    pub fn rest<T: FromJson>(&mut self) -> Option<Rest<T>> {
        let leftover = self.leftover()?;
        let value = value(leftover.root(), "", self.out)?;
        Some(Rest { value, originals: self.items.originals(self.definition, self.object) })
    }

    fn leftover(&mut self) -> Option<Document<'static>> {
        let json = self.items.leftover(self.definition, self.object);
        Document::parse(json, usize::MAX).map_err(|error| self.out.malformed(error)).ok()
    }

    fn read(&mut self, at: usize, sink: Sink<'_>) {
        let (definition, out) = (self.definition, &mut *self.out);
        let field = &definition.fields[at];
        let mut count = 0;
        for item in self.items.owned_by(at) {
            count += 1;
            let earlier = out.count();
            match (&field.source, item.value) {
                (FieldSource::ExtensionValue(_), Some(extension)) => {
                    match extension_value(definition, extension, out) {
                        Some(inner) => {
                            let earlier = out.count();
                            take(field, inner, sink, out);
                            inner.place(earlier, out);
                        }
                        None => out.cardinality(|| "value[x]".to_owned(), 0, 1, 1),
                    }
                }
                _ => take(field, item, sink, out),
            }
            item.place(earlier, out);
        }
        if self.items.malformed.contains(&field.element) {
            return;
        } else if count > 0 && field.max == 0 && definition.fields_of(field.element).count() > 1 {
            out.add(ProblemKind::Profile, &field.label(), "it has an item that fits none of the profile's slices");
        } else {
            out.cardinality(|| field.label(), count, field.min, field.max);
        }
        rules::check(field.rules, self.object, out);
    }
}

fn take(field: &FieldDefinition, item: Item<'_>, sink: Sink<'_>, out: &mut Violations) {
    match item.value {
        _ if !field.types.is_empty() && !field.types.contains(&item.ty.name) => {
            out.add(ProblemKind::Profile, "", format!("the profile allows only {}", field.types.join(" or ")));
        }
        Some(value) => sink(value, item.ty.name, out),
        None if field.is_plain => {
            let problem = format!(
                "it has extensions and no value, which is valid FHIR but does not fit a plain field; make `{0}` an \
                 `Option`, or in `fhir_schema!` add `{{ optional = [{0}] }}` after the profile's URL",
                field.name
            );
            out.add(ProblemKind::Required, "", problem);
        }
        None => {}
    }
}
