//! The history of a resource, a type or the whole sandbox, newest first.

use super::database::Database;
use super::error::{HttpError, Result};
use super::message::{Params, Response};
use super::search::{Match, ResultSet};
use super::time::parse_instant;

/// `scope` is the path before `_history`.
pub fn run(db: &Database, scope: &[&str], params: &Params) -> Result<Response> {
    let kind = scope.first().map(|name| db.path_type(name)).transpose()?;
    let versions = match (kind, scope.get(1)) {
        (Some(kind), Some(id)) => match db.store.versions(kind, id) {
            [] => return Err(HttpError::not_found(format!("there is no {kind}/{id}"))),
            versions => versions,
        },
        _ => db.store.log(),
    };
    let mut versions: Vec<_> =
        versions.iter().rev().filter(|version| kind.is_none_or(|kind| kind == version.kind)).collect();
    for (name, value) in params {
        match name.as_str() {
            "_since" => {
                let since = parse_instant(name, value)?;
                versions.retain(|version| version.updated.as_nanosecond() >= since.start);
            }
            "_at" => {
                let at = parse_instant(name, value)?;
                versions.retain(|version| {
                    let all = db.store.versions(version.kind, &version.id);
                    let next = all.get(all.partition_point(|other| other.number <= version.number));
                    version.updated.as_nanosecond() < at.end
                        && next.is_none_or(|next| next.updated.as_nanosecond() > at.start)
                });
            }
            "_count" => {}
            _ => return Err(HttpError::cannot_evaluate(format_args!("`{name}` on a history"))),
        }
    }
    let path = [scope, &["_history"]].concat().join("/");
    let matches = versions.into_iter().map(|version| Match::of(db, version.record())).collect();
    ResultSet { is_history: true, path, params: params.clone(), kinds: Vec::new(), matches }.first_page(db)
}
