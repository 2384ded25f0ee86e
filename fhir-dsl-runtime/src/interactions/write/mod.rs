//! Creates, updates, patches and deletes, alone or in a transaction or a batch.

mod bundle;
pub(super) mod change;
mod load;
mod load_bundle;
mod patch;
mod pending;
mod requests;
mod results;
mod traits;
pub(super) mod written;

pub use bundle::{Batch, Submit, Transaction};
pub use load::{Load, LoadProgress, LoadStream, Loadable, Loaded};
pub use patch::{FhirPathPatch, JsonPatch, Patch};
pub use pending::Pending;
pub use requests::{Create, Delete, Update};
pub use traits::{Creatable, Updatable};
pub use written::Return;
