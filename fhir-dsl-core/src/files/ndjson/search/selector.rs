//! The conditions of a search, compiled against the files.

use std::collections::HashSet;

use self_cell::self_cell;

use super::super::FileQuery;
use super::super::batch::Parsed;
use super::super::source::BlockSource;
use super::folder::Folder;
use super::needles::Needles;
use super::pass::Pass;
use super::visit::{Piece, Visited, Visitor};
use crate::error::{Error, ErrorKind, Result};
use crate::files::disk::at_line;
use crate::matching::{Criteria, MatchError, Record};

/// What the criteria borrow.
pub(super) struct Parts {
    pub folder: Folder,
    pub kind: &'static str,
    pub query: FileQuery,
    pub needles: Vec<Needles>,
    pub is_latest_only: bool,
    /// The id of the compartment's owner.
    owner: HashSet<String>,
}

self_cell! {
    struct Compiled {
        owner: Parts,
        #[covariant]
        dependent: Criteria,
    }
}

/// Picks the matches.
pub(in crate::files::ndjson) struct Selector(Compiled);

/// Pairs of text, as matching takes them.
pub(super) fn borrowed(filters: &[(String, String)]) -> impl Iterator<Item = (&str, &str)> {
    filters.iter().map(|(name, value)| (&**name, &**value))
}

impl Selector {
    /// This makes the passes that chains, `has` and value sets need.
    pub(super) fn compile(folder: Folder, kind: &'static str, query: FileQuery, is_latest_only: bool) -> Result<Self> {
        let mut needles = Needles::of_filters(folder.catalog.schema, kind, borrowed(&query.filters));
        needles.extend(query.compartment.as_ref().and_then(|(_, id)| Needles::any_of(&[id], true)));
        let owner = query.compartment.iter().map(|(_, id)| id.clone()).collect();
        let compiled = Compiled::try_new(Parts { folder, kind, query, needles, is_latest_only, owner }, |parts| {
            let cx = parts.folder.context();
            let mut criteria = Criteria::parse(cx, kind, &Vec::from_iter(borrowed(&parts.query.filters)))?;
            if let Some((owner, _)) = parts.query.compartment {
                let outside = || Error::new(ErrorKind::InvalidQuery, format!("no {owner} compartment holds a {kind}"));
                criteria.and(Criteria::compartment(cx, owner, &parts.owner, kind)?.ok_or_else(outside)?);
            }
            Ok::<_, Error>(criteria)
        });
        compiled.map(Self)
    }

    pub(super) fn parts(&self) -> &Parts {
        self.0.borrow_owner()
    }

    pub fn query(&self) -> &FileQuery {
        &self.parts().query
    }

    pub(super) fn matches(&self, record: Record<'_>) -> Result<bool, MatchError> {
        self.0.borrow_dependent().matches(record)
    }

    /// The blocks to give to [`for_each_match`](Self::for_each_match).
    pub(super) fn stream(&self) -> Result<BlockSource> {
        let Parts { folder, kind, is_latest_only, .. } = self.parts();
        if *is_latest_only {
            // A pass that wants no line finds the copies that a later one replaces.
            folder
                .collect::<()>(&Pass { wants_id: Some(&|_| false), is_raw: true, ..Pass::of_latest(kind) }, &|_| {
                    Ok(None)
                })?;
        }
        Ok(folder.catalog.source(kind, folder.catalog.files_for(Some(kind))?))
    }

    /// Gives `take` each match in a piece, with its line's number, and each bad line.
    pub fn for_each_match(&self, piece: Piece<'_>, take: &mut dyn FnMut(Parsed<'_>)) -> Result<()> {
        let Parts { folder, kind, needles, is_latest_only, query, .. } = self.parts();
        let superseded = folder.of_type(kind)?.superseded.get().filter(|_| *is_latest_only);
        let take = &mut |line: Visited<'_>| {
            match line {
                Err(error) => take(Err(error)),
                Ok((place, _)) if superseded.is_some_and(|places| places.contains(&place)) => {}
                Ok((place, node)) => match self.matches(Record::new(kind, node, 0)) {
                    Ok(false) => {}
                    Ok(true) => take(Ok((place.line, node))),
                    Err(MatchError { source: Some(error), .. }) => return Err(error),
                    Err(error) => take(Err(at_line(error.into(), &piece.0.path, place.line))),
                },
            }
            Ok(())
        };
        Visitor { folder, kind, needles, is_raw: query.keeps_conditional_references, wants_id: None, take }.visit(piece)
    }
}
