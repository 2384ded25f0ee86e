//! The vector pass: where each token starts, where each string ends, and which brackets pair up.

use archmage::SimdToken;

use super::JsonError;
use super::vector::Vector;

const BLOCK: usize = 64;
/// A whole number of blocks that fits the first-level cache twice.
const PIECE: usize = 16 << 10;

/// An array or object. They are numbered in the order in which they open.
#[derive(Clone, Copy, Default)]
pub(super) struct Container {
    /// The offset just past its closing bracket.
    pub end: u32,
    /// The number of the first container that opens after that.
    pub next: u32,
}

#[derive(Clone, Default)]
pub(super) struct Index {
    /// One bit for each byte of text. Outside strings it is set at all but white space, and inside them at each
    /// backslash and control character. Both quotes have it.
    stops: Vec<u8>,
    containers: Vec<Container>,
}

/// The bits of [`Index::stops`].
#[derive(Clone, Copy)]
pub(super) struct Stops<'a>(&'a [u8]);

/// What the pass carries from one block to the next.
#[derive(Clone, Copy, Default)]
struct Scan {
    offset: usize,
    /// All ones inside a string.
    in_string: u64,
    /// 1 when the block before ended with a backslash that escapes this one's first byte.
    escape_pending: u64,
    depth: usize,
    max_depth: usize,
    /// The innermost open container. Until it closes, its `end` holds its closing bracket and its `next` its parent.
    open: u32,
}

/// Why a text has no index.
pub(super) enum Flaw {
    TooLong,
    TooDeep,
    StrayBracket(usize),
    EndsInContainer,
    EndsInString,
}

impl Flaw {
    #[cold]
    pub fn explain(self, text: &str, max_depth: usize) -> JsonError {
        match self {
            Self::TooLong => JsonError::past_limit("one JSON document can be at most 4 GiB".into()),
            Self::TooDeep => JsonError::past_limit(format!("the JSON is nested more than {max_depth} levels deep")),
            Self::StrayBracket(offset) => JsonError::syntax(text, offset, "this bracket closes nothing of its kind"),
            Self::EndsInContainer => JsonError::new("the JSON is cut short: it ends inside an array or object"),
            Self::EndsInString => JsonError::new("the JSON is cut short: it ends inside a string"),
        }
    }
}

impl Index {
    /// Indexes `text`, reusing this index's memory. After each piece, while that is still in the core's cache, `passed`
    /// is told how many bytes are done.
    #[inline]
    pub fn build(&mut self, text: &[u8], max_depth: usize, mut passed: impl FnMut(usize)) -> Result<(), Flaw> {
        if text.len() >= u32::MAX as usize {
            return Err(Flaw::TooLong);
        }
        self.containers.clear();
        self.containers.reserve(text.len() / 32);
        self.stops.clear();
        self.stops.reserve(text.len() / 8 + 16);
        let mut scan = Scan { max_depth, ..Scan::default() };
        for piece in text.chunks(PIECE) {
            self.add(piece, &mut scan)?;
            passed(scan.offset.min(text.len()));
        }
        // This lets `Stops::next` read eight bytes from anywhere.
        self.stops.extend([0; 8]);
        match (scan.in_string, scan.depth) {
            (0, 0) => Ok(()),
            (0, _) => Err(Flaw::EndsInContainer),
            _ => Err(Flaw::EndsInString),
        }
    }

    fn add(&mut self, piece: &[u8], scan: &mut Scan) -> Result<(), Flaw> {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = archmage::X64V3Token::summon() {
            return scan_with_avx2(avx2, self, piece, scan);
        } else if let Some(sse2) = archmage::X64V1Token::summon() {
            return self.scan(sse2, piece, scan);
        }
        #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
        if let Some(neon) = archmage::NeonToken::summon() {
            return self.scan(neon, piece, scan);
        }
        self.scan(archmage::ScalarToken, piece, scan)
    }

    #[inline(always)]
    fn scan<V: Vector>(&mut self, v: V, piece: &[u8], carried: &mut Scan) -> Result<(), Flaw> {
        let (blocks, rest) = piece.as_chunks::<BLOCK>();
        let mut last = [b' '; BLOCK];
        last[..rest.len()].copy_from_slice(rest);
        // As locals, these stay in registers.
        let (mut scan, mut containers) = (*carried, std::mem::take(&mut self.containers));
        let start = self.stops.len();
        self.stops.resize(start + blocks.len() * 8, 0);
        for (block, stops) in blocks.iter().zip(self.stops[start..].as_chunks_mut().0) {
            *stops = scan.block(v, block, &mut containers)?.to_le_bytes();
        }
        if !rest.is_empty() {
            self.stops.extend(scan.block(v, &last, &mut containers)?.to_le_bytes());
        }
        (*carried, self.containers) = (scan, containers);
        Ok(())
    }

