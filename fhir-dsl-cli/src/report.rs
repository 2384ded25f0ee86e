//! What the command says on standard error: its progress, and warnings.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use fhir_dsl_core::warning::{Warning, WarningKind};
use indicatif::{HumanCount, ProgressBar, ProgressStyle};

/// A fault in every line would otherwise bury the terminal. The rest are counted.
const SHOWN_OF_A_KIND: u64 = 20;

pub struct Report {
    /// It is drawn only on a terminal.
    pub bar: ProgressBar,
    counts: Mutex<HashMap<WarningKind, u64>>,
}

impl Report {
    /// `size` is that of the input, if it is known.
    pub fn new(size: Option<u64>, shows_progress: bool) -> Self {
        let (bar, template) = match size {
            _ if !shows_progress => (ProgressBar::hidden(), ""),
            Some(size) => (ProgressBar::new(size), "{wide_bar} {bytes} of {total_bytes}, {eta} left"),
            None => (ProgressBar::no_length(), "{spinner} {bytes}, {bytes_per_sec}"),
        };
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        Self { bar: bar.with_style(style), counts: Mutex::default() }
    }

    pub fn warn(&self, warning: &Warning) {
        let mut counts = self.counts.lock().unwrap_or_else(PoisonError::into_inner);
        let count = counts.entry(warning.kind()).or_default();
        *count += 1;
        if *count <= SHOWN_OF_A_KIND {
            self.bar.suspend(|| _ = writeln!(io::stderr(), "warning: {}", in_our_words(warning)));
        }
    }

    /// Takes the bar away, and counts the warnings that were not shown.
    pub fn finish(&self) {
        self.bar.finish_and_clear();
        let counts = self.counts.lock().unwrap_or_else(PoisonError::into_inner);
        for (kind, count) in counts.iter().filter(|(_, count)| **count > SHOWN_OF_A_KIND) {
            _ = writeln!(io::stderr(), "warning: {} more of the kind {kind:?}", HumanCount(count - SHOWN_OF_A_KIND));
        }
    }
}

/// A message of the library's, with the command's options in place of its settings.
pub fn in_our_words(message: &dyn Display) -> String {
    let options = [
        ("set `on_warning`", "leave out --strict"),
        ("\0", ""),
        ("the search needs", "the view needs"),
        ("leave it out of the search", "give --allow-empty"),
        ("`max_line_size`", "--max-line-size"),
        ("`base_alias`", "--base-alias"),
        ("give its bytes to `decode`", "write its resources one to a line, as `jq -c '.entry[].resource'` does"),
    ];
    options.into_iter().fold(message.to_string(), |text, (setting, option)| text.replace(setting, option))
}
