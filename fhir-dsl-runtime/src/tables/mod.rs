//! Views, and the table of a view or a search, from a client or from files.

mod server_table;
mod table;
mod view;

#[cfg(feature = "arrow")]
pub use server_table::BatchStream;
pub use server_table::ServerTable;
pub use table::Table;
pub use view::View;
