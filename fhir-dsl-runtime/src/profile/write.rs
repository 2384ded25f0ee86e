//! From a profile's struct back to its resource, with what was read and not changed left as it came.

use std::collections::{HashMap, VecDeque};

use fhir_dsl_core::error::ProblemKind;
use fhir_dsl_core::error::{Amend, Result};
use fhir_dsl_core::json::{Document, Node};
use fhir_dsl_core::model::parts::{Value, View, read_leniently, to_json};
use fhir_dsl_core::model::primitive_extension::{self, element_of};
use fhir_dsl_core::model::{FromJson, Resource, Version};
use fhir_dsl_schema::Element;

use super::definition::{Definition, FieldDefinition, FieldSource};
use super::items::{Item, Items, extension_value, members};
use super::pattern::{Pattern, list, member, object, quoted};
use super::read::{check_outgoing, from_node};
use super::rest::Rest;
use super::traits::{FhirExtension, FhirProfile, Record};
use super::violations::Violations;

/// One item of an element, as JSON.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Piece {
    value: Option<String>,
    extension: Option<String>,
    /// The name of a choice's variant. It is empty where the field allows one type.
    variant: &'static str,
}

/// Gathers the fields of one struct.
pub struct Writer {
    definition: &'static Definition,
    /// The object without the fields.
    rest: Option<Document<'static>>,
    /// The lists that the fields were read from.
    originals: Option<Document<'static>>,
    fields: Vec<VecDeque<Piece>>,
}

/// What `From` does. The resource claims the profile.
pub fn to_resource<P: FhirProfile>(profile: &P) -> P::Base {
    claiming(encode(profile, None), P::PROFILE_URL)
        .map(|json| P::Base::from_node_lenient(json.root()))
        .unwrap_or_default()
}

/// What `create` and `update` send: the same, unless it breaks the profile that it claims.
pub fn to_sendable<P: FhirProfile>(profile: &P) -> Result<P::Base> {
    conforming(profile).map_err(|error| error.context("nothing was sent"))
}

/// What `FhirProfile::validate` does.
pub fn validate<P: FhirProfile>(profile: &P) -> Result<()> {
    fhir_dsl_core::validate::model(<P::Base as Resource>::Version::schema(), &conforming(profile)?, Vec::new())
}

pub(super) fn conforming<P: FhirProfile>(profile: &P) -> Result<P::Base> {
    let (mut writer, mut out) = (Writer::new(P::DEFINITION, None), Violations::default());
    profile.write_fields(&mut writer);
    writer.check_slices(&mut out);
    let resource = to_resource(profile);
    check_outgoing::<P>(&resource, &mut out)?;
    if out.count() == 0 { Ok(resource) } else { Err(out.into_error(P::DEFINITION)) }
}

/// What `From` does for an extension's struct.
pub fn to_extension<E: FhirExtension, T: Value + Default>(extension: &E) -> T {
    parsed(encode(extension, None)).map(|json| read_leniently(json.root())).unwrap_or_default()
}

/// A struct without `rest` keeps what it has no field for only if it is given the JSON that it came from.
fn encode<T: Record>(record: &T, earlier: Option<Node<'_>>) -> String {
    let mut writer = Writer::new(T::DEFINITION, earlier);
    record.write_fields(&mut writer);
    writer.finish()
}

/// Parses what this module wrote, which is always JSON.
fn parsed(json: String) -> Option<Document<'static>> {
    Document::parse(json, usize::MAX).ok()
}

