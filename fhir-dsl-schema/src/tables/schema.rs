//! One version's tables, and the look-ups by name.

use std::fmt;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU16, Ordering};

use super::value_types::Type;
use super::{Param, ResourceDef, TypeDef, ValueSet, params};

/// A release of FHIR.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum FhirVersion {
    /// 4.0.1
    R4,
    /// 4.3.0
    R4B,
    /// 5.0.0
    R5,
}

impl FhirVersion {
    /// Every release, oldest first.
    pub const ALL: [Self; 3] = [Self::R4, Self::R4B, Self::R5];

    /// `R4`
    pub const fn name(self) -> &'static str {
        ["R4", "R4B", "R5"][self as usize]
    }

    /// `4.0.1`
    pub const fn number(self) -> &'static str {
        ["4.0.1", "4.3.0", "5.0.0"][self as usize]
    }

    /// `r4`: the name of its module and of its feature.
    pub const fn module(self) -> &'static str {
        ["r4", "r4b", "r5"][self as usize]
    }

    /// The release whose module has this name.
    pub fn from_module(module: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|version| version.module() == module)
    }

    /// Its tables, if its feature is on.
    pub fn schema(self) -> Option<&'static Schema> {
        match self {
            #[cfg(feature = "r4")]
            Self::R4 => Some(&super::R4),
            #[cfg(feature = "r4b")]
            Self::R4B => Some(&super::R4B),
            #[cfg(feature = "r5")]
            Self::R5 => Some(&super::R5),
            #[allow(unreachable_patterns)]
            _ => None,
        }
    }
}

impl fmt::Display for FhirVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The generated text of one version. Each list is sorted by its first column.
pub struct Tables {
    /// FHIR name, Rust name, and a line for each element.
    pub types: &'static [(&'static str, &'static str, &'static str)],
    /// Resource name, and a line for each search parameter, component and compartment.
    pub resources: &'static [(&'static str, &'static str)],
    /// A line for each parameter that all resources have.
    pub common_params: &'static str,
    /// Rust name, URL, and a line for each code system.
    pub value_sets: &'static [(&'static str, &'static str, &'static str)],
}

/// A cell for each row of a table, filled when the row is first asked for.
struct Parsed<T>(OnceLock<Box<[OnceLock<T>]>>);

impl<T> Parsed<T> {
    const fn new() -> Self {
        Self(OnceLock::new())
    }

    fn get(&self, row: usize, rows: usize, parse: impl FnOnce() -> T) -> &T {
        self.0.get_or_init(|| (0..rows).map(|_| OnceLock::new()).collect())[row].get_or_init(parse)
    }
}

/// Everything that is known of one FHIR version.
pub struct Schema {
    version: FhirVersion,
    tables: &'static Tables,
    types: Parsed<TypeDef>,
    resources: Parsed<ResourceDef>,
    value_sets: Parsed<ValueSet>,
    common_params: OnceLock<Vec<Param>>,
    /// The rows of the resource types last asked for, by a hash of their names.
    recent_resources: [AtomicU16; 128],
}

impl Schema {
    /// The schema that `tables` describe.
    pub const fn new(version: FhirVersion, tables: &'static Tables) -> Self {
        Self {
            version,
            tables,
            types: Parsed::new(),
            resources: Parsed::new(),
            value_sets: Parsed::new(),
            common_params: OnceLock::new(),
            recent_resources: [const { AtomicU16::new(u16::MAX) }; _],
        }
    }

    /// The release that this describes.
    pub fn version(&self) -> FhirVersion {
        self.version
    }

    /// The concrete resource types, sorted.
    pub fn resource_names(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.tables.resources.iter().map(|row| row.0)
    }

    /// The table's own copy of `name`, if that is a concrete resource type. Parses nothing.
    pub fn resource_name(&self, name: &str) -> Option<&'static str> {
        self.resource_row(name).map(|row| self.tables.resources[row].0)
    }

    /// The concrete resource type of this name. It seldom has to search, since it is asked for every resource that is read.
    #[inline]
    pub fn resource_type(&self, name: &str) -> Option<Type> {
        let hash = usize::from(name.bytes().next()?) * 31 + usize::from(name.bytes().last()?) * 7 + name.len();
        let recent = &self.recent_resources[hash % self.recent_resources.len()];
        let mut row = recent.load(Ordering::Relaxed);
        if self.tables.types.get(usize::from(row)).is_none_or(|known| known.0 != name) {
            row = self.resource_row(name).and(self.type_row(name))? as u16;
            recent.store(row, Ordering::Relaxed);
        }
        Some(Type::Complex(row))
    }

    /// The search parameters and compartments of a resource type.
    pub fn resource(&'static self, name: &str) -> Option<&'static ResourceDef> {
        let row = self.resource_row(name)?;
        let (name, text) = self.tables.resources[row];
        Some(self.resources.get(row, self.tables.resources.len(), || ResourceDef::parse(name, text)))
    }

    /// The resources, complex datatypes and nested elements (`Patient.contact`), sorted.
    pub fn type_names(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.tables.types.iter().map(|row| row.0)
    }

    /// The elements of `Patient`, `HumanName`, `Patient.contact` or `Element`. Primitives and `Resource` have none.
    pub fn type_def(&'static self, name: &str) -> Option<&'static TypeDef> {
        self.type_row(name).map(|row| self.type_at(row))
    }

    #[inline]
    pub(crate) fn type_at(&'static self, row: usize) -> &'static TypeDef {
        let (name, rust_name, text) = &self.tables.types[row];
        self.types.get(row, self.tables.types.len(), || TypeDef::parse(self, name, rust_name, text))
    }

    #[inline]
    pub(crate) fn type_name_at(&self, row: usize) -> &'static str {
        self.tables.types[row].0
    }

    /// The parameters that every resource type has, such as `_id`, sorted.
    pub fn common_params(&'static self) -> &'static [Param] {
        self.common_params.get_or_init(|| params::parse_lines("Resource", self.tables.common_params))
    }

    /// A resource type's own parameter, or a common one.
    pub fn param(&'static self, resource: &str, name: &str) -> Option<&'static Param> {
        self.resource(resource)?.param(name).or_else(|| self.common_params().iter().find(|param| param.name == name))
    }

    /// The Rust names of the value sets, sorted.
    pub fn value_set_names(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.tables.value_sets.iter().map(|row| row.0)
    }

    /// The codes of a required binding, by the name of its enum.
    pub fn value_set(&'static self, rust_name: &str) -> Option<&'static ValueSet> {
        let rows = self.tables.value_sets;
        let row = rows.binary_search_by_key(&rust_name, |row| row.0).ok()?;
        let (rust_name, url, text) = rows[row];
        Some(self.value_sets.get(row, rows.len(), || ValueSet::parse(rust_name, url, text)))
    }

    /// The codes of a required binding, by its canonical URL without a version.
    pub fn value_set_by_url(&'static self, url: &str) -> Option<&'static ValueSet> {
        self.value_set(self.tables.value_sets.iter().find(|row| row.1 == url)?.0)
    }

    pub(super) fn rust_name_at(&self, row: usize) -> &'static str {
        self.tables.types[row].1
    }

    /// The place of a type among [`type_names`](Self::type_names).
    pub fn type_row(&self, name: &str) -> Option<usize> {
        self.tables.types.binary_search_by(|row| row.0.bytes().cmp(name.bytes())).ok()
    }

    fn resource_row(&self, name: &str) -> Option<usize> {
        self.tables.resources.binary_search_by_key(&name, |row| row.0).ok()
    }
}

impl fmt::Debug for Schema {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Schema({})", self.version)
    }
}
