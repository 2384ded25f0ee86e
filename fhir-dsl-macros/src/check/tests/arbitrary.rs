//! No stream of tokens makes the macro panic, hang or fall silent.

use fhir_dsl_schema::{Param, ParamKind, R4, R5};

use super::run;

const WORDS: &str = r#"search read where and or has raw include revinclude iterate recurse logical with recur sort count
    limit offset total summary contained contained-type elements select into as in from accurate true false not eq ne gt
    exact missing of-type not-in Patient Observation Encounter Condition Organization patient subject family code date
    partof has-member code-value-quantity value-quantity name id value extension first ofType resolve join _id _filter _
    self Self crate r#type type é x , , . . : :: - * ? ! = == => >= && || & ; # ' 'a 'c' b"b" c"c" "" "x" "|" "1990-02-30"
    "Patient/1" "é\n" r"\" 0 5 5. 0.0.0 0x1F 1e400 5mg 99999999999999999999999999"#;

const QUERIES: [&str; 6] = [
    r#"search Observation in Patient id where code-value-quantity ( code eq "x" , value-quantity gt 5 "mg" ) sort - date"#,
    r#"search Patient from base where ( birthdate lt "1950" or birthdate gt ? later ) and gender not [ "male" , x ] count 5"#,
    r#"search Patient where has Condition . patient ( subject : Patient . family eq { name } ) and raw ( "x" , 1 )"#,
    "search Encounter with patient { Patient { organization { Organization { partof : recur } } } } Observation . encounter",
    "search Encounter include patient include iterate Patient . organization elements id , Patient . name summary data",
    r#"read Patient "1" select id , family : name [ 0 ] . family or "?" , active ! , names : name { given } , n : name . count ( )"#,
];

fn soup(random: &mut fastrand::Rng, words: &[&str], depth: usize) -> String {
    let token = |random: &mut fastrand::Rng| match random.usize(..24) {
        bracket @ 0..3 if depth < 4 => {
            format!("{} {} {}", ["(", "[", "{"][bracket], soup(random, words, depth + 1), [")", "]", "}"][bracket])
        }
        _ => words[random.usize(..words.len())].to_owned(),
    };
    (0..random.usize(..10)).map(|_| token(random)).collect::<Vec<_>>().join(if random.u8(..8) == 0 { "-" } else { " " })
}

fn survives(query: &str) {
    if query.parse::<proc_macro2::TokenStream>().is_err() {
        return;
    }
    for (schema, hints) in [(&R4, query.len().is_multiple_of(8)), (&R5, false)] {
        let outcome =
            std::panic::catch_unwind(|| run(schema, query, hints)).unwrap_or_else(|_| panic!("panicked on: {query}"));
        assert!(outcome.expansion.is_some() || !outcome.errors.is_empty(), "neither a value nor an error: {query}");
    }
}

#[test]
fn random_tokens_give_a_value_or_an_error() {
    let (mut random, words) = (fastrand::Rng::with_seed(1), WORDS.split_whitespace().collect::<Vec<_>>());
    for _ in 0..4_000 {
        let start =
            ["", "search Observation", "search Patient where", "search Encounter with", "read Patient id select"];
        survives(&format!("{} {}", start[random.usize(..start.len())], soup(&mut random, &words, 0)));
    }
}

#[test]
fn damaged_queries_give_a_value_or_an_error() {
    let (mut random, words) = (fastrand::Rng::with_seed(2), WORDS.split_whitespace().collect::<Vec<_>>());
    for query in QUERIES {
        assert_eq!(run(&R4, query, false).errors, [""; 0], "{query}");
        for _ in 0..700 {
            let mut tokens: Vec<&str> = query.split(' ').collect();
            for _ in 0..random.usize(1..4) {
                let (at, word) = (random.usize(..tokens.len()), words[random.usize(..words.len())]);
                match random.u8(..3) {
                    0 => drop(tokens.remove(at)),
                    1 => tokens.insert(at, word),
                    _ => tokens[at] = word,
                }
            }
            survives(&tokens.join(" "));
        }
    }
}

#[test]
fn chains_inside_parentheses_share_one_limit() {
    let query = format!("search Organization where {}name eq x))", format!("{}(", "partof.".repeat(40)).repeat(2));
    assert!(matches!(&run(&R4, &query, false).errors[..], [only] if only.contains("at most 64")));
}

#[test]
fn nesting_past_the_limit_is_one_error() {
    let deep = |start: &str, open: &str, middle: &str, close: &str| {
        let errors =
            run(&R4, &format!("search Organization {start} {}{middle}{}", open.repeat(300), close.repeat(300)), false)
                .errors;
        assert!(matches!(&errors[..], [only] if only.contains("at most 64")), "{open}: {errors:?}");
    };
    deep("where", "(", "name eq x", ")");
    deep("where", "partof.", "name eq x", "");
    deep("where", "has Organization.partof(", "name eq x", ")");
    deep("with", "partof{Organization{", "partof", "}}");
}

#[test]
fn a_parameter_through_many_extensions_is_followed_in_linear_time() {
    let expression = format!("Patient{}.ofType(Coding)", ".extension('urn:x').value".repeat(20));
    let mut param = Param::new("Patient", "deep", ParamKind::Token, &expression);
    param.infer(&R4, "Patient");
    assert_eq!(param.datatypes, ["Coding"]);
}
