//! One pass over the files for the resources of one type, on any number of threads.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

use super::super::meter::lock;
use super::super::source::NextBlock;
use super::folder::Folder;
use super::needles::Needles;
use super::trim::Trim;
use super::visit::{Piece, Place, Visited, Visitor};
use crate::bundle::OwnedResource;
use crate::bundle::age::Age;
use crate::bundle::entry::Entry;
use crate::error::{Error, ErrorKind, Result};
use crate::files::disk::at_line;
use crate::json::{self, Block, Document};
use crate::matching::{MatchError, Record};
use crate::warning::WarningKind;

/// What a pass looks for.
pub(super) struct Pass<'a> {
    pub kind: &'static str,
    pub needles: &'a [Needles],
    /// Says whether the resource with an id is worth parsing.
    pub wants_id: Option<&'a (dyn Fn(&str) -> bool + Sync)>,
    /// Whether only the latest copy of each resource counts.
    pub is_latest_only: bool,
    /// Whether conditional references are left as they are written.
    pub is_raw: bool,
    /// What to keep of each resource that passes. Without this, none is kept.
    pub trim: Option<&'a Trim>,
    /// It may stop once this many have passed.
    pub enough: Option<usize>,
}

impl Pass<'_> {
    pub fn of_latest(kind: &'static str) -> Self {
        Self { kind, needles: &[], wants_id: None, is_latest_only: true, is_raw: false, trim: None, enough: None }
    }
}

/// A resource that passed, with what the test made of it.
pub(super) struct Kept<T> {
    pub place: Place,
    pub resource: Option<OwnedResource>,
    pub value: T,
}

