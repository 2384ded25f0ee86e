//! The history of a resource, a type or the whole sandbox, newest first.

use super::database::Database;
use super::exchange::{Params, Response};
use super::refusal::{Refusal, Result};
use super::span::Span;
use super::state::{Hit, Listing};

/// `scope` is the path before `_history`.
pub fn run(db: &Database, scope: &[&str], params: &Params) -> Result<Response> {
    let kind = scope.first().map(|name| db.path_kind(name)).transpose()?;
    let versions = match (kind, scope.get(1)) {
        (Some(kind), Some(id)) => match db.store.versions(kind, id) {
            [] => return Err(Refusal::not_found(format!("there is no {kind}/{id}"))),
            versions => versions,
        },
        _ => db.store.log(),
    };
    let mut versions: Vec<_> =
        versions.iter().rev().filter(|version| kind.is_none_or(|kind| kind == version.kind)).collect();
    for (name, value) in params {
        match name.as_str() {
            "_since" => {
                let since = Span::of_param(name, value)?;
                versions.retain(|version| version.updated.as_nanosecond() >= since.start);
            }
            "_at" => {
                let at = Span::of_param(name, value)?;
                versions.retain(|version| {
                    let all = db.store.versions(version.kind, &version.id);
                    let next = all.get(all.partition_point(|other| other.number <= version.number));
                    version.updated.as_nanosecond() < at.end
                        && next.is_none_or(|next| next.updated.as_nanosecond() > at.start)
                });
            }
            "_count" => {}
            _ => return Err(Refusal::cannot_evaluate(format_args!("`{name}` on a history"))),
        }
    }
    let path = [scope, &["_history"]].concat().join("/");
    let hits = versions.into_iter().map(Hit::of).collect();
    Listing { is_history: true, path, params: params.clone(), kinds: Vec::new(), hits }.first_page(db)
}