/// `url` and `url|6.1.0` are one claim.
fn claiming(json: String, url: &str) -> Option<Document<'static>> {
    let resource = parsed(json)?;
    let meta = resource.root().get("meta").ok().flatten();
    let claims = meta.and_then(|meta| meta.get("profile").ok()??.items().ok());
    let claims: Vec<Node<'_>> = claims.into_iter().flatten().flatten().collect();
    let is_it = |claim: &str| claim.strip_prefix(url).is_some_and(|rest| rest.is_empty() || rest.starts_with('|'));
    if claims.iter().any(|claim| claim.str().is_ok_and(|claim| is_it(&claim))) {
        return Some(resource);
    }
    let claims = list(claims.iter().map(|claim| claim.raw().to_owned()).chain([quoted(url)]));
    parsed(replacing(Some(resource.root()), "meta", &replacing(meta, "profile", &claims)))
}

fn replacing(source: Option<Node<'_>>, name: &str, json: &str) -> String {
    object(members_but(source, &|other| other == name).chain([member(name, json)]))
}

fn members_but<'a>(source: Option<Node<'a>>, dropped: &'a dyn Fn(&str) -> bool) -> impl Iterator<Item = String> {
    let all = source.into_iter().flat_map(|source| members(source, &mut Violations::default()));
    all.filter(|(name, _)| !dropped(name)).map(|(name, node)| member(&name, node.raw()))
}

impl Piece {
    fn of(value: &dyn Value, variants: &'static [&'static str]) -> Self {
        let mut variant = "";
        value.show(&mut |view| {
            if let View::Choice(at, _) = view {
                variant = variants[at];
            }
        });
        Self { value: Some(to_json(value)), extension: None, variant }
    }

    fn plain(json: String) -> Self {
        Self { value: Some(json), ..Self::default() }
    }

    fn as_it_came(item: Item<'_>) -> Self {
        let [value, extension] = [item.value, item.extension].map(|node| Some(node?.raw().to_owned()));
        Self { value, extension, variant: "" }
    }

    /// The JSON name that it has as a value of `element`.
    fn name(&self, field: &FieldDefinition, element: &Element) -> String {
        let wanted = if self.variant.is_empty() { field.types.first().copied() } else { Some(self.variant) };
        let ty = element.types.iter().find(|ty| wanted.is_none_or(|wanted| ty.name.eq_ignore_ascii_case(wanted)));
        ty.map_or_else(|| element.name.to_owned(), |ty| element.json_name(ty))
    }
}

/// How the values of one field are written, whatever their type.
struct Values<'a> {
    count: usize,
    /// The value at an index, in place of the item that it was read from if that is given.
    write: &'a dyn Fn(usize, Option<Item<'_>>) -> Piece,
    /// What `write` would give for the value that this item has.
    rewrite: &'a dyn Fn(Item<'_>) -> Option<Piece>,
}

impl Writer {
    fn new(definition: &'static Definition, earlier: Option<Node<'_>>) -> Self {
        let mut writer = Self { definition, rest: None, originals: None, fields: Vec::new() };
        writer.fields.resize(definition.fields.len(), VecDeque::new());
        if let Some(earlier) = earlier.filter(|_| !definition.has_rest) {
            let items = Items::sorted(definition, earlier, &|_| true, &mut Violations::default());
            writer.rest = parsed(items.leftover(definition, earlier));
            writer.originals = parsed(items.originals(definition, earlier));
        }
        writer
    }

    /// Takes the `rest` field.
    pub fn rest<T: Value>(&mut self, rest: &Rest<T>) {
        (self.rest, self.originals) = (parsed(to_json(&rest.value)), parsed(rest.originals.clone()));
    }

    /// Takes a field's values.
    pub fn values<T: Value>(&mut self, field: usize, values: &[T]) {
        let pieces: Vec<Piece> = values.iter().map(|value| Piece::of(value, T::variants())).collect();
        self.pieces(field, &pieces, |node, type_name| {
            Some(Piece::of(&T::from_node(node, type_name).ok()?, T::variants()))
        });
    }

