//! The codes of required bindings.

/// A value set that some element must take its code from.
#[derive(Clone, Debug, PartialEq)]
pub struct ValueSet {
    /// The enum's name.
    pub rust_name: &'static str,
    /// Its canonical URL, without a version.
    pub url: &'static str,
    /// In the specification's order.
    pub codes: Vec<Code>,
}

/// One member of a value set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Code {
    /// The URL of its code system.
    pub system: &'static str,
    /// The code itself.
    pub code: &'static str,
}

impl ValueSet {
    /// Whether any of its systems has this code.
    pub fn contains(&self, code: &str) -> bool {
        self.codes.iter().any(|known| known.code == code)
    }

    /// Reads lines of `system code|code|code`.
    pub(super) fn parse(rust_name: &'static str, url: &'static str, text: &'static str) -> Self {
        let systems = text.lines().filter_map(|line| line.trim().split_once(' '));
        let codes = systems.flat_map(|(system, codes)| codes.split('|').map(move |code| Code { system, code }));
        Self { rust_name, url, codes: codes.collect() }
    }
}
