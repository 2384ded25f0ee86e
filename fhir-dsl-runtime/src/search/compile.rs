//! Turns a search's clauses into parameters, and decides whether `_elements` is safe to send.

use std::collections::HashSet;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::rows::Needs;
use fhir_dsl_schema::path::DO_NOT_PERFORM;
use fhir_dsl_schema::{Schema, rules};

use super::builder::Search;
use super::clause::{Clause, Clauses};
use super::filter::Combine;
use super::includes;
use crate::client::JoinBy;
use crate::request::Role;
use crate::request::encode;
use crate::request::{CompiledRequest, Settings};

/// What a search is being spelled out for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spelling {
    /// To be sent.
    Request,
    /// To be hashed. Stored cursors hold that hash, so this spelling may never change: it has none of the adjustments
    /// that suit a request to real servers.
    Cursor,
}

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// The request that this search sends, or the first thing that is wrong with it.
    ///
    /// ```
    /// use fhir_dsl::fhir_query;
    ///
    /// let search = fhir_query!(search Patient where birthdate ge "1990");
    /// assert_eq!(search.compile()?.relative_url(), "Patient?birthdate=ge1990");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `InvalidQuery`, for a value that the compiler could not check, such as a variable that holds blank text or is no
    /// date.
    pub fn compile(&self) -> Result<CompiledRequest> {
        self.spelled(Spelling::Request)
    }

    /// The request by which a cursor knows this search.
    pub(crate) fn cursor_identity(&self) -> Result<CompiledRequest> {
        self.spelled(Spelling::Cursor)
    }

    fn spelled(&self, spelling: Spelling) -> Result<CompiledRequest> {
        let shape = self.shape();
        let reads = Reads { only: shape.trimmed_to(), needs: shape.needs(), are_declared: shape.declares_reads()? };
        compile(R::Version::schema(), R::RESOURCE_TYPE, &self.clauses, *self.settings(), Some(reads), spelling)
    }

    /// Only what decides which resources match, for a conditional write or an export.
    pub(crate) fn compile_condition(&self) -> Result<CompiledRequest> {
        compile(R::Version::schema(), R::RESOURCE_TYPE, &self.clauses, Settings::default(), None, Spelling::Request)
    }
}

impl<R, Row, Inc> Search<R, Row, Inc> {
    /// Whether a condition was given, even a bad one. A profile and a compartment do not count.
    pub(crate) fn has_filters(&self) -> bool {
        self.has(Role::Filter) || self.clauses.newest_first().any(|clause| matches!(clause, Clause::Mistake(_)))
    }

    /// Whether a condition fell away because its value was `None`.
    pub(crate) fn has_left_out_filter(&self) -> bool {
        self.clauses.newest_first().any(|clause| matches!(clause, Clause::LeftOut))
    }

    pub(crate) fn has_includes(&self) -> bool {
        self.has(Role::Include)
    }

    pub(crate) fn has_sort(&self) -> bool {
        self.has(Role::Sort)
    }

    pub(crate) fn has_compartment(&self) -> bool {
        self.clauses.newest_first().any(|clause| matches!(clause, Clause::Compartment { .. }))
    }

    /// Whether it has a condition that some servers drop without a word.
    pub(crate) fn has_unchecked_filter(&self) -> bool {
        self.clauses.newest_first().any(|clause| match clause {
            Clause::Filter(condition) => condition.unchecked,
            _ => matches!(clause, Clause::Raw { .. }),
        })
    }

    fn has(&self, wanted: Role) -> bool {
        self.clauses.newest_first().any(|clause| role(clause) == Some(wanted))
    }
}

fn role(clause: &Clause) -> Option<Role> {
    match clause {
        Clause::Filter(_) => Some(Role::Filter),
        Clause::Raw { name, .. } => Some(Role::of(name)),
        Clause::Include(_) => Some(Role::Include),
        Clause::Sort { .. } => Some(Role::Sort),
        Clause::Setting { .. } | Clause::Elements(_) => Some(Role::Presentation),
        Clause::Profile(_)
        | Clause::Compartment { .. }
        | Clause::Mistake(_)
        | Clause::LeftOut
        | Clause::Unsorted
        | Clause::Header { .. } => None,
    }
}

