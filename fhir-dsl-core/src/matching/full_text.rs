//! `_text` and `_content`: every word of the value occurs in the narrative, or anywhere in the resource.

use std::collections::HashSet;

use super::compare::{Matcher, fold};
use super::criteria::Test;
use super::try_iter::any;
use super::{MatchError, Result};
use crate::json::{Kind, Node};

pub fn test<'a>(narrative_only: bool, value: &str) -> Result<Test<'a>> {
    let wanted = words_of(value)?;
    Ok(Box::new(move |record, _| match narrative_only {
        true => has_words("div", record.node.child("text")?.child("div")?, &wanted),
        false => has_words("", record.node, &wanted),
    }))
}

/// The same rule for a parameter whose values are narratives, such as `section-text`.
pub fn narrative_matcher<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = alternatives.iter().map(|text| words_of(text)).collect::<Result<Vec<_>>>()?;
    Ok(Box::new(move |value, _| any(&wanted, |words| has_words("div", value.node.child("div")?, words))))
}

fn words_of(value: &str) -> Result<Vec<String>> {
    let is_word = |folded: &str| !folded.is_empty() && folded.chars().all(char::is_alphanumeric);
    let is_plain = |word: &str| !matches!(word, "AND" | "OR" | "NOT") && is_word(&fold(word));
    if !value.split_whitespace().all(is_plain) {
        return Err(MatchError::cannot_evaluate("more than plain words, since each server has its own syntax"));
    }
    Ok(value.split_whitespace().map(fold).collect())
}

fn has_words(key: &str, node: Node<'_>, wanted: &[String]) -> Result<bool> {
    let mut words = HashSet::new();
    gather(key, node, &mut words)?;
    Ok(wanted.iter().all(|word| words.contains(word)))
}

fn gather(key: &str, node: Node<'_>, words: &mut HashSet<String>) -> Result<()> {
    let mut add = |text: &str| words.extend(fold(text).split(|c: char| !c.is_alphanumeric()).map(str::to_owned));
    match node.kind() {
        Kind::String if key == "div" => {
            node.str()?.split('<').for_each(|part| add(part.split_once('>').map_or(part, |(_tag, text)| text)));
        }
        Kind::String | Kind::Number => add(&node.primitive_text()?.unwrap_or_default()),
        Kind::Array => node.items()?.try_for_each(|item| gather(key, item?, words))?,
        Kind::Object => node.members()?.try_for_each(|it| it.map(|(key, member)| gather(&key, member, words))?)?,
        Kind::Null | Kind::Bool => {}
    }
    Ok(())
}
