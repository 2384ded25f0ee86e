//! What the test suites share: public test data, scripted servers, and the sandbox and real server side by side.

pub mod data;
mod manual;
pub mod scripted;
pub mod servers;
