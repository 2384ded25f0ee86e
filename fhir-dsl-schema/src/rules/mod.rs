//! The rules of search that no definition lists: operators, and the text of values.
