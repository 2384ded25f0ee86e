//! What can name the files to read.

use std::path::{Path, PathBuf};

/// One path, or a slice, array or `Vec` of them. A path may be the folder of a complete export.
// Not `IntoIterator`: a `Path` has that, and would be read as a list of its components.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a path or a list of paths",
    note = "give a `&str`, `String`, `&Path` or `PathBuf`, or a slice, array or `Vec` of them; `collect` an iterator first"
)]
pub trait NdjsonPaths {
    #[doc(hidden)]
    fn push_paths(&self, paths: &mut Vec<PathBuf>);
}

macro_rules! one_path {
    ($($ty:ty),*) => {$(
        impl NdjsonPaths for $ty {
            fn push_paths(&self, paths: &mut Vec<PathBuf>) {
                paths.push(self.into());
            }
        }
    )*};
}

one_path!(str, String, Path, PathBuf, std::ffi::OsStr, std::ffi::OsString);

impl<P: NdjsonPaths + ?Sized> NdjsonPaths for &P {
    fn push_paths(&self, paths: &mut Vec<PathBuf>) {
        (**self).push_paths(paths);
    }
}

impl<P: NdjsonPaths> NdjsonPaths for [P] {
    fn push_paths(&self, paths: &mut Vec<PathBuf>) {
        self.iter().for_each(|path| path.push_paths(paths));
    }
}

impl<P: NdjsonPaths, const N: usize> NdjsonPaths for [P; N] {
    fn push_paths(&self, paths: &mut Vec<PathBuf>) {
        self[..].push_paths(paths);
    }
}

impl<P: NdjsonPaths> NdjsonPaths for Vec<P> {
    fn push_paths(&self, paths: &mut Vec<PathBuf>) {
        self[..].push_paths(paths);
    }
}