/// What the row reads of each resource.
struct Reads<'a> {
    /// The `_elements` that would serve it, if any list would.
    only: Option<Vec<&'static str>>,
    needs: Option<&'a Needs>,
    /// False for a `transform` or a whole profile.
    are_declared: bool,
}

/// Without `reads`, only the conditions are compiled.
fn compile(
    schema: &'static Schema,
    resource: &str,
    clauses: &Clauses,
    settings: Settings,
    reads: Option<Reads<'_>>,
    spelling: Spelling,
) -> Result<CompiledRequest> {
    let mut clauses = clauses.in_order();
    if reads.is_none() {
        clauses.retain(|clause| role(clause).is_none_or(|role| role == Role::Filter));
    }
    let path = path(resource, &clauses)?;
    let mut params = parameters(schema, &clauses, spelling).map_err(invalid)?;
    let Some(reads) = reads else { return Ok(CompiledRequest::new(path, params, None, settings)) };
    let cuts = |(name, value): &(String, String)| {
        name == "_elements" || name == "_summary" && !matches!(&**value, "false" | "count")
    };
    if settings.rechecks && params.iter().any(cuts) {
        return Err(invalid("`recheck` needs whole resources, and `summary` or `elements` would cut them".into()));
    }
    let follows_references = clauses.iter().any(|clause| matches!(clause, Clause::Include(it) if !it.reverse));
    if settings.join_by == Some(JoinBy::Client) && follows_references && params.iter().any(cuts) {
        return Err(invalid(
            "the client joins by the references in each match, and `summary` or `elements` could cut those".into(),
        ));
    }
    let enough = trim(schema, resource, &clauses, &params, &reads).map_err(invalid)?;
    if spelling == Spelling::Cursor {
        params.extend(enough.map(|names| ("_elements".into(), names.join(","))));
        return Ok(CompiledRequest::new(path, params, None, settings));
    }
    if reads.needs.is_some() && has_negation(schema, resource) {
        let lists = params.iter_mut().filter(|(name, list)| name == "_elements" && !list.contains(DO_NOT_PERFORM));
        lists.for_each(|(_, list)| *list = format!("{list},{DO_NOT_PERFORM}"));
    }
    // HAPI applies the list for a search of Bundles to the searchset itself, and Azure refuses one beside `_count=0`.
    let is_wanted = resource != "Bundle" && !params.iter().any(|(name, value)| name == "_count" && value == "0");
    let elements = enough.filter(|_| is_wanted).and_then(|names| auto_elements(schema, resource, names, reads.needs));
    let mut request = CompiledRequest::new(path, params, elements, settings);
    for clause in clauses {
        if let Clause::Header { name, value } = clause {
            request.add_header(name, value)?;
        }
    }
    Ok(request)
}

fn invalid(problem: String) -> Error {
    Error::new(ErrorKind::InvalidQuery, problem)
}

fn path(resource: &str, clauses: &[&Clause]) -> Result<String> {
    let mut compartments = clauses.iter().filter_map(|clause| match clause {
        Clause::Compartment { owner, id } => Some((owner, id)),
        _ => None,
    });
    let Some((owner, id)) = compartments.next() else { return Ok(resource.into()) };
    if compartments.any(|other| other != (owner, id)) {
        return Err(invalid("a search can be in one compartment only; filter by a reference for the other".into()));
    }
    Ok(format!("{owner}/{}/{resource}", encode::checked_id(id)?))
}