    /// Takes a field of an extension's structs.
    pub fn records<T: Record>(&mut self, field: usize, records: &[T]) {
        let write =
            |at: usize, earlier: Option<Item<'_>>| Piece::plain(encode(&records[at], earlier.and_then(|it| it.value)));
        let rewrite = |item: Item<'_>| Some(Piece::plain(encode(&from_node::<T>(item.value?).ok()?, None)));
        self.put(field, &Values { count: records.len(), write: &write, rewrite: &rewrite });
    }

    fn pieces(&mut self, at: usize, pieces: &[Piece], reread: fn(Node<'_>, &str) -> Option<Piece>) {
        let (definition, field) = (self.definition, &self.definition.fields[at]);
        let finished = |piece: Piece, earlier: Option<Item<'_>>| match &field.source {
            FieldSource::ExtensionValue(url) => Piece::plain(extension(definition, field, url, &piece, earlier)),
            FieldSource::Slice(pattern) => {
                Piece::plain(pattern.added_to(piece.value.and_then(parsed).as_ref().map(Document::root)))
            }
            _ => Piece { extension: earlier.and_then(|item| Piece::as_it_came(item).extension), ..piece },
        };
        let write = |at: usize, earlier: Option<Item<'_>>| finished(pieces[at].clone(), earlier);
        let rewrite = |item: Item<'_>| {
            let item = value_of(definition, field, item)?;
            Some(finished(reread(item.value?, item.ty.name)?, None))
        };
        self.put(at, &Values { count: pieces.len(), write: &write, rewrite: &rewrite });
    }

    /// A value that has not changed is written as it came. A field's only value is still the same item after a change.
    /// In a list there is no telling a changed item from a new one, so it gets nothing of any other.
    fn put(&mut self, at: usize, values: &Values<'_>) {
        let (definition, field) = (self.definition, &self.definition.fields[at]);
        let items = self.original_items(field.element);
        let originals: Vec<Item<'_>> = items.owned_by(at).collect();
        let mut unchanged: HashMap<Piece, VecDeque<Item<'_>>> = HashMap::new();
        for item in &originals {
            if let Some(piece) = (values.rewrite)(*item) {
                unchanged.entry(piece).or_default().push_back(*item);
            }
        }
        let only = originals.first().copied().filter(|_| field.max == 1);
        let mut written = (0..values.count).map(|index| {
            let fresh = (values.write)(index, None);
            match unchanged.get_mut(&fresh).and_then(VecDeque::pop_front) {
                Some(item) => Piece::as_it_came(item),
                None if only.is_some() => (values.write)(index, only),
                None => fresh,
            }
        });
        let mut pieces = VecDeque::new();
        for item in &originals {
            // An item that has only extensions never reached the field, so it keeps its place.
            let is_unread = value_of(definition, field, *item).is_some_and(|item| item.value.is_none());
            let is_replaced = only.is_some() && values.count > 0;
            pieces.extend(if is_unread && !is_replaced { Some(Piece::as_it_came(*item)) } else { written.next() });
        }
        pieces.extend(written);
        self.fields[at] = pieces;
    }

    /// A value that has left its slice would read back as some other item, and the resource would show no fault.
    fn check_slices(&self, out: &mut Violations) {
        for (field, pieces) in self.definition.fields.iter().zip(&self.fields) {
            let FieldSource::Slice(pattern) = &field.source else { continue };
            let mut values = pieces.iter().filter_map(|piece| parsed(piece.value.clone()?));
            if values.any(|value| !pattern.is_match(value.root())) {
                let problem = match pattern {
                    Pattern::All(_) => "it does not have what the profile asks of this slice".to_owned(),
                    _ => format!("the profile requires it to match {}", pattern.to_json()),
                };
                out.add(ProblemKind::Profile, &field.label(), problem);
            }
        }
    }

    fn original_items(&self, element: &str) -> Items<'_> {
        let Some(originals) = &self.originals else { return Items::default() };
        Items::sorted(self.definition, originals.root(), &|name| name == element, &mut Violations::default())
    }

    fn finish(mut self) -> String {
        let definition = self.definition;
        let Some(def) = definition.type_def() else { return object([]) };
        let (tag, text) =
            if definition.is_extension() { ("url", definition.url) } else { ("resourceType", definition.base) };
        let mut out = vec![member(tag, &quoted(text))];
        let mut fields = std::mem::take(&mut self.fields);
        // The elements that the fields give, each with the one `_name` of `rest` that still belongs to it.
        let mut given: Vec<(&str, String)> = Vec::new();
        for element in &def.elements {
            let Some((at, field)) = definition.fields_of(element.name).next() else { continue };
            if element.repeats {
                out.extend(list_members(element.name, &self.list(element, &mut fields)));
                given.push((element.name, String::new()));
            } else if let Some(piece) = fields[at].pop_front() {
                let name = piece.name(field, element);
                out.extend(piece.value.map(|json| member(&name, &json)));
                given.push((element.name, primitive_extension::key(&name)));
            }
        }
        let is_given = |name: &str| {
            let element = element_of(def, name).map(|found| found.0.name);
            name == tag || given.iter().any(|(own, extension)| Some(*own) == element && extension != name)
        };
        out.extend(members_but(self.rest.as_ref().map(Document::root), &is_given));
        object(out)
    }

    /// The items of a list, from its fields and from `rest`: in the order that they were read, and new ones last.
    fn list(&self, element: &Element, fields: &mut [VecDeque<Piece>]) -> Vec<Piece> {
        let kept = self.rest.as_ref().zip(self.definition.type_def()).map(|(rest, def)| {
            Items::of(def, rest.root(), &|name| name == element.name, &mut Violations::default()).all
        });
        let mut kept = kept.into_iter().flatten().map(Piece::as_it_came);
        let mut pieces = Vec::new();
        for item in self.original_items(element.name).all {
            pieces.extend(item.owner.map_or_else(|| kept.next(), |owner| fields[owner].pop_front()));
        }
        for (at, _) in self.definition.fields_of(element.name) {
            pieces.extend(fields[at].drain(..));
        }
        pieces.extend(kept);
        pieces
    }
}

