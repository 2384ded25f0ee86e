//! The result of one write.

use std::fmt;

use super::{Outcome, Response};
use crate::json::{Document, Node};

/// The result of a write that succeeded. `R` is the resource, or `()` where there is none to give.
#[derive(Clone)]
pub struct Written<R = ()> {
    report: WriteReport,
    resource: Option<R>,
}

/// What the server said of a write.
#[derive(Clone)]
#[allow(missing_docs)]
pub struct WriteReport {
    pub id: Option<String>,
    pub version: Option<String>,
    pub is_created: bool,
    pub outcome: Option<Outcome>,
    pub response: Response<()>,
    /// The stored resource, until its type is known.
    pub json: Option<String>,
}

impl WriteReport {
    /// The result, with no resource yet.
    pub fn into_written(self) -> Written {
        Written { report: self, resource: None }
    }

    /// The same result, with what `decode` makes of the stored resource.
    pub fn decoded<R>(Written { mut report, .. }: Written, decode: fn(Node<'_>) -> Option<R>) -> Written<R> {
        // Its depth was checked when it was read.
        let document = report.json.take().and_then(|json| Document::parse(json, usize::MAX).ok());
        Written { report, resource: document.and_then(|document| decode(document.root())) }
    }
}

impl<R> Written<R> {
    /// The resource's id. It is empty if neither the request nor the server named one, and no request takes an empty
    /// id.
    pub fn id(&self) -> &str {
        self.known_id().unwrap_or_default()
    }

    /// The resource's id, unless neither the request nor the server named one.
    pub fn known_id(&self) -> Option<&str> {
        self.report.id.as_deref()
    }

    /// The version that the resource now has, if the server keeps versions and said so.
    pub fn version(&self) -> Option<&str> {
        self.report.version.as_deref()
    }

    /// Whether the resource is new. If not, it existed: an update changed it, or `if_none_exist` found it.
    pub fn is_created(&self) -> bool {
        self.report.is_created
    }

    /// Whether the server only promised to do it, by a 202 with nothing to poll. Only a delete can end so.
    pub fn is_pending(&self) -> bool {
        self.report.response.status() == 202
    }

    /// The resource as it was stored, if the server sent it.
    pub fn resource(&self) -> Option<&R> {
        self.resource.as_ref()
    }

    /// Gives up the rest for the stored resource.
    pub fn into_resource(self) -> Option<R> {
        self.resource
    }

    /// The server's remarks, if it sent an OperationOutcome.
    pub fn outcome(&self) -> Option<&Outcome> {
        self.report.outcome.as_ref()
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.report.response.status()
    }

    /// The headers, with `Location`, `ETag` and `Last-Modified`.
    pub fn response(&self) -> &Response<()> {
        &self.report.response
    }
}

/// Leaves out the resource.
impl<R> fmt::Debug for Written<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Written")
            .field("status", &self.report.response.status())
            .field("id", &self.report.id)
            .field("version", &self.report.version)
            .finish_non_exhaustive()
    }
}
