//! What a parameter does.

/// What a parameter does, as far as its name tells.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Filter,
    Include,
    Sort,
    Presentation,
}

impl Role {
    pub fn of(name: &str) -> Self {
        match name.split(':').next().unwrap_or(name) {
            "_include" | "_revinclude" | "_with" => Self::Include,
            "_sort" => Self::Sort,
            "_count" | "_total" | "_summary" | "_elements" | "_contained" | "_containedType" | "_format"
            | "_pretty" | "_offset" | "_page" | "_maxresults" | "_score" | "_graph" | "_timeout" => Self::Presentation,
            _ => Self::Filter,
        }
    }
}
