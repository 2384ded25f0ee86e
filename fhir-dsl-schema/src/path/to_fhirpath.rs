//! From a checked path to standard FHIRPath that gives the same values, for a view that any engine can run.

use super::conditions::literal_of;
use super::focus::Scale;
use super::{Action, Argument, Checker, Focus, Logic, Member, Path, Stage, Step, Test};
use crate::fhirpath::{Extensions, Literal, Operator, Type};
use crate::rules::{Moment, TokenSet, days_in, fields, split};
use crate::{ParamKind, Schema};

/// The error says what the path does that a view cannot, and what to do instead.
type Result<T> = std::result::Result<T, String>;

/// The names of elements that FHIRPath reads as something else, unless they are in backticks.
const KEYWORDS: [&str; 16] = [
    "as", "contains", "day", "days", "div", "hour", "hours", "in", "is", "minute", "mod", "month", "second", "week",
    "year", "years",
];

impl Path {
    /// The types that its values can have.
    pub fn types(&self, schema: &Schema) -> Vec<Type> {
        self.foci.iter().flat_map(|focus| focus.types(schema)).collect()
    }

    /// The same path in standard FHIRPath. Its variables must have been bound. With `is_counted`, a primitive that has
    /// only extensions is not among the results.
    pub fn to_fhirpath(&self, schema: &Schema, is_counted: bool) -> Result<String> {
        if self.joins() {
            return Err("joins other resources, and a view reads one; make a view of each side, with `id` in one and \
                `ref_id()` in the other, and join their tables on those keys"
                .to_owned());
        }
        text(schema, &self.stages, is_counted)
    }
}

fn text(schema: &Schema, stages: &[Stage], is_counted: bool) -> Result<String> {
    let (mut steps, mut list_start, mut target) = (Vec::<String>::new(), 0, "");
    // A `select` has no value for a primitive that has only extensions, and FHIRPath has. Only that one is not equal to itself.
    let (mut may_lack_value, has_value) = (false, || "where($this = $this)".to_owned());
    for stage in stages {
        let counts = matches!(stage, Stage::Pick(_) | Stage::Last | Stage::Count | Stage::Exists | Stage::Distinct);
        steps.extend((counts && std::mem::take(&mut may_lack_value)).then(has_value));
        if stage.makes_lists() {
            list_start = steps.len();
        }
        let step = match stage {
            Stage::Each(moves) => {
                let mut actions =
                    moves.iter().map(|step| &step.action).filter(|action| !matches!(action, Action::Drop));
                let Some(action) = actions.next() else { return Ok("{}".to_owned()) };
                let own = action_text(schema, action, target)?;
                if moves.iter().any(|step| action_text(schema, &step.action, target).as_ref() != Ok(&own)) {
                    return Err("reads values of several types, each in its own way; choose one with `ofType`".into());
                }
                may_lack_value = match action {
                    Action::Member(member) => member.may_lack_value(),
                    Action::Only(ty) => matches!(ty, Type::Primitive(_)),
                    _ => may_lack_value && matches!(action, Action::Keep),
                };
                target = if let Action::RefTo(name) = action { name } else { "" };
                if let Action::OfSystem { is_per_list: true, .. } = action {
                    format!("select({})", joined(steps.split_off(list_start).into_iter().chain([own])))
                } else {
                    own
                }
            }
            Stage::Where(tests, logic) => format!("where({})", condition(schema, tests, logic, false)?),
            Stage::Compare(operator, texts, types) => {
                may_lack_value = false;
                format!("where({})", comparison("$this", *operator, texts, types)?)
            }
            Stage::Coalesce(paths) => {
                let paths = paths.iter().map(|path| text(schema, &path.stages, true)).collect::<Result<Vec<_>>>()?;
                let first =
                    paths.into_iter().rev().reduce(|rest, path| format!("iif({path}.exists(), {path}, {rest})"));
                may_lack_value = false;
                format!("select({})", first.unwrap_or_default())
            }
            Stage::Expression(_, text) if text.contains("%context") => return Err("has a `%context` of its own".into()),
            Stage::Expression(_, text) => format!("select({text})"),
            Stage::Shown | Stage::Counted => String::new(),
            Stage::Sort(_) => return Err("has `sort`, which the engines of views lack; sort the table".to_owned()),
            Stage::Pick(0) => "first()".to_owned(),
            Stage::Pick(index) => format!("[{index}]"),
            Stage::Last => "last()".to_owned(),
            Stage::Distinct => "distinct()".to_owned(),
            Stage::Min => "min()".to_owned(),
            Stage::Max => "max()".to_owned(),
            Stage::Sum => "sum()".to_owned(),
            Stage::Count => "count()".to_owned(),
            Stage::Exists => "exists()".to_owned(),
            // In a view, nothing joins to empty text.
            Stage::Join { separator, is_text } => {
                let as_text = if *is_text { "" } else { "select(toString())." };
                format!("{as_text}join({}).where($this != '')", quoted(separator))
            }
        };
        steps.extend(Some(step).filter(|step| !step.is_empty()));
    }
    steps.extend((is_counted && may_lack_value).then(has_value));
    Ok(joined(steps))
}

