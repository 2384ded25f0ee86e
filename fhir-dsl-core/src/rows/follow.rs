//! Following a path stage by stage. After a join it goes on from each target by itself, so that the work in a shared
//! target is done once, and values that are only counted are never listed.

use std::ops::Range;

use fhir_dsl_schema::path::{Path, Stage};

use super::reader::{Item, Reader, text_of};
use super::shared::{Reached, too_many};

/// What is wanted of a path's values.
#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    /// Only this many, from the start.
    First(usize),
    /// Only their number.
    Count,
    /// The number of those that equal this text.
    Equal(&'a str),
}

impl Wanted<'_> {
    pub const ALL: Self = Self::First(usize::MAX);

    fn most(self) -> usize {
        if let Self::First(most) = self { most } else { 0 }
    }
}

/// Stages of a path with no `Pick` among them, so that each value leads to its own results.
#[derive(Clone, Copy)]
struct Run<'a> {
    path: &'a Path,
    start: usize,
    end: usize,
    variables: &'a [String],
    wanted: Wanted<'a>,
}

impl<'p> Reader<'p> {
    /// Follows `path`, and gives the place of the wanted values in `items`, and how many values there are. The caller
    /// truncates `items` when it is done.
    pub fn follow(&mut self, path: &Path, mut from: Item<'p>, variables: &[String], wanted: Wanted<'_>) -> Reached<'p> {
        let mut run = Run { path, start: 0, end: 0, variables, wanted };
        for (end, stage) in path.stages.iter().enumerate() {
            let Stage::Pick(index) = *stage else { continue };
            let (mut list, _) = self.run(Run { end, wanted: Wanted::First(index.saturating_add(1)), ..run }, from)?;
            let Some(picked) = list.nth(index) else { return Ok((0..0, 0)) };
            if !self.modifiers.is_empty() {
                self.note_shown(path.stages.split_at(end + 1), picked..picked + 1);
            }
            (from, run.start) = (self.items[picked], end + 1);
        }
        self.run(Run { end: path.stages.len(), ..run }, from)
    }

    #[inline]
    fn run(&mut self, run: Run<'_>, from: Item<'p>) -> Reached<'p> {
        if self.shared.holds(from) { self.run_once(run, from) } else { self.run_afresh(run, from) }
    }

    #[inline(never)]
    fn run_once(&mut self, run: Run<'_>, from: Item<'p>) -> Reached<'p> {
        let (start, base) =
            ((run.path.id, run.start as u32, from.entry, from.node.mark(), from.state), self.items.len());
        let (kept, count) = self.shared.get(&start).unwrap_or_else(|| {
            let reached = self.run_afresh(run, from).map(|(list, count)| {
                let first = self.shared.values.len();
                self.shared.values.extend_from_slice(&self.items[list]);
                (first..self.shared.values.len(), count)
            });
            self.items.truncate(base);
            self.shared.insert(start, reached.clone());
            reached
        })?;
        self.shared.charge_values(kept.len()).map_err(|error| from.fault(error))?;
        self.items.extend_from_slice(&self.shared.values[kept]);
        Ok((base..self.items.len(), count))
    }

    fn run_afresh(&mut self, run: Run<'_>, from: Item<'p>) -> Reached<'p> {
        let Run { path, variables, .. } = run;
        let mut list = self.items.len()..self.items.len() + 1;
        self.items.push(from);
        for done in run.start..run.end {
            let (stage, next) = (&path.stages[done], self.items.len());
            for at in list {
                let item = self.items[at];
                match stage {
                    Stage::Each(moves) => self.step(&moves[item.state as usize], item, at as u32, next, variables)?,
                    Stage::Where(test, value) if self.passes(test, item, text_of(value, variables), variables)? => {
                        self.items.push(item);
                    }
                    _ => {}
                }
            }
            list = next..self.items.len();
            if !self.modifiers.is_empty() {
                self.note_shown(path.stages.split_at(done + 1), list.clone());
            }
            if done + 1 < run.end && stage.crosses() {
                return self.run_from_each(Run { start: done + 1, ..run }, list);
            }
        }
        let mut count = list.len();
        match run.wanted {
            Wanted::First(_) => {}
            Wanted::Count => {
                for at in list.clone() {
                    let item = self.items[at];
                    self.notice_counted(item).map_err(|error| item.fault(error))?;
                }
            }
            Wanted::Equal(text) => {
                for item in &self.items[list.clone()] {
                    let is_equal = item.value(path).and_then(|value| value.equals(text));
                    count -= usize::from(!is_equal.map_err(|error| item.fault(error))?);
                }
            }
        }
        Ok((list.start..list.start + list.len().min(run.wanted.most()), count))
    }

    fn run_from_each(&mut self, run: Run<'_>, targets: Range<usize>) -> Reached<'p> {
        if targets.len() == 1 {
            return self.run(run, self.items[targets.start]);
        }
        let (first, mut total) = (self.items.len(), 0_usize);
        for at in targets {
            let (target, end) = (self.items[at], self.items.len());
            let (list, count) = self.run(run, target)?;
            let taken = list.len().min(run.wanted.most() - (end - first));
            self.items.copy_within(list.start..list.start + taken, end);
            self.items.truncate(end + taken);
            total = total.checked_add(count).ok_or_else(|| target.fault(too_many()))?;
        }
        Ok((first..self.items.len(), total))
    }
}
