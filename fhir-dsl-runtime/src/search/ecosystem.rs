//! The dates and decimals of other crates as search values.

#[cfg(feature = "jiff")]
mod with_jiff {
    use crate::search::kind::Dated;
    use crate::search::value::{SearchTerm, SearchValue, displayed};

    displayed!(Dated: jiff::civil::Date);

    #[diagnostic::do_not_recommend]
    impl<K: Dated> SearchValue<K> for jiff::civil::DateTime {
        fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
            terms.push(SearchTerm::Instant(self.to_string()));
        }
    }

    #[diagnostic::do_not_recommend]
    impl<K: Dated> SearchValue<K> for jiff::Timestamp {
        fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
            terms.push(SearchTerm::Instant(self.to_string()));
        }
    }

    #[diagnostic::do_not_recommend]
    impl<K: Dated> SearchValue<K> for jiff::ZonedDateTime {
        fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
            // FHIR has no offsets with seconds, which zones had before standard time.
            terms.push(SearchTerm::Instant(match self.offset().seconds() % 60 {
                0 => self.timestamp().display_with_offset(self.offset()).to_string(),
                _ => self.timestamp().to_string(),
            }));
        }
    }
}

#[cfg(feature = "chrono")]
mod with_chrono {
    use chrono::{Offset, TimeZone};

    use crate::search::kind::Dated;
    use crate::search::value::{SearchTerm, SearchValue, displayed};

    displayed!(Dated: chrono::NaiveDate);

    #[diagnostic::do_not_recommend]
    impl<K: Dated> SearchValue<K> for chrono::NaiveDateTime {
        fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
            terms.push(SearchTerm::Instant(format!("{}T{}", self.date(), self.time())));
        }
    }

    #[diagnostic::do_not_recommend]
    impl<K: Dated, Zone: TimeZone> SearchValue<K> for chrono::DateTime<Zone> {
        fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
            // FHIR has no offsets with seconds, which zones had before standard time.
            let fits = self.offset().fix().local_minus_utc() % 60 == 0;
            let time = if fits { self.fixed_offset() } else { self.to_utc().fixed_offset() };
            terms.push(SearchTerm::Instant(time.to_rfc3339_opts(chrono::SecondsFormat::AutoSi, true)));
        }
    }
}

#[cfg(feature = "rust_decimal")]
mod with_rust_decimal {
    use crate::search::kind::Numeric;
    use crate::search::value::{SearchTerm, SearchValue, displayed};

    displayed!(Numeric: rust_decimal::Decimal);
}
