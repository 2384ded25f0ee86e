//! `Observation/$lastn`: each subject's latest Observations of each code.

use std::collections::HashMap;

use fhir_dsl_core::matching::{Record, Sort};

use super::database::Database;
use super::error::{HttpError, Result};
use super::message::{Params, Response};
use super::search::{Match, ResultSet, condition_matches, is_result_param};

const KIND: &str = "Observation";

pub fn run(db: &Database, params: Params) -> Result<Response> {
    let has =
        |test: fn(&str) -> bool| params.iter().any(|(name, _)| test(name.split([':', '.']).next().unwrap_or(name)));
    if !has(|name| matches!(name, "patient" | "subject")) || !has(|name| name == "category" || name.contains("code")) {
        return Err(HttpError::invalid("$lastn needs `patient` or `subject`, and `category` or a code"));
    } else if has(|name| matches!(name, "_sort" | "_contained")) {
        return Err(HttpError::cannot_evaluate("`_sort` or `_contained` on $lastn"));
    }
    let most = params.iter().find(|(name, _)| name == "max").map_or(Some(1), |(_, max)| max.parse::<usize>().ok());
    let most =
        most.filter(|most| *most > 0).ok_or_else(|| HttpError::invalid("`max` must be a positive whole number"))?;
    let filters: Params = params.iter().filter(|(name, _)| name != "max" && !is_result_param(name)).cloned().collect();
    let found = condition_matches(db, KIND, &filters)?;

    let newest_first = Sort::parse(db.context(), &[KIND], "-date")?;
    let records = newest_first.apply(db.context(), found.iter().map(|version| version.record()).collect())?;
    let mut matches = Vec::new();
    for group in by_code(&records)? {
        let time = |at: usize| newest_first.keys(db.context(), group[at]);
        let mut kept = most.min(group.len());
        // FHIR keeps all that tie with the last.
        while kept < group.len() && newest_first.compare(&time(kept - 1)?, &time(kept)?).is_eq() {
            kept += 1;
        }
        matches.extend(group[..kept].iter().map(|record| Match::of(db, *record)));
    }
    ResultSet { is_history: false, path: format!("{KIND}/$lastn"), params, kinds: vec![KIND], matches }.first_page(db)
}

/// Groups that keep the records' order. Two records that share a coding are in one group, and so are all that those share one with.
fn by_code<'a>(records: &[Record<'a>]) -> Result<Vec<Vec<Record<'a>>>> {
    fn leader(leaders: &mut [usize], mut at: usize) -> usize {
        while leaders[at] != at {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        at
    }
    let (mut leaders, mut first_with) = (Vec::from_iter(0..records.len()), HashMap::new());
    for (at, record) in records.iter().enumerate() {
        let (subject, code) = (record.node.child("subject")?.text_of("reference")?, record.node.child("code")?);
        let mut keys = Vec::new();
        for coding in code.children("coding")? {
            let system = coding.text_of("system")?.unwrap_or_default();
            keys.extend(coding.text_of("code")?.map(|code| (Some(system), code)));
        }
        keys.extend(code.text_of("text")?.filter(|_| keys.is_empty()).map(|text| (None, text)));
        for key in keys {
            let earlier = *first_with.entry((subject.clone(), key)).or_insert(at);
            let (one, other) = (leader(&mut leaders, earlier), leader(&mut leaders, at));
            leaders[one.max(other)] = one.min(other);
        }
    }
    let mut groups = vec![Vec::new(); records.len()];
    records.iter().enumerate().for_each(|(at, record)| groups[leader(&mut leaders, at)].push(*record));
    Ok(groups)
}
