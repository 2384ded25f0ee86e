//! Decoding blocks on every core, and handing them over in order.
//!
//! Each thread reads the block that it decodes, so the bytes stay in its cache. The caller's thread is one of them,
//! and no worker ever waits for the caller: a busy pool, or a call from inside it, is slower but cannot deadlock.

use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use super::batch::{Batch, Decoder};
use super::meter::lock;
use super::source::BlockSource;
use crate::json::Block;

/// How many batches may wait for each thread. This bounds the memory when the caller is slow.
const BATCHES_PER_THREAD: usize = 8;

/// Batches in the files' order.
pub(super) struct Pool<Row> {
    shared: Arc<Shared<Row>>,
    /// Starts a worker. Only this needs `Row: Send`, which the iterator's other methods cannot ask for.
    spawn: fn(Arc<Shared<Row>>),
    most_workers: usize,
}

struct Shared<Row> {
    decoder: Decoder<Row>,
    /// The source, and how many pieces it has given.
    source: Mutex<(BlockSource, u64)>,
    queue: Mutex<Queue<Row>>,
    filled: Condvar,
}

struct Queue<Row> {
    /// A place for each piece that a thread has set out to decode.
    places: VecDeque<Place<Row>>,
    /// Batches that the caller has emptied.
    spares: Vec<Batch<Row>>,
    /// The number of the piece in the first place.
    first: u64,
    room: usize,
    workers: usize,
    has_ended: bool,
}

enum Place<Row> {
    Claimed,
    Ready(thread::Result<Batch<Row>>),
    End,
}

impl<Row: Send + 'static> Pool<Row> {
    pub fn new(decoder: Decoder<Row>, source: BlockSource) -> Self {
        let threads = rayon::current_num_threads();
        let queue = Queue {
            places: VecDeque::new(),
            spares: Vec::new(),
            first: 0,
            room: threads * BATCHES_PER_THREAD,
            workers: 0,
            has_ended: false,
        };
        let shared =
            Shared { decoder, source: Mutex::new((source, 0)), queue: Mutex::new(queue), filled: Condvar::new() };
        Self {
            shared: Arc::new(shared),
            spawn: |shared| rayon::spawn(move || shared.work()),
            most_workers: threads - 1,
        }
    }
}

impl<Row> Pool<Row> {
    pub fn next(&self, block: &mut Block, spare: Batch<Row>) -> Option<Batch<Row>> {
        let mut queue = lock(&self.shared.queue);
        if !queue.has_ended {
            queue.spares.push(spare);
        }
        loop {
            // Waking a worker for one batch would cost more than it saves.
            while queue.workers < self.most_workers && queue.places.len() <= queue.room / 2 && !queue.has_ended {
                queue.workers += 1;
                (self.spawn)(Arc::clone(&self.shared));
            }
            if let Some(Place::Ready(batch)) = queue.places.pop_front_if(|place| matches!(place, Place::Ready(_))) {
                queue.first += 1;
                drop(queue);
                return Some(batch.unwrap_or_else(|payload| panic::resume_unwind(payload)));
            }
            queue = if matches!(queue.places.front(), Some(Place::End)) {
                return None;
            } else if let Some(spare) = queue.claim() {
                drop(queue);
                self.shared.decode_one(block, spare)
            } else {
                self.shared.filled.wait(queue).unwrap_or_else(PoisonError::into_inner)
            };
        }
    }
}

impl<Row> Drop for Pool<Row> {
    fn drop(&mut self) {
        lock(&self.shared.queue).has_ended = true;
    }
}

impl<Row> Shared<Row> {
    fn work(&self) {
        let mut block = Block::default();
        let mut queue = lock(&self.queue);
        while let Some(spare) = queue.claim() {
            drop(queue);
            queue = self.decode_one(&mut block, spare);
        }
        queue.workers -= 1;
    }

    /// Fills a claimed place.
    fn decode_one(&self, block: &mut Block, spare: Batch<Row>) -> MutexGuard<'_, Queue<Row>> {
        // A panic in a user's closure belongs on the user's thread; in rayon's it would abort the process.
        let (piece, number) = {
            let (source, given) = &mut *lock(&self.source);
            *given += 1;
            (panic::catch_unwind(AssertUnwindSafe(|| source.next(block))), *given - 1)
        };
        let decode = |piece| panic::catch_unwind(AssertUnwindSafe(|| self.decoder.decode(piece, block, spare)));
        let place = piece.transpose().map_or(Place::End, |piece| Place::Ready(piece.and_then(decode)));
        let mut queue = lock(&self.queue);
        queue.has_ended |= matches!(place, Place::End);
        let at = (number - queue.first) as usize;
        queue.places[at] = place;
        if at == 0 {
            self.filled.notify_one();
        }
        queue
    }
}

impl<Row> Queue<Row> {
    /// Takes a place, if there is room, and gives a batch to fill it with.
    fn claim(&mut self) -> Option<Batch<Row>> {
        let has_room = !self.has_ended && self.places.len() < self.room;
        self.places.extend(has_room.then_some(Place::Claimed));
        has_room.then(|| self.spares.pop().unwrap_or_default())
    }
}
