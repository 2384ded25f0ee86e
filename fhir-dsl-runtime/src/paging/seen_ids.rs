//! Which matches a run of pages has brought, so that each is delivered once.

use std::collections::{HashSet, VecDeque};
use std::hash::{BuildHasher, RandomState};

/// How many ids and pages a cursor remembers. Offset paging repeats the end of the page before, if anything.
const RECENT_IDS: usize = 16;
const RECENT_PAGES: usize = 4;

/// The most recent ids and pages, which a cursor keeps to detect repeats after resuming.
///
/// Their hashes are stored, so [`stable_hash`] may never change.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct RecentIds {
    pub ids: VecDeque<u64>,
    pub pages: VecDeque<u64>,
}

/// What one page brought.
#[derive(Clone, Copy, Default)]
pub(super) struct PageCounts {
    pub fresh: u64,
    pub repeated: u64,
    /// Matches with no id, of which nothing can be said.
    pub nameless: u64,
    hash: u64,
}

#[derive(Default)]
pub(super) struct SeenIds {
    /// 96 bits of each id, which keeps a million rows in 30 MB. Two of a billion collide once in 10^11 runs.
    seen: HashSet<[u32; 3], foldhash::fast::RandomState>,
    key: RandomState,
    /// What came before the cursor that this run started from.
    inherited: RecentIds,
    pub recent: RecentIds,
    counts: PageCounts,
}

impl SeenIds {
    pub fn after(recent: &RecentIds) -> Self {
        Self { inherited: recent.clone(), recent: recent.clone(), ..Self::default() }
    }

    /// Records a match, and says whether it is new.
    pub fn enter(&mut self, id: &str) -> bool {
        let stable = stable_hash(0, id);
        let is_new = self.seen.insert(self.fingerprint(id)) && !self.inherited.ids.contains(&stable);
        self.counts.hash = stable_hash(self.counts.hash, id);
        *(if is_new { &mut self.counts.fresh } else { &mut self.counts.repeated }) += 1;
        remember(&mut self.recent.ids, stable, RECENT_IDS);
        is_new
    }

    pub fn contains(&self, id: &str) -> bool {
        self.seen.contains(&self.fingerprint(id)) || self.inherited.ids.contains(&stable_hash(0, id))
    }

    fn fingerprint(&self, id: &str) -> [u32; 3] {
        let (wide, more) = (self.key.hash_one((id, 0u8)), self.key.hash_one((id, 1u8)));
        [wide as u32, (wide >> 32) as u32, more as u32]
    }

    pub fn enter_nameless(&mut self) {
        self.counts.nameless += 1;
    }

    /// Ends the page that `url` brought. `None` means that this very page came before the cursor too.
    pub fn close_page(&mut self, url: &str) -> Option<PageCounts> {
        let counts = std::mem::take(&mut self.counts);
        let hash = if counts.fresh + counts.repeated == 0 { stable_hash(0, url) } else { counts.hash };
        remember(&mut self.recent.pages, hash, RECENT_PAGES);
        (!self.inherited.pages.contains(&hash)).then_some(counts)
    }
}

fn remember(recent: &mut VecDeque<u64>, hash: u64, most: usize) {
    recent.push_back(hash);
    if recent.len() > most {
        recent.pop_front();
    }
}

/// FNV-1a, going on from `seed`.
pub(super) fn stable_hash(seed: u64, text: &str) -> u64 {
    text.bytes().fold(seed ^ 0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