/// Every clause's parameters in order. One that is sent once stays where it was first written.
fn parameters(
    schema: &'static Schema,
    clauses: &[&Clause],
    spelling: Spelling,
) -> Result<Vec<(String, String)>, String> {
    let mut params: Vec<(String, String)> = Vec::new();
    let mut places: Vec<(&str, usize)> = Vec::new();
    let mut sorted: Vec<(&str, bool)> = Vec::new();
    for clause in clauses {
        let (name, value) = match clause {
            Clause::Mistake(problem) => return Err(problem.clone()),
            Clause::Compartment { .. } | Clause::LeftOut | Clause::Unsorted | Clause::Header { .. } => continue,
            Clause::Filter(condition) if condition.combine == Combine::Separately => {
                params.extend(condition.spelled(spelling).iter().map(|value| (condition.name.clone(), value.clone())));
                continue;
            }
            Clause::Filter(condition) => {
                params.push((condition.name.clone(), condition.spelled(spelling).join(",")));
                continue;
            }
            Clause::Raw { name, value } => {
                params.push((name.clone(), value.clone()));
                continue;
            }
            Clause::Include(inclusion) => {
                params.push(includes::parameter(schema, inclusion, spelling));
                continue;
            }
            Clause::Sort { name, descending } => {
                match sorted.iter().find(|(earlier, _)| earlier == name) {
                    Some((_, earlier)) if earlier == descending => continue,
                    Some(_) => return Err(format!("the search is sorted by `{name}` in both directions")),
                    None => sorted.push((name, *descending)),
                }
                let keys =
                    sorted.iter().map(|(name, descending)| format!("{}{name}", if *descending { "-" } else { "" }));
                ("_sort", keys.collect::<Vec<_>>().join(","))
            }
            Clause::Profile(url) => {
                let encoded = url.as_ref().map(|url| rules::ValueRule::Uri.encode(url, rules::Origin::Literal));
                ("_profile", encoded.transpose()?.unwrap_or_default())
            }
            Clause::Setting { name, value } => (*name, value.clone()),
            Clause::Elements(names) if names.is_empty() => return Err("the list of `elements` is empty".into()),
            Clause::Elements(names) => ("_elements", names.join(",")),
        };
        match places.iter().find(|(placed, _)| *placed == name) {
            Some(&(_, place)) => params[place].1 = value,
            None => {
                places.push((name, params.len()));
                params.push((name.into(), value));
            }
        }
    }
    // Only a profile that was taken back is empty.
    let mut sent = HashSet::new();
    params.retain(|param| !param.1.is_empty() && sent.insert(param.clone()));
    Ok(params)
}

/// Checks that nothing the row reads is cut away, and gives the `_elements` that the row itself allows.
fn trim(
    schema: &'static Schema,
    resource: &str,
    clauses: &[&Clause],
    params: &[(String, String)],
    reads: &Reads<'_>,
) -> Result<Option<Vec<&'static str>>, String> {
    let value_of = |wanted: &str| params.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str());
    let summary = value_of("_summary").filter(|mode| !matches!(*mode, "false" | "count"));
    if !reads.are_declared && (summary.is_some() || value_of("_elements").is_some()) {
        return Err(
            "with `summary` or `elements`, a `transform` or a profile would take what the server left out for \
                    absent; use `select`, whose paths can be checked against them"
                .into(),
        );
    }
    if let Some((mode, needs)) = summary.zip(reads.needs)
        && let Some(lost) = needs.outside_summary(mode)
    {
        return Err(format!("the row reads `{lost}`, which `summary {mode}` leaves out"));
    }
    for (_, list) in params.iter().filter(|(name, _)| name == "_elements") {
        let names: Vec<&str> = list.split(',').collect();
        if let Some(lost) = reads.needs.and_then(|needs| needs.outside_elements(&names)) {
            return Err(format!("the row reads `{lost}`, which `elements` leaves out"));
        }
    }
    let listed =
        clauses.iter().rev().find_map(|clause| if let Clause::Elements(names) = clause { Some(names) } else { None });
    if let Some(names) = listed {
        return names.iter().try_for_each(|name| rules::check_element(schema, resource, name)).map(|()| None);
    }
    // Servers trim included resources and containers by the same list, and `raw` or a named query could ask for either.
    let is_unsafe = clauses.iter().any(|clause| matches!(clause, Clause::Include(_) | Clause::Raw { .. }))
        || ["_summary", "_contained", "_query"].into_iter().any(|name| value_of(name).is_some());
    Ok(reads.only.clone().filter(|_| !is_unsafe))
}

/// The `_elements` to send for a row that reads `names`, unless trimming would change what the row says.
pub(super) fn auto_elements(
    schema: &'static Schema,
    resource: &str,
    mut names: Vec<&'static str>,
    needs: Option<&Needs>,
) -> Option<String> {
    if has_negation(schema, resource) && !names.contains(&DO_NOT_PERFORM) {
        names.push(DO_NOT_PERFORM);
    }
    // A server adds the tag SUBSETTED to each resource that it trims.
    (!needs.is_some_and(Needs::reads_tags)).then(|| names.join(","))
}

/// Whether the type has `doNotPerform`, which a row must be warned of even though it does not read it.
fn has_negation(schema: &'static Schema, resource: &str) -> bool {
    schema.type_def(resource).is_some_and(|def| def.element(DO_NOT_PERFORM).is_some())
}
