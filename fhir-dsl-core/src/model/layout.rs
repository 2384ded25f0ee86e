//! Which JSON member belongs to which field of a struct.

use std::sync::OnceLock;

use fhir_dsl_schema::{Element, Schema};

use super::primitive_extension;

/// The layouts of a version's structs, each made when it is first needed.
pub struct Layouts {
    schema: &'static Schema,
    rows: OnceLock<Box<[OnceLock<Layout>]>>,
}

impl Layouts {
    /// None of them is made yet.
    pub const fn new(schema: &'static Schema) -> Self {
        Self { schema, rows: OnceLock::new() }
    }

    /// The layout of the type in this row of the table.
    pub fn row(&'static self, row: usize) -> &'static Layout {
        match self.rows.get().and_then(|rows| rows.get(row)?.get()) {
            Some(layout) => layout,
            None => self.make(row),
        }
    }

    #[cold]
    fn make(&'static self, row: usize) -> &'static Layout {
        let rows = self.rows.get_or_init(|| self.schema.type_names().map(|_| OnceLock::new()).collect());
        rows[row].get_or_init(|| Layout::build(self.schema, self.schema.type_names().nth(row).unwrap_or_default()))
    }

    pub(super) fn named(&'static self, name: &str) -> Option<&'static Layout> {
        self.schema.type_row(name).map(|row| self.row(row))
    }
}

/// What a struct is in the tables. Its fields are the type's elements, in the same order.
pub struct Layout {
    pub(super) schema: &'static Schema,
    pub(super) name: &'static str,
    pub(super) rust_name: &'static str,
    pub(super) is_resource: bool,
    pub(super) elements: &'static [Element],
    /// An open-addressed hash table, at most a quarter full.
    members: Box<[Option<Member>]>,
}

/// A name that the JSON may have. A choice has one for each of its types.
pub(super) struct Member {
    pub name: Box<str>,
    /// The name's [`ends`], so that finding it follows no pointer.
    ends: [u64; 2],
    pub field: u8,
    pub variant: u8,
    pub repeats: bool,
    pub choice: bool,
    pub primitive: bool,
}

impl Layout {
    fn build(schema: &'static Schema, name: &'static str) -> Self {
        let def = schema.type_def(name);
        let elements = def.map_or(&[][..], |def| &def.elements);
        let count: usize = elements.iter().map(|element| element.types.len()).sum();
        let mut members: Box<[_]> = (0..(count * 4).next_power_of_two()).map(|_| None).collect();
        for (field, element) in (0..).zip(elements) {
            for (variant, ty) in (0..).zip(&element.types) {
                let name = element.json_name(ty).into_boxed_str();
                let ends = ends(name.as_bytes());
                let mut at = hash(ends);
                while members[at % members.len()].is_some() {
                    at += 1;
                }
                let (repeats, choice, primitive) =
                    (element.repeats, element.choice.is_some(), ty.primitive().is_some());
                members[at % members.len()] = Some(Member { name, ends, field, variant, repeats, choice, primitive });
            }
        }
        let (rust_name, is_resource) = def.map_or((name, false), |def| (def.rust_name, def.is_resource));
        Self { schema, name, rust_name, is_resource, elements, members }
    }

    #[inline]
    pub(super) fn member(&self, name: &str) -> Option<&Member> {
        self.member_named(name.as_bytes())
    }

    #[inline(always)]
    pub(super) fn member_named(&self, name: &[u8]) -> Option<&Member> {
        let ends = ends(name);
        let mut at = hash(ends);
        loop {
            let member = self.members[at & (self.members.len() - 1)].as_ref()?;
            let (own, length) = (member.name.as_bytes(), name.len());
            if member.ends[0] == ends[0]
                && member.ends[1] == ends[1]
                && own.len() == length
                && (length <= 16 || own == name)
            {
                return Some(member);
            }
            at += 1;
        }
    }

    /// The primitive that `_name` holds the id and extensions of.
    pub(super) fn primitive_of(&self, name: &str) -> Option<&Member> {
        self.member(primitive_extension::owner(name)?).filter(|member| member.primitive)
    }
}

/// The start and the end of a name, which between them hold all of one that has up to 16 bytes.
#[inline(always)]
fn ends(name: &[u8]) -> [u64; 2] {
    if let (Some(start), Some(end)) = (name.first_chunk(), name.last_chunk()) {
        [u64::from_le_bytes(*start), u64::from_le_bytes(*end)]
    } else if let (Some(start), Some(end)) = (name.first_chunk(), name.last_chunk()) {
        [u32::from_le_bytes(*start).into(), u32::from_le_bytes(*end).into()]
    } else {
        [name.iter().fold(0, |word, byte| word << 8 | u64::from(*byte)), 0]
    }
}

#[inline(always)]
fn hash([start, end]: [u64; 2]) -> usize {
    (start.wrapping_add(end.rotate_left(5)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 44) as usize
}
