//! "Did you mean": the valid name nearest to a mistyped one.

/// No FHIR name is this long, and comparing costs the product of two lengths.
const LONGEST_NAME: usize = 100;

/// The candidate that `typed` most likely stands for, if any is close. Case, `-` and `_` make no difference.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if typed.len() > LONGEST_NAME {
        return None;
    }
    let typed = letters(typed);
    let allowed = (typed.len() / 3).max(1);
    candidates
        .into_iter()
        .filter_map(|candidate| {
            let name = letters(candidate);
            let edits = distance(&typed, &name);
            let extends = typed.len().min(name.len()) >= 4 && (name.starts_with(&typed) || typed.starts_with(&name));
            (edits <= allowed && edits < typed.len() || extends).then_some((edits, candidate))
        })
        .min_by_key(|(edits, _)| *edits)
        .map(|(_, candidate)| candidate)
}

fn letters(name: &str) -> Vec<u8> {
    name.bytes().filter(|byte| !matches!(byte, b'-' | b'_')).map(|byte| byte.to_ascii_lowercase()).collect()
}

/// The insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
fn distance(a: &[u8], b: &[u8]) -> usize {
    let mut before = Vec::new();
    let mut last: Vec<usize> = (0..=b.len()).collect();
    for i in 0..a.len() {
        let mut row = vec![i + 1];
        for j in 0..b.len() {
            let mut edits = (last[j] + usize::from(a[i] != b[j])).min(last[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                edits = edits.min(before[j - 1] + 1);
            }
            row.push(edits);
        }
        before = std::mem::replace(&mut last, row);
    }
    last[b.len()]
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn slips_find_their_name_and_other_words_find_none() {
        let names = ["family", "given", "general-practitioner", "id"];
        assert_eq!(nearest("famliy", names), Some("family"));
        assert_eq!(nearest("generalPractitioner", names), Some("general-practitioner"));
        assert_eq!(nearest("general", names), Some("general-practitioner"));
        assert_eq!(nearest("colour", names), None);
        assert_eq!(nearest("x", names), None);
    }
}
