//! Which JSON member belongs to which field of a struct.

use std::sync::OnceLock;

use fhir_dsl_schema::{Element, Schema};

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
                let mut at = hash(name.as_bytes());
                while members[at % members.len()].is_some() {
                    at += 1;
                }
                let (repeats, choice, primitive) =
                    (element.repeats, element.choice.is_some(), ty.primitive().is_some());
                members[at % members.len()] = Some(Member { name, field, variant, repeats, choice, primitive });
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
        let mut at = hash(name);
        loop {
            let member = self.members[at & (self.members.len() - 1)].as_ref()?;
            if same(member.name.as_bytes(), name) {
                return Some(member);
            }
            at += 1;
        }
    }

    /// The primitive that `_name` holds the id and extensions of.
    pub(super) fn primitive_of(&self, name: &str) -> Option<&Member> {
        self.member(name.strip_prefix('_')?).filter(|member| member.primitive)
    }
}

/// Two words that may overlap cover nearly any name, and spare a call of `memcmp`.
#[inline(always)]
fn same(a: &[u8], b: &[u8]) -> bool {
    #[inline(always)]
    fn ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk() && a.last_chunk::<N>() == b.last_chunk()
    }
    a.len() == b.len()
        && match a.len() {
            2..4 => ends::<2>(a, b),
            4..8 => ends::<4>(a, b),
            8..=16 => ends::<8>(a, b),
            _ => a == b,
        }
}

/// Three bytes and the length tell a type's names apart well enough.
#[inline]
fn hash(bytes: &[u8]) -> usize {
    let (Some(&first), Some(&last)) = (bytes.first(), bytes.last()) else { return 0 };
    let sample = u32::from_le_bytes([first, bytes[bytes.len() / 2], last, bytes.len() as u8]);
    (u64::from(sample).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 44) as usize
}