/// The item that has the field's value: for an extension, its `value[x]`.
fn value_of<'a>(definition: &Definition, field: &FieldDefinition, item: Item<'a>) -> Option<Item<'a>> {
    match field.source {
        FieldSource::ExtensionValue(_) => extension_value(definition, item.value?, &mut Violations::default()),
        _ => Some(item),
    }
}

/// An extension with this value, and with all else that the earlier one had.
fn extension(
    definition: &Definition,
    field: &FieldDefinition,
    url: &str,
    piece: &Piece,
    earlier: Option<Item<'_>>,
) -> String {
    let def = (definition.schema)().type_def("Extension");
    let name = def.and_then(|def| def.element("value")).map(|value| piece.name(field, value)).unwrap_or_default();
    let is_replaced = |other: &str| {
        let is_value = def.and_then(|def| element_of(def, other)).is_some_and(|found| found.0.name == "value");
        other == "url" || is_value && primitive_extension::owner(other) != Some(&name)
    };
    let own = [member("url", &quoted(url)), member(&name, piece.value.as_deref().unwrap_or("null"))];
    object(own.into_iter().chain(members_but(earlier.and_then(|item| item.value), &is_replaced)))
}

/// `name` and `_name`, lined up.
fn list_members(name: &str, pieces: &[Piece]) -> impl Iterator<Item = String> + use<> {
    let column = |name: &str, cell: fn(&Piece) -> &Option<String>| {
        let cells = pieces.iter().map(|piece| cell(piece).clone().unwrap_or_else(|| "null".to_owned()));
        pieces.iter().any(|piece| cell(piece).is_some()).then(|| member(name, &list(cells)))
    };
    column(name, |piece| &piece.value)
        .into_iter()
        .chain(column(&primitive_extension::key(name), |piece| &piece.extension))
}
