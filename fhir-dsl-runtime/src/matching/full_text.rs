//! `_text` and `_content`: every word of the value occurs in the narrative, or anywhere in the resource.

use std::collections::HashSet;
use std::rc::Rc;

use super::matching::fold;
use super::subject::Test;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};

pub fn test<'a>(narrative_only: bool, value: &str) -> Result<Test<'a>> {
    let is_word = |folded: &str| !folded.is_empty() && folded.chars().all(char::is_alphanumeric);
    let is_plain = |word: &str| !matches!(word, "AND" | "OR" | "NOT") && is_word(&fold(word));
    if !value.split_whitespace().all(is_plain) {
        return Err(Refusal::cannot_evaluate("more than plain words, since each server has its own syntax"));
    }
    let wanted: Vec<String> = value.split_whitespace().map(fold).collect();
    Ok(Rc::new(move |subject| {
        let mut words = HashSet::new();
        match narrative_only {
            true => gather("div", subject.json.get("text").get("div"), &mut words),
            false => gather("", subject.json, &mut words),
        }
        Ok(wanted.iter().all(|word| words.contains(word)))
    }))
}

fn gather(key: &str, json: &Json, words: &mut HashSet<String>) {
    let mut add = |text: &str| words.extend(fold(text).split(|c: char| !c.is_alphanumeric()).map(str::to_owned));
    match json {
        Json::String(html) if key == "div" => {
            html.split('<').for_each(|part| add(part.split_once('>').map_or(part, |(_tag, text)| text)));
        }
        Json::String(text) | Json::Number(text) => add(text),
        Json::Array(items) => items.iter().for_each(|item| gather(key, item, words)),
        Json::Object(members) => members.iter().for_each(|(key, member)| gather(key, member, words)),
        Json::Null | Json::Bool(_) => {}
    }
}
