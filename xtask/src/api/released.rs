//! Compares two listings of the API, to find what a release had and the code has lost.

use std::collections::BTreeSet;

/// The lines of `released` that `current` lacks, each after its item and its `impl`.
pub(super) fn lost(released: &str, current: &str) -> Vec<String> {
    // Lacking an automatic trait, such as `UnwindSafe`, is nothing that a program can depend on.
    let is_promise = |line: &&String| !line.contains(" !");
    lines(released).difference(&lines(current)).filter(is_promise).cloned().collect()
}

/// Every line with what it belongs to, and each feature as a line of its own.
pub(super) fn lines(listing: &str) -> BTreeSet<String> {
    let mut lines = BTreeSet::new();
    for (item, body) in listing.split("\n\n").filter_map(|item| item.split_once('\n')) {
        if item == "features" {
            lines.extend(body.split_whitespace().map(|name| format!("feature {name}")));
            continue;
        }
        let mut block = None;
        for line in body.lines() {
            let text = line.trim();
            if line.starts_with("  impl") {
                block = Some(text);
            }
            lines.insert(match block {
                Some(block) if block != text => format!("{item}: {block}: {text}"),
                _ => format!("{item}: {text}"),
            });
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::lost;

    const RELEASED: &str = "features\n  r4 smart\n\nPage\n  pub struct Page\n  impl !Sync for Page\n  impl<T> Page<T>\n    pub fn len(&self)\n";

    #[test]
    fn additions_and_gained_traits_are_no_loss() {
        let current = RELEASED.replace("r4", "r4 files").replace("!Sync", "Sync") + "    pub fn is_empty(&self)\n";
        assert_eq!(lost(RELEASED, &current), [""; 0]);
    }

    #[test]
    fn a_feature_or_a_method_that_goes_is_named() {
        let current = RELEASED.replace(" smart", "").replace("len(&self)", "len(self)");
        assert_eq!(lost(RELEASED, &current), ["Page: impl<T> Page<T>: pub fn len(&self)", "feature smart"]);
    }

    #[test]
    fn a_method_that_moves_under_a_narrower_impl_is_lost() {
        let current = RELEASED.replace("    pub fn", "  impl<T: Clone> Page<T>\n    pub fn");
        assert_eq!(lost(RELEASED, &current), ["Page: impl<T> Page<T>: pub fn len(&self)"]);
    }
}
