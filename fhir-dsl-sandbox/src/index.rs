//! One index over the store. It takes in only the writes since its last use, and can undo those that are rolled back.

use std::collections::BTreeMap;
use std::sync::Arc;

use fhir_dsl_core::matching::{IndexSpec, Key, KeyRange, Result};

use super::store::StoredVersion;

#[derive(Default)]
pub struct Index {
    /// By key and row, the log's positions of the versions that have the key, oldest first.
    positions: BTreeMap<(Key, usize), Vec<usize>>,
    /// The same entries, in the order added.
    journal: Vec<(usize, (Key, usize))>,
    /// How much of the log it reflects.
    log_length: usize,
}

impl Index {
    pub fn catch_up(&mut self, spec: IndexSpec<'_>, log: &[Arc<StoredVersion>]) -> Result<()> {
        for version in &log[self.log_length..] {
            if version.kind == spec.kind && !version.is_deletion() {
                for key in (spec.keys)(version.record())? {
                    self.positions.entry((key.clone(), version.row)).or_default().push(version.position);
                    self.journal.push((version.position, (key, version.row)));
                }
            }
            self.log_length += 1;
        }
        Ok(())
    }

    /// For each key in `range` and each row, the position of the last version that had it.
    pub fn find(&self, range: KeyRange) -> impl Iterator<Item = usize> {
        let (from, to) = range.into_inner();
        self.positions.range((from, 0)..=(to, usize::MAX)).filter_map(|(_, positions)| positions.last().copied())
    }

    pub fn roll_back(&mut self, log_length: usize) {
        while let Some((_, entry)) = self.journal.pop_if(|(position, _)| *position >= log_length) {
            self.positions.get_mut(&entry).and_then(Vec::pop);
        }
        self.log_length = self.log_length.min(log_length);
    }
}
