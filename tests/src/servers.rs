//! The sandbox and the real server, holding the same records.
