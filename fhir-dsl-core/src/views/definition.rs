//! A ViewDefinition as it is written. A member that is misspelled would change the rows, so it is refused.

use fhir_dsl_schema::fhirpath::Literal;
use fhir_dsl_schema::suggest::nearest;

use super::constants;
use crate::json::{JsonError, Kind, Node};

type Result<T> = std::result::Result<T, JsonError>;

pub struct Definition {
    pub resource: String,
    pub versions: Vec<String>,
    pub constants: Vec<(String, Literal)>,
    pub conditions: Vec<String>,
    pub selects: Vec<Select>,
}

pub struct Select {
    pub for_each: Option<String>,
    pub for_each_or_null: Option<String>,
    pub repeat: Vec<String>,
    pub columns: Vec<ColumnDefinition>,
    pub selects: Vec<Select>,
    pub union_all: Vec<Select>,
}

pub struct ColumnDefinition {
    pub name: String,
    pub path: String,
    pub is_collection: bool,
    pub fhir_type: Option<String>,
    pub ansi_type: Option<String>,
}

/// The members that say nothing of the rows, and that any element may have.
const REMARKS: [&str; 3] = ["id", "extension", "description"];

impl Definition {
    pub fn read(view: Node<'_>) -> Result<Self> {
        const MEMBERS: [&str; 5] = ["resource", "fhirVersion", "constant", "where", "select"];
        view.expect(Kind::Object).map_err(|_| JsonError::new("a view is a JSON object"))?;
        if let Some(other) = view.get_str("resourceType")?.filter(|name| !name.ends_with("ViewDefinition")) {
            return Err(JsonError::new(format!("this is a resource of the type {other:.64}, and no ViewDefinition")));
        }
        // A definition has many members that describe it, and later releases will add more.
        for member in view.members()? {
            let name = member?.0;
            let is_meant = matches!(&*name, "column" | "forEach" | "forEachOrNull" | "repeat" | "unionAll");
            if is_meant {
                return Err(JsonError::new(format!("`{name}` belongs inside a `select`")));
            } else if !matches!(&*name, "resourceType" | "contact" | "version" | "resourceDefinition")
                && nearest(&name, MEMBERS).is_some_and(|near| near != name)
                || name == "modifierExtension"
            {
                return Err(unknown(&name, &MEMBERS));
            }
        }
        let condition = |node| only(node, &["path"]).and_then(|()| required(node, "path"));
        Ok(Self {
            resource: required(view, "resource")?,
            versions: list(view, "fhirVersion", text)?,
            constants: list(view, "constant", |node| Ok((sql_name(node)?, constants::value(node)?)))?,
            conditions: list(view, "where", condition)?,
            selects: list(view, "select", Select::read)?,
        })
    }
}

impl Select {
    fn read(node: Node<'_>) -> Result<Self> {
        only(node, &["column", "select", "forEach", "forEachOrNull", "repeat", "unionAll"])?;
        let select = Self {
            for_each: optional(node, "forEach")?,
            for_each_or_null: optional(node, "forEachOrNull")?,
            repeat: list(node, "repeat", text)?,
            columns: list(node, "column", ColumnDefinition::read)?,
            selects: list(node, "select", Self::read)?,
            union_all: list(node, "unionAll", Self::read)?,
        };
        let ways = [select.for_each.is_some(), select.for_each_or_null.is_some(), !select.repeat.is_empty()];
        if ways.into_iter().filter(|is_given| *is_given).count() > 1 {
            return Err(JsonError::new("a select has at most one of `forEach`, `forEachOrNull` and `repeat`"));
        }
        Ok(select)
    }
}

impl ColumnDefinition {
    fn read(node: Node<'_>) -> Result<Self> {
        // The specification defines `tag`, and its example has `tags`.
        only(node, &["name", "path", "collection", "type", "tag", "tags"])?;
        let tag = |tag| Ok((required(tag, "name")?, required(tag, "value")?));
        let mut tags = list(node, "tag", tag)?.into_iter().chain(list(node, "tags", tag)?);
        let collection = node.get("collection")?.map(Node::lenient_bool).transpose();
        Ok(Self {
            name: sql_name(node)?,
            path: required(node, "path")?,
            is_collection: collection.map_err(|error| error.within("collection"))?.unwrap_or(false),
            fhir_type: optional(node, "type")?,
            ansi_type: tags.find(|(name, _)| name == "ansi/type").map(|(_, value)| value),
        })
    }
}

fn only(object: Node<'_>, names: &[&str]) -> Result<()> {
    object.members()?.try_for_each(|member| match &*member?.0 {
        name if names.contains(&name) || REMARKS.contains(&name) || name.starts_with('_') => Ok(()),
        name => Err(unknown(name, names)),
    })
}

fn unknown(name: &str, names: &[&str]) -> JsonError {
    JsonError::new(match nearest(name, names.iter().copied()) {
        Some(near) => format!("there is no member `{name:.64}`; did you mean `{near}`?"),
        None => format!("there is no member `{name:.64}`; the members here are {}", names.join(", ")),
    })
}

fn text(node: Node<'_>) -> Result<String> {
    node.str().map(String::from)
}

fn optional(object: Node<'_>, name: &str) -> Result<Option<String>> {
    Ok(object.get_str(name)?.map(String::from))
}

fn required(object: Node<'_>, name: &str) -> Result<String> {
    optional(object, name)?.ok_or_else(|| JsonError::new(format!("`{name}` is missing")))
}

fn sql_name(object: Node<'_>) -> Result<String> {
    let name = required(object, "name")?;
    if name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    {
        return Ok(name);
    }
    Err(JsonError::new(format!(
        "the name `{name:.64}` must start with a letter, and have only letters, digits and `_`"
    )))
}

fn list<'a, T>(object: Node<'a>, name: &str, read: impl Fn(Node<'a>) -> Result<T>) -> Result<Vec<T>> {
    let Some(list) = object.get(name)? else { return Ok(Vec::new()) };
    let item = |(at, item): (usize, Result<Node<'a>>)| item.and_then(&read).map_err(|error| error.at(at));
    list.items().and_then(|items| items.enumerate().map(item).collect()).map_err(|error| error.within(name))
}
