//! Conversions to and from the date and decimal types of other crates. None invents a day, a time or a zone.

#[cfg(any(feature = "chrono", feature = "jiff"))]
#[macro_use]
mod calendar;
#[cfg(feature = "chrono")]
mod with_chrono;
#[cfg(feature = "jiff")]
mod with_jiff;
#[cfg(feature = "rust_decimal")]
mod with_rust_decimal;
