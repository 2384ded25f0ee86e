//! The few operations on 64 bytes at once that the index needs, for each kind of processor.
//!
//! A portable SIMD crate has thousands more, and would add a tenth to a user's cold build. archmage's tokens prove that
//! the processor has an instruction set, which makes the standard library's intrinsics safe.

use archmage::ScalarToken;

/// An instruction set. A comparison gives 0xFF for each byte that passes it, and 0 for the others.
pub(super) trait Vector: Copy {
    type Bytes: Copy;

    fn load(self, block: &[u8; 64]) -> Self::Bytes;
    fn splat(self, byte: u8) -> Self::Bytes;
    fn or(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn min(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn equal(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// One bit for each byte of a comparison's result.
    fn bits(self, passed: Self::Bytes) -> u64;

    #[inline(always)]
    fn is(self, bytes: Self::Bytes, byte: u8) -> Self::Bytes {
        self.equal(bytes, self.splat(byte))
    }

    #[inline(always)]
    fn is_at_most(self, bytes: Self::Bytes, byte: u8) -> Self::Bytes {
        self.equal(bytes, self.min(bytes, self.splat(byte)))
    }
}

impl Vector for ScalarToken {
    type Bytes = [u8; 64];

    fn load(self, block: &[u8; 64]) -> [u8; 64] {
        *block
    }

    fn splat(self, byte: u8) -> [u8; 64] {
        [byte; 64]
    }

    fn or(self, a: [u8; 64], b: [u8; 64]) -> [u8; 64] {
        std::array::from_fn(|at| a[at] | b[at])
    }

    fn min(self, a: [u8; 64], b: [u8; 64]) -> [u8; 64] {
        std::array::from_fn(|at| a[at].min(b[at]))
    }

    fn equal(self, a: [u8; 64], b: [u8; 64]) -> [u8; 64] {
        std::array::from_fn(|at| if a[at] == b[at] { 0xFF } else { 0 })
    }

    fn bits(self, passed: [u8; 64]) -> u64 {
        passed.iter().rfold(0, |bits, byte| bits << 1 | u64::from(byte & 1))
    }
}

/// Implements [`Vector`] on several registers, from the intrinsics for one.
#[cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", target_endian = "little")))]
macro_rules! vector {
    (
        $token:ident, [$register:ty; $($at:literal)*], $load:ident, $or:ident, $min:ident, $equal:ident,
        |$byte:ident| $splat:expr, |$passed:ident| $bits:expr
    ) => {
        const COUNT: usize = [$($at),*].len();
        type Bytes = [$register; COUNT];

        #[archmage::arcane]
        fn load(_token: $token, block: &[u8; 64]) -> Bytes {
            let parts = block.as_chunks::<{ 64 / COUNT }>().0;
            [$($load(&parts[$at])),*]
        }

        #[archmage::arcane]
        fn splat(_token: $token, $byte: u8) -> Bytes {
            [$splat; COUNT]
        }

        #[archmage::arcane]
        fn or(_token: $token, a: Bytes, b: Bytes) -> Bytes {
            [$($or(a[$at], b[$at])),*]
        }

        #[archmage::arcane]
        fn min(_token: $token, a: Bytes, b: Bytes) -> Bytes {
            [$($min(a[$at], b[$at])),*]
        }

        #[archmage::arcane]
        fn equal(_token: $token, a: Bytes, b: Bytes) -> Bytes {
            [$($equal(a[$at], b[$at])),*]
        }

        #[archmage::arcane]
        fn bits(_token: $token, $passed: Bytes) -> u64 {
            $bits
        }

        impl super::Vector for $token {
            type Bytes = Bytes;

            vector!(@forward load(block: &[u8; 64]) -> Bytes);
            vector!(@forward splat(byte: u8) -> Bytes);
            vector!(@forward or(a: Bytes, b: Bytes) -> Bytes);
            vector!(@forward min(a: Bytes, b: Bytes) -> Bytes);
            vector!(@forward equal(a: Bytes, b: Bytes) -> Bytes);
            vector!(@forward bits(passed: Bytes) -> u64);
        }
    };
    (@forward $name:ident($($input:ident: $ty:ty),*) -> $output:ty) => {
        #[inline(always)]
        fn $name(self, $($input: $ty),*) -> $output {
            $name(self, $($input),*)
        }
    };
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use archmage::X64V3Token;
    use archmage::intrinsics::x86_64::*;

    vector! {
        X64V3Token, [__m256i; 0 1], _mm256_loadu_si256, _mm256_or_si256, _mm256_min_epu8, _mm256_cmpeq_epi8,
        |byte| _mm256_set1_epi8(byte as i8),
        |passed| {
            let part = |at: usize| u64::from(_mm256_movemask_epi8(passed[at]) as u32) << (at * 32);
            part(0) | part(1)
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod sse2 {
    use archmage::X64V1Token;
    use archmage::intrinsics::x86_64::*;

    vector! {
        X64V1Token, [__m128i; 0 1 2 3], _mm_loadu_si128, _mm_or_si128, _mm_min_epu8, _mm_cmpeq_epi8,
        |byte| _mm_set1_epi8(byte as i8),
        |passed| {
            let part = |at: usize| u64::from(_mm_movemask_epi8(passed[at]) as u16) << (at * 16);
            part(0) | part(1) | part(2) | part(3)
        }
    }
}

#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
mod neon {
    use archmage::NeonToken;
    use archmage::intrinsics::aarch64::*;

    vector! {
        NeonToken, [uint8x16_t; 0 1 2 3], vld1q_u8, vorrq_u8, vminq_u8, vceqq_u8,
        |byte| vdupq_n_u8(byte),
        |passed| {
            // Each byte keeps its own bit of eight, and three rounds of adding neighbours gather them.
            let weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201));
            let pair = |at: usize| vpaddq_u8(vandq_u8(passed[at], weights), vandq_u8(passed[at + 1], weights));
            let quads = vpaddq_u8(pair(0), pair(2));
            vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(quads, quads)))
        }
    }
}

#[cfg(test)]
mod tests {
    use archmage::SimdToken;

    use super::*;

    fn agrees_with_each_byte<V: Vector>(token: Option<V>) {
        let Some(v) = token else { return };
        for seed in 0..200 {
            let mut block = [0; 64];
            fastrand::Rng::with_seed(seed).fill(&mut block);
            let expected = |test: &dyn Fn(u8) -> bool| (0..64).map(|at| u64::from(test(block[at])) << at).sum::<u64>();
            let (bytes, some) = (v.load(&block), block[seed as usize % 64]);
            assert_eq!(v.bits(v.is_at_most(bytes, some)), expected(&|byte| byte <= some));
            assert_eq!(
                v.bits(v.is(v.or(bytes, v.splat(0x20)), some | 0x20)),
                expected(&|byte| byte | 0x20 == some | 0x20)
            );
        }
    }

    #[test]
    fn every_instruction_set_of_this_processor_compares_rightly() {
        agrees_with_each_byte(ScalarToken::summon());
        #[cfg(target_arch = "x86_64")]
        agrees_with_each_byte(archmage::X64V1Token::summon());
        #[cfg(target_arch = "x86_64")]
        agrees_with_each_byte(archmage::X64V3Token::summon());
        #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
        agrees_with_each_byte(archmage::NeonToken::summon());
    }
}
