//! What a kick-off URL asks for, however it is spelled. A folder stays one export's when a release spells it anew.

use std::collections::BTreeSet;

use url::Url;

use super::type_filter::TypeFilter;

#[derive(Default, PartialEq)]
pub(super) struct Meaning {
    endpoint: String,
    types: BTreeSet<String>,
    filters: BTreeSet<TypeFilter>,
    others: BTreeSet<(String, String)>,
}

impl Meaning {
    pub fn of(url: &Url) -> Self {
        let mut meaning = Self { endpoint: url[..url::Position::AfterPath].into(), ..Self::default() };
        for (name, value) in url.query_pairs() {
            match &*name {
                "_type" => meaning.types.extend(value.split(',').map(Into::into)),
                "_typeFilter" => meaning.filters.extend(TypeFilter::read_all(&value).map(|mut filter| {
                    filter.params.iter_mut().for_each(|(_, value)| *value = shortest_instants(value));
                    filter.params.sort();
                    filter
                })),
                _ => _ = meaning.others.insert((name.into(), shortest_instants(&value))),
            }
        }
        meaning
    }
}

/// `text` without the zeros that end a fraction of a second, so that `10:00:00.000Z` is `10:00:00Z`.
fn shortest_instants(text: &str) -> String {
    let mut pieces = text.split('.');
    let mut shortest = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (digits, rest) = piece.split_at(piece.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(piece.len()));
        let follows_seconds = matches!(shortest.as_bytes(), [.., b'T', _, _, b':', _, _, b':', _, _]);
        let kept = if follows_seconds { digits.trim_end_matches('0') } else { digits };
        if !(follows_seconds && kept.is_empty()) {
            shortest.push('.');
        }
        shortest.extend([kept, rest]);
    }
    shortest
}