    #[inline(always)]
    pub fn stops(&self) -> Stops<'_> {
        Stops(&self.stops)
    }

    #[inline(always)]
    pub fn container(&self, number: u32) -> Option<Container> {
        self.containers.get(number as usize).copied()
    }
}

/// The whole loop is compiled for AVX2, which not every x86-64 processor has.
#[cfg(target_arch = "x86_64")]
#[archmage::arcane]
fn scan_with_avx2(avx2: archmage::X64V3Token, index: &mut Index, piece: &[u8], scan: &mut Scan) -> Result<(), Flaw> {
    index.scan(avx2, piece, scan)
}

impl Stops<'_> {
    /// The bits of at least 57 bytes from `offset` on, and zeros after them.
    #[inline(always)]
    pub fn from(self, offset: usize) -> Option<u64> {
        Some(u64::from_le_bytes(*self.0.get(offset / 8..offset / 8 + 8)?.first_chunk()?) >> (offset % 8))
    }

    /// The offset of the first stop at or after `offset`.
    #[inline(always)]
    pub fn next(self, mut offset: usize) -> Option<usize> {
        loop {
            let bits = self.from(offset)?;
            if bits != 0 {
                return Some(offset + bits.trailing_zeros() as usize);
            }
            offset = (offset / 8 + 8) * 8;
        }
    }
}

impl Scan {
    /// Pairs the block's brackets, and gives its stops.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector>(&mut self, v: V, block: &[u8; BLOCK], containers: &mut Vec<Container>) -> Result<u64, Flaw> {
        let bytes = v.load(block);
        let (backslashes, spaces) = (v.is(bytes, b'\\'), v.is(bytes, b' '));
        let specials = v.bits(v.or(backslashes, v.is_at_most(bytes, 0x1F)));
        let mut quotes = v.bits(v.is(bytes, b'"'));
        // Compact JSON seldom has a backslash or a control character.
        let blanks = if specials | self.escape_pending == 0 {
            v.bits(spaces)
        } else {
            quotes &= !self.escaped(v.bits(backslashes));
            v.bits(v.or(v.or(spaces, v.is(bytes, b'\t')), v.or(v.is(bytes, b'\n'), v.is(bytes, b'\r'))))
        };
        let inside = running_parity(quotes) ^ self.in_string;
        self.in_string = (inside.cast_signed() >> 63).cast_unsigned();
        // A square bracket differs from a brace by one bit.
        let as_braces = v.or(bytes, v.splat(0x20));
        let mut brackets = v.bits(v.or(v.is(as_braces, b'{'), v.is(as_braces, b'}'))) & !inside;
        while brackets != 0 {
            let bit = brackets.trailing_zeros() as usize;
            self.bracket(block[bit % BLOCK], self.offset + bit, containers)?;
            brackets &= brackets - 1;
        }
        self.offset += BLOCK;
        Ok(quotes | specials & inside | !(blanks | inside))
    }

    /// The bytes that a backslash escapes. In a run of backslashes, every second one is itself escaped.
    #[inline(always)]
    fn escaped(&mut self, backslashes: u64) -> u64 {
        let mut escaped = std::mem::take(&mut self.escape_pending);
        let mut escaping = backslashes & !escaped;
        while escaping != 0 {
            let first = escaping & escaping.wrapping_neg();
            escaped |= first << 1;
            self.escape_pending = first >> 63;
            escaping &= !(first | first << 1);
        }
        escaped
    }

    #[inline(always)]
    fn bracket(&mut self, byte: u8, offset: usize, containers: &mut Vec<Container>) -> Result<(), Flaw> {
        let count = containers.len() as u32;
        // In ASCII an opening bracket has this bit, and its partner comes two places later.
        if byte & 2 != 0 {
            self.depth += 1;
            if self.depth > self.max_depth {
                return Err(Flaw::TooDeep);
            }
            containers.push(Container { end: u32::from(byte + 2), next: self.open });
            self.open = count;
            return Ok(());
        }
        match containers.get_mut(self.open as usize) {
            Some(container) if self.depth > 0 && container.end == u32::from(byte) => {
                self.depth -= 1;
                self.open = container.next;
                *container = Container { end: offset as u32 + 1, next: count };
                Ok(())
            }
            _ => Err(Flaw::StrayBracket(offset)),
        }
    }
}

/// Each bit says whether an odd number of bits is set at or below it: with quotes, whether that byte is in a string.
#[inline(always)]
fn running_parity(mut bits: u64) -> u64 {
    bits ^= bits << 1;
    bits ^= bits << 2;
    bits ^= bits << 4;
    bits ^= bits << 8;
    bits ^= bits << 16;
    bits ^ bits << 32
}
