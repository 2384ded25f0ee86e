//! The sorts of failure that a caller can tell apart.

/// What sort of failure an [`Error`](super::Error) is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A client's setting is unusable, such as its base URL or a header.
    Config,
    /// A search, an id or a condition holds a bad value. Nothing was sent.
    InvalidQuery,
    /// A resource breaks the rules of its type or profile, or is not fit to be written.
    Invalid,
    /// No connection could be made, so the request never arrived.
    Connect,
    /// The connection broke before the whole answer came.
    Transport,
    /// The answer did not come in time.
    Timeout,
    /// The auth provider gave no credentials.
    Credentials,
    /// The server answered 401.
    Unauthorized,
    /// The server answered 403.
    Forbidden,
    /// The server answered 404.
    NotFound,
    /// The server answered 410: the resource was deleted, or the search has expired.
    Gone,
    /// The resource has changed since the version named: 409 or 412.
    Conflict,
    /// The condition of a write matches more than one resource.
    MultipleMatches,
    /// The server answered 429, and went on doing so or asked for too long a wait.
    RateLimited,
    /// The server answered with another failing status.
    Status,
    /// A write may or may not have been applied. Look before sending it again.
    OutcomeUnknown,
    /// An entry of a transaction failed although the server answered 200.
    EntryFailed,
    /// A successful status came with an issue of severity `error` or `fatal`.
    Outcome,
    /// The answer is not the Bundle or resource that was asked for.
    UnexpectedResponse,
    /// The server speaks another version of FHIR.
    WrongVersion,
    /// The server left out a filter of the search, so its rows would be wrong.
    IgnoredFilter,
    /// The pages cannot be followed to their end: they go round in a circle, or a cursor does not fit.
    Paging,
    /// A link or redirect leads to another origin, and the settings forbid going there.
    OtherOrigin,
    /// Bytes or a row could not be decoded.
    Decode,
    /// A limit was passed. The message names its setting.
    Limit,
    /// A file could not be read or written.
    Io,
    /// A FHIRPath expression cannot be evaluated on this data, as when it needs one value and finds several.
    Evaluation,
}