/// Gives something for each resource that passes.
pub(super) type Test<'a, T> = &'a (dyn Fn(Record<'_>) -> Result<Option<T>, MatchError> + Sync);

fn hash(id: &str) -> u64 {
    FixedState::default().hash_one(id)
}

impl Folder {
    /// The resources that pass `test`, in the files' order.
    pub fn collect<T: Send>(&self, pass: &Pass<'_>, test: Test<'_, T>) -> Result<Vec<Kept<T>>> {
        let superseded = &self.of_type(pass.kind)?.superseded;
        // Eight bytes for each line show whether any id comes twice, which spares most files a second pass.
        let hashes = (pass.is_latest_only && superseded.get().is_none()).then(Mutex::<Vec<u64>>::default);
        let enough = pass.enough.filter(|_| !pass.is_latest_only);
        let mut found =
            self.each_piece(Some(pass.kind), enough, &|piece| self.collect_piece(pass, piece, hashes.as_ref(), test))?;
        if let Some(hashes) = hashes {
            let places = self.find_superseded(pass.kind, std::mem::take(&mut lock(&hashes)))?;
            _ = superseded.set(places);
        }
        if let Some(superseded) = superseded.get().filter(|places| pass.is_latest_only && !places.is_empty()) {
            found.retain(|kept| !superseded.contains(&kept.place));
        }
        Ok(found)
    }

    /// Reads through the files whose types are not all known.
    pub fn survey(&self) -> Result<()> {
        let visit = |piece: Piece<'_>| {
            // What is left unread there may be of any type that the search needs.
            let take = &mut |line: Visited<'_>| line.map(drop).or_else(|error| self.bad_line(error));
            Visitor { folder: self, kind: "", needles: &[], is_raw: true, wants_id: None, take }
                .visit(piece)
                .map(|()| Vec::<()>::new())
        };
        self.each_piece(None, None, &visit).map(drop)
    }

    fn collect_piece<T>(
        &self,
        pass: &Pass<'_>,
        piece: Piece<'_>,
        all_hashes: Option<&Mutex<Vec<u64>>>,
        test: Test<'_, T>,
    ) -> Result<Vec<Kept<T>>> {
        let (mut found, mut json, mut hashes) = (Vec::new(), String::new(), Vec::new());
        let mut hear = |id: &str| {
            hashes.extend(all_hashes.map(|_| hash(id)));
            pass.wants_id.is_none_or(|wants_id| wants_id(id))
        };
        let take = &mut |line: Visited<'_>| {
            let kept = line.and_then(|(place, node)| {
                let value = match test(Record::new(pass.kind, node, 0)) {
                    Err(MatchError { source: Some(error), .. }) => return Ok(Err(error)),
                    tested => tested.map_err(|error| at_line(error.into(), &piece.0.path, place.line))?,
                };
                if let Some(trim) = pass.trim.filter(|_| value.is_some()) {
                    let before = json.len();
                    json.push(if before == 0 { '[' } else { ',' });
                    trim.write(node, &mut json).map_err(|error| {
                        json.truncate(before);
                        at_line(error.into(), &piece.0.path, place.line)
                    })?;
                }
                found.extend(value.map(|value| Kept { place, resource: None, value }));
                Ok(Ok(()))
            });
            kept.unwrap_or_else(|error| self.bad_line(error))
        };
        let wants_id = (all_hashes.is_some() || pass.wants_id.is_some()).then_some(&mut hear as _);
        Visitor { folder: self, kind: pass.kind, needles: pass.needles, is_raw: pass.is_raw, wants_id, take }
            .visit(piece)?;
        // A list may have twice the room that it needs, and JSON's index is up to half its size.
        self.charge(hashes.len() * 16 + found.len() * 2 * size_of::<Kept<T>>() + json.len() * 3 / 2)?;
        all_hashes.into_iter().for_each(|all| lock(all).append(&mut hashes));
        if !json.is_empty() {
            json.push(']');
            json.shrink_to_fit();
            let document = Arc::new(Document::parse(json, json::MAX_DEPTH + 1)?);
            for (kept, item) in found.iter_mut().zip(document.root().items()?) {
                kept.resource = Some(OwnedResource::new(&document, item?.mark()));
            }
        }
        Ok(found)
    }

    /// The places of the copies that a later one replaces, from the hashes of all the ids.
    fn find_superseded(&self, kind: &'static str, mut hashes: Vec<u64>) -> Result<HashSet<Place>> {
        hashes.sort_unstable();
        let repeated: HashSet<u64> = hashes.array_windows().filter(|[a, b]| a == b).map(|[a, _]| *a).collect();
        self.release(std::mem::take(&mut hashes).len() * 16);
        let (mut latest, mut superseded) = (HashMap::<String, (Age, Place)>::new(), HashSet::new());
        if repeated.is_empty() {
            return Ok(superseded);
        }
        let wants_id = |id: &str| repeated.contains(&hash(id));
        let pass = Pass { wants_id: Some(&wants_id), is_latest_only: false, is_raw: true, ..Pass::of_latest(kind) };
        let copies = self.collect(&pass, &|record| {
            let entry = Entry { mode: crate::bundle::entry::Mode::Include, ..Entry::of(record.node)? };
            self.charge(256)?;
            Ok(entry.id.as_ref().map(|id| (id.to_string(), Age::of(&entry))))
        })?;
        for Kept { place, value: (id, age), .. } in copies {
            match latest.get(&id) {
                Some((known, _)) if age.compare(known).is_some_and(|order| order.is_lt()) => {
                    _ = superseded.insert(place)
                }
                _ => superseded.extend(latest.insert(id, (age, place)).map(|(_, earlier)| earlier)),
            }
        }
        Ok(superseded)
    }

    /// A line that is lost would make a join, a chain or an order wrong, unless the user has said to skip such lines.
    fn bad_line(&self, error: Error) -> Result<()> {
        if !self.settings.skips_bad_lines || error.kind() == ErrorKind::InvalidQuery {
            return Err(error);
        }
        self.catalog.note(WarningKind::SkippedRow, format!("skipped a line: {error}"));
        Ok(())
    }

    /// All that `work` gives for the pieces of the files that may hold `kind`, in their order.
    fn each_piece<T: Send>(
        &self,
        kind: Option<&'static str>,
        enough: Option<usize>,
        work: &(dyn Fn(Piece<'_>) -> Result<Vec<T>> + Sync),
    ) -> Result<Vec<T>> {
        let files = self.catalog.files_for(kind)?;
        let source = Mutex::new((self.catalog.source(kind.unwrap_or_default(), files.clone()), 0_u64));
        let (results, count, is_stopped) = (Mutex::new(Vec::new()), AtomicUsize::new(0), AtomicBool::new(false));
        let worker = || {
            let mut block = Block::default();
            while !is_stopped.load(Relaxed) {
                let (piece, number) = {
                    let (source, given) = &mut *lock(&source);
                    *given += 1;
                    (source.next(&mut block), *given)
                };
                let result = match piece {
                    None => return,
                    Some(NextBlock::Lines(file)) => work((&file, &block, None)),
                    Some(NextBlock::Document(file, text)) => work((&file, &block, Some(&text))),
                    Some(NextBlock::BadLine(error)) => self.bad_line(error).map(|()| Vec::new()),
                    Some(NextBlock::BadFile(error)) => Err(error),
                };
                let total = result.as_ref().map(|found| count.fetch_add(found.len(), Relaxed) + found.len());
                is_stopped.fetch_or(total.map_or(true, |total| enough.is_some_and(|enough| total >= enough)), Relaxed);
                if !result.as_ref().is_ok_and(Vec::is_empty) {
                    lock(&results).push((number, result));
                }
            }
        };
        // Threads of its own, since a pass may start inside another, or inside rayon's pool.
        std::thread::scope(|scope| {
            (1..self.settings.threads).for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, worker));
            worker();
        });
        let mut results = std::mem::take(&mut *lock(&results));
        results.sort_unstable_by_key(|(number, _)| *number);
        let mut all = Vec::with_capacity(count.into_inner());
        for (_, result) in results {
            // Another thread may have read on to a bad line that one thread alone would never have met.
            if enough.is_none_or(|enough| all.len() < enough) {
                all.extend(result?);
            }
        }
        if !is_stopped.into_inner() {
            self.catalog.note_read_through(&files);
        }
        Ok(all)
    }
}