fn joined(steps: impl IntoIterator<Item = String>) -> String {
    let dotted = |path: String, step: String| if step.starts_with('[') { path + &step } else { path + "." + &step };
    steps.into_iter().reduce(dotted).unwrap_or_else(|| "$this".to_owned())
}

impl Member {
    fn may_lack_value(&self) -> bool {
        let types = self.only.map_or(&self.element.types[..], std::slice::from_ref);
        self.extensions != Extensions::All && types.iter().all(|ty| ty.primitive().is_some())
    }
}

/// `target` is the type that a reference has just been narrowed to.
fn action_text(schema: &Schema, action: &Action, target: &str) -> Result<String> {
    Ok(match action {
        Action::Keep | Action::RefTo(_) => String::new(),
        Action::Only(ty) => format!("ofType({})", ty.name(schema)),
        Action::Member(Member { element, only, .. }) => {
            let name = element.name;
            let mut text = if KEYWORDS.contains(&name) { format!("`{name}`") } else { name.to_owned() };
            if let Some(ty) = only {
                text += &format!(".ofType({})", ty.name);
                let is_subtype =
                    |name| ty.name == "Quantity" && matches!(name, "Age" | "Count" | "Distance" | "Duration");
                let subtypes = element.types.iter().filter(|other| is_subtype(other.name));
                text.extend(subtypes.map(|other| format!(".where(ofType({}).empty())", other.name)));
            }
            text
        }
        Action::Identity("id") => "id".to_owned(),
        Action::RefId => format!("getReferenceKey({target})"),
        Action::HasToken(tokens) => format!("where({})", among(tokens)),
        Action::OfSystem { system, member, .. } => format!("where(system = {}).{member}.first()", quoted(system)),
        Action::Code(_) => return Err("has `code()`, which a view lacks; use `coding(system)`".to_owned()),
        _ => return Err("reads `resourceType`, which is no element to a view".to_owned()),
    })
}

fn among(tokens: &TokenSet) -> String {
    let test = |(system, code): (Option<&str>, Option<&str>)| {
        let system = system
            .map(|own| if own.is_empty() { "system.empty()".into() } else { format!("system = {}", quoted(own)) });
        system.into_iter().chain(code.map(|code| format!("code = {}", quoted(code)))).collect::<Vec<_>>().join(" and ")
    };
    any_of(tokens.iter().map(test))
}

fn any_of(tests: impl Iterator<Item = String>) -> String {
    tests.reduce(|left, right| format!("{left} or {right}")).unwrap_or_else(|| "false".to_owned())
}

/// Where it `is_negated`, a test must give false, and not nothing, for an element that is missing.
fn condition(schema: &Schema, tests: &[Path], logic: &Logic, is_negated: bool) -> Result<String> {
    let all = |parts: &[Logic], operator| {
        let operand = |part| {
            condition(schema, tests, part, is_negated)
                .map(|own| if own.contains(" or ") { format!("({own})") } else { own })
        };
        Ok(parts.iter().map(operand).collect::<Result<Vec<_>>>()?.join(operator))
    };
    match logic {
        Logic::Not(inner) => Ok(format!("({}).not()", condition(schema, tests, inner, true)?)),
        Logic::All(parts) => all(parts, " and "),
        Logic::Any(parts) => all(parts, " or "),
        Logic::Test(at) => match &tests[*at].stages[..] {
            [path @ .., Stage::Compare(operator, texts, types), Stage::Exists]
                if !is_negated && !tests[*at].is_list() =>
            {
                comparison(&text(schema, path, false)?, *operator, texts, types)
            }
            stages => text(schema, stages, false),
        },
    }
}

