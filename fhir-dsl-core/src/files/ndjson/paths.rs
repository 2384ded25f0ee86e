//! What can name the files to read.

use std::path::{Path, PathBuf};

use crate::files::export_folder::{ExportFiles, FilesOfType};

/// Where NDJSON is. Other crates cannot name this type, which seals the trait below.
pub enum FileInput {
    Path(PathBuf),
    Exported(Box<FilesOfType>),
    /// The export's files of other types, which are searched for strays once those of this type are read.
    Strays(Box<FilesOfType>),
}

/// A path, an [`ExportFiles`], its [`FilesOfType`], or a slice, array or `Vec` of any of them. A path may be the folder
/// of a complete export, and with the feature `files` any folder. The trait is sealed.
// Not `IntoIterator`: a `Path` has that, and would be read as a list of its components.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a path or a list of paths",
    note = "give a `&str`, `String`, `&Path` or `PathBuf`, or a slice, array or `Vec` of them; `collect` an iterator first"
)]
pub trait NdjsonPaths {
    #[doc(hidden)]
    fn push_places(&self, places: &mut Vec<FileInput>);
}

macro_rules! one_path {
    ($($ty:ty),*) => {$(
        impl NdjsonPaths for $ty {
            fn push_places(&self, places: &mut Vec<FileInput>) {
                places.push(FileInput::Path(self.into()));
            }
        }
    )*};
}

one_path!(str, String, Path, PathBuf, std::ffi::OsStr, std::ffi::OsString);

impl NdjsonPaths for FilesOfType {
    fn push_places(&self, places: &mut Vec<FileInput>) {
        places.push(FileInput::Exported(Box::new(self.clone())));
    }
}

impl NdjsonPaths for ExportFiles {
    fn push_places(&self, places: &mut Vec<FileInput>) {
        self.folder.push_places(places);
    }
}

impl<P: NdjsonPaths + ?Sized> NdjsonPaths for &P {
    fn push_places(&self, places: &mut Vec<FileInput>) {
        (**self).push_places(places);
    }
}

impl<P: NdjsonPaths> NdjsonPaths for [P] {
    fn push_places(&self, places: &mut Vec<FileInput>) {
        self.iter().for_each(|path| path.push_places(places));
    }
}

impl<P: NdjsonPaths, const N: usize> NdjsonPaths for [P; N] {
    fn push_places(&self, places: &mut Vec<FileInput>) {
        self[..].push_places(places);
    }
}

impl<P: NdjsonPaths> NdjsonPaths for Vec<P> {
    fn push_places(&self, places: &mut Vec<FileInput>) {
        self[..].push_places(places);
    }
}
