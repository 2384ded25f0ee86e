//! How much work and memory one evaluation may take.

use super::fault::Result;
use super::{Fault, Machine};

/// How many steps one evaluation may take, unless it is given another limit. A step is about one value read or made.
pub const MAX_STEPS: usize = 20_000_000;
/// How many values one evaluation may hold at once.
pub const MAX_VALUES: usize = 1 << 20;
/// How many bytes of text one evaluation may make.
pub const MAX_TEXT: usize = 1 << 27;

/// How much one evaluation may do.
#[derive(Clone, Copy)]
pub struct Limits {
    /// How many steps it may take.
    pub steps: usize,
    values: usize,
}

impl Limits {
    /// For an expression that anyone may have written.
    pub const DEFAULT: Self = Self { steps: MAX_STEPS, values: MAX_VALUES };
    /// For a plan whose work grows no faster than its data.
    pub const NONE: Self = Self { steps: usize::MAX, values: usize::MAX };
}

impl<'a> Machine<'a, '_> {
    pub(super) fn restart_limits(&mut self) {
        (self.steps_taken, self.text_made) = (0, 0);
    }

    /// Counts work against the limits.
    #[inline(always)]
    pub(super) fn spend(&mut self, steps: usize) -> Result<'a, ()> {
        self.steps_taken += steps;
        if self.steps_taken > self.limits.steps || self.stack.len() > self.limits.values {
            Err(self.past_limit())
        } else {
            Ok(())
        }
    }

    /// Counts a pass over this much text.
    #[inline]
    pub(super) fn spend_on_text(&mut self, bytes: usize) -> Result<'a, ()> {
        self.spend(1 + bytes / 32)
    }

    #[cold]
    fn past_limit(&self) -> Fault<'a> {
        if self.steps_taken > self.limits.steps {
            Fault::past_limit(format_args!("{} steps; raise `with_max_steps`", self.limits.steps))
        } else {
            Fault::past_limit(format_args!("{MAX_VALUES} values at once"))
        }
    }

    /// Fails unless this much more text may be made.
    pub(super) fn allow_text(&self, bytes: usize) -> Result<'a, ()> {
        if self.text_made.saturating_add(bytes) > MAX_TEXT {
            return Err(Fault::too_much_text());
        }
        Ok(())
    }

    /// Keeps text that was made, for as long as values live.
    pub(super) fn keep(&mut self, text: String) -> Result<'a, &'a str> {
        let size = text.len() + size_of::<String>();
        self.allow_text(size)?;
        self.text_made += size;
        Ok(self.texts.keep(text))
    }
}
