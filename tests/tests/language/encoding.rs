//! Text stays text: whatever a value holds, a server that follows FHIR's rules reads back that one value.

use fhir_dsl::r4::{Encounter, Organization, Patient};
use fhir_dsl::{Filter, Resource, Search, Token, Verbatim, fhir_query};
use percent_encoding::percent_decode_str;

/// A parameter as a server sees it: its name, then each alternative's parts between bars.
type Decoded = (String, Vec<Vec<String>>);

fn url<R: Resource>(filter: Filter<R>) -> String {
    Search::new().filter(filter).compile().unwrap().relative_url()
}

fn decode(url: &str) -> Vec<Decoded> {
    let query = url.split('#').next().unwrap().split_once('?').unwrap().1;
    let text = |encoded: &str| percent_decode_str(&encoded.replace('+', " ")).decode_utf8().unwrap().into_owned();
    query
        .split('&')
        .map(|pair| pair.split_once('=').unwrap())
        .map(|(name, value)| (text(name), unescape(&text(value))))
        .collect()
}

fn unescape(value: &str) -> Vec<Vec<String>> {
    let mut alternatives = vec![vec![String::new()]];
    let mut characters = value.chars();
    while let Some(character) = characters.next() {
        let parts = alternatives.last_mut().unwrap();
        match character {
            ',' => alternatives.push(vec![String::new()]),
            '|' => parts.push(String::new()),
            '$' => panic!("a bare `$` would start a component"),
            '\\' => parts.last_mut().unwrap().push(characters.next().filter(|next| r"\,$|".contains(*next)).unwrap()),
            _ => parts.last_mut().unwrap().push(character),
        }
    }
    alternatives
}

fn non_blank(random: &mut fastrand::Rng) -> String {
    const PIECES: [&str; 20] = [
        "\\", ",", "$", "|", "&", "=", "+", "%", "%2C", "#", "?", "/", ":", ";", " ", "\r\n", "\0", "a", "Å", "&_id=1",
    ];
    loop {
        let piece =
            |_| if random.u8(..5) == 0 { random.char(..).to_string() } else { PIECES[random.usize(..20)].into() };
        let text: String = (0..8).map(piece).collect();
        let text: String = text.chars().take(random.usize(1..20)).collect();
        if !text.trim().is_empty() {
            return text;
        }
    }
}

#[test]
fn any_string_comes_back_unchanged_and_alone() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..5_000 {
        let (text, other) = (non_blank(&mut random), non_blank(&mut random));
        let written = fhir_query!(search Patient where family eq text).compile().unwrap().relative_url();
        assert_eq!(decode(&written), [("family".into(), vec![vec![text.clone()]])]);
        let two = url(Encounter::PATIENT.chain(Patient::GIVEN.exact([&text, &other])));
        assert_eq!(decode(&two), [("patient.given:exact".into(), vec![vec![text], vec![other]])]);
    }
}

#[test]
fn any_token_comes_back_as_its_system_and_code() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..5_000 {
        let (system, code) = (non_blank(&mut random), non_blank(&mut random));
        let url = url(Patient::IDENTIFIER.eq(Token::new(&system, &code)));
        assert_eq!(decode(&url), [("identifier".into(), vec![vec![system, code]])]);
    }
}

#[test]
fn any_raw_name_stays_one_name() {
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..2_000 {
        let (name, value) = (non_blank(&mut random), non_blank(&mut random));
        let url = Patient::search().raw(&name, &value).compile().unwrap().relative_url();
        assert_eq!(decode(&url), [(name, vec![vec![value]])]);
    }
}

#[test]
fn commas_pluses_and_ampersands_are_encoded_and_colons_are_not() {
    assert_eq!(url(Organization::NAME.exact("Acme, Inc")), "Organization?name:exact=Acme%5C%2C%20Inc");
    assert_eq!(url(Encounter::DATE.ge("2024-03-01T08:00:00+02:00")), "Encounter?date=ge2024-03-01T08:00:00%2B02:00");
    assert_eq!(url(Organization::NAME.eq("Åse & Co")), "Organization?name=%C3%85se%20%26%20Co");
    assert_eq!(url(Organization::NAME.eq(Verbatim("a,b&c"))), "Organization?name=a%2Cb%26c");
}
