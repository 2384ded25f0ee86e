//! A place for what is made during an evaluation and borrowed until its end.

use std::cell::{Cell, OnceCell};

/// Keeps values without ever moving them, so that it can take more while earlier ones are borrowed.
pub struct Arena<T> {
    count: Cell<usize>,
    first: OnceCell<Box<Chunk<T>>>,
}

/// Each is twice as large as the one before it.
struct Chunk<T> {
    slots: Box<[OnceCell<T>]>,
    next: OnceCell<Box<Chunk<T>>>,
}

impl<T> Arena<T> {
    /// Keeps `value` for as long as the arena lives.
    pub fn keep(&self, value: T) -> &T {
        let (mut link, mut at, mut size) = (&self.first, self.count.replace(self.count.get() + 1), 4);
        loop {
            let new = || Box::new(Chunk { slots: (0..size).map(|_| OnceCell::new()).collect(), next: OnceCell::new() });
            let chunk = link.get_or_init(new);
            if let Some(slot) = chunk.slots.get(at) {
                return slot.get_or_init(|| value);
            }
            (link, at, size) = (&chunk.next, at - size, size * 2);
        }
    }
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Self { count: Cell::new(0), first: OnceCell::new() }
    }
}