fn comparison(subject: &str, operator: Operator, texts: &[String], types: &[Type]) -> Result<String> {
    let mut scales = types.iter().map(|ty| Scale::of(*ty));
    let scale = scales.next().flatten().filter(|first| scales.all(|other| other == Some(*first)));
    let scale = scale.ok_or("compares values of several types; choose one with `ofType`")?;
    let literals = texts.iter().filter_map(|text| literal_of(scale, text));
    // In a `select`, a time within a day is both `<=` and `>=` that day. FHIRPath has no answer for it.
    Ok(any_of(literals.map(|literal| match (operator, &literal) {
        (Operator::LessOrEqual, Literal::DateTime(date)) if date.clock.is_none() => {
            format!("{subject} < @{}", next(*date))
        }
        (Operator::GreaterOrEqual, Literal::DateTime(date)) if date.clock.is_none() => {
            format!("{subject}.toString() >= '{}'", date.to_string().trim_end_matches("-01"))
        }
        (Operator::In, _) => format!("{subject} = {}", spelled(&literal)),
        _ => format!("{subject} {} {}", operator.symbol(), spelled(&literal)),
    })))
}

/// The day, month or year after this one.
fn next(date: Moment) -> Moment {
    match (date.month, date.day) {
        (Some(month), Some(day)) if day < days_in(date.year, month) => Moment { day: Some(day + 1), ..date },
        (Some(month @ ..12), day) => Moment { month: Some(month + 1), day: day.and(Some(1)), ..date },
        (month, day) => Moment { year: date.year + 1, month: month.and(Some(1)), day: day.and(Some(1)), ..date },
    }
}

/// The FHIRPath literal for the text of a value of this type.
pub fn literal_text(ty: Type, text: &str) -> Option<String> {
    literal_of(Scale::of(ty)?, text).as_ref().map(spelled)
}

fn spelled(literal: &Literal) -> String {
    match literal {
        Literal::Boolean(flag) => flag.to_string(),
        Literal::Decimal(number) => number.to_string(),
        Literal::DateTime(moment) => format!("@{moment}"),
        Literal::Time(clock) => format!("@T{clock}"),
        Literal::String(text) => quoted(text),
        _ => "{}".to_owned(),
    }
}

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'").replace('\n', "\\n").replace('\r', "\\r"))
}

/// The FHIRPath for a search parameter and its encoded value, if it asks for a code, a boolean or an id in one element.
pub fn token_condition(schema: &'static Schema, resource: &'static str, name: &str, value: &str) -> Option<String> {
    let param = schema.param(resource, name).filter(|param| param.kind == ParamKind::Token && !param.opaque)?;
    let route = match &param.routes[..] {
        _ if name == "_id" => vec!["id"],
        [only] => only.unconditional()?,
        _ => return None,
    };
    let mut path: Vec<Step> = route.into_iter().map(|name| Step::Name(name.to_owned())).collect();
    let tokens: Vec<String> = split(value, ',').into_iter().map(String::from).collect();
    let comparison = match param.datatypes[..] {
        ["CodeableConcept" | "Coding"] => {
            path.push(Step::HasCoding(Argument::Tokens(tokens)));
            None
        }
        _ => {
            let code = |token: &String| fields(token).ok().filter(|fields| fields.len() == 1)?.pop();
            let codes = tokens.iter().map(|token| code(token).map(|code| Argument::Literal(code.to_string())));
            Some((Operator::In, Argument::List(codes.collect::<Option<_>>()?)))
        }
    };
    let filter = [Step::Where(vec![Test { path, comparison }], Logic::Test(0))];
    match &(Checker { schema, includes: None }).path(&[Focus::row(resource)], &filter).ok()?.stages[..] {
        [Stage::Where(tests, logic)] => condition(schema, tests, logic, false).ok(),
        _ => None,
    }
}
