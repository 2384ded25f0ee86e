//! Changing the collection at the top of the evaluator's stack, in its place.

use super::fault::Result;
use super::{Machine, Value};

impl<'a> Machine<'a, '_> {
    /// Replaces each value from `base` on by those that `push` pushes for its place.
    #[inline(always)]
    pub(super) fn flat_map(
        &mut self,
        base: usize,
        mut push: impl FnMut(&mut Self, usize) -> Result<'a, ()>,
    ) -> Result<'a, ()> {
        let end = self.stack.len();
        for at in base..end {
            push(self, at)?;
        }
        match self.stack[end..] {
            [] => self.stack.truncate(base),
            [only] if base < end => {
                self.stack[base] = only;
                self.stack.truncate(base + 1);
            }
            _ => drop(self.stack.drain(base..end)),
        }
        Ok(())
    }

    /// Keeps the values from `base` on whose place passes `test`.
    #[inline(always)]
    pub(super) fn retain(
        &mut self,
        base: usize,
        mut test: impl FnMut(&mut Self, usize) -> Result<'a, bool>,
    ) -> Result<'a, ()> {
        let mut kept = base;
        for at in base..self.stack.len() {
            if test(self, at)? {
                if kept != at {
                    self.stack[kept] = self.stack[at];
                }
                kept += 1;
            }
        }
        self.stack.truncate(kept);
        Ok(())
    }

    /// Replaces all from `base` on by one value or none.
    #[inline]
    pub(super) fn give(&mut self, base: usize, value: Option<Value<'a>>) -> Result<'a, ()> {
        self.stack.truncate(base);
        if let Some(value) = value {
            self.stack.push(value);
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn give_boolean(&mut self, base: usize, flag: Option<bool>) -> Result<'a, ()> {
        self.stack.truncate(base);
        if let Some(flag) = flag {
            self.stack.push(Value::Boolean(flag));
        }
        Ok(())
    }
}
