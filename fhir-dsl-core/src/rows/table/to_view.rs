//! The ViewDefinition that gives the rows of a `select`.

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{System, Type};
use fhir_dsl_schema::path::{literal_text, token_condition};

use crate::columns::Scalar;
use crate::error::{Error, ErrorKind, Result};
use crate::json::write_string;
use crate::rows::Shape;
use crate::rows::needs::{Column, Columns};
use crate::rows::select::Finish;
use crate::views::ViewPlan;

impl<Row: 'static> Shape<Row> {
    /// The view of its `select`, for the resources that meet these search parameters.
    pub fn to_view(&self, filters: &[&(String, String)]) -> Result<ViewPlan> {
        let (needs, schema, resource) = (self.selected()?, self.source.schema, self.source.resource_type);
        if needs.has_profile || self.source.has_checks() {
            return Err(no_equal("the search", "checks each resource, and a view cannot"));
        }
        let condition = |(name, value): &&(String, String)| {
            let problem = "filters by more than a code, a boolean or an id, and a view has no search parameters; give \
                the view a `where`, or run it on the search's matches with `table_of`";
            let path = token_condition(schema, resource, name, value);
            path.map(|path| object([("path", quoted(&path))])).ok_or_else(|| no_equal(&format!("`{name}`"), problem))
        };
        let conditions = filters.iter().map(condition).collect::<Result<Vec<_>>>()?;
        let json = object([
            ("resourceType", quoted("ViewDefinition")),
            ("status", quoted("active")),
            ("fhirVersion", array(vec![quoted(schema.version().number())])),
            ("resource", quoted(resource)),
            ("select", selects(schema, &needs.row, "")?),
            ("where", array(conditions)),
        ]);
        ViewPlan::from_json(schema, json.as_bytes())
    }
}

/// A select for each run of plain fields and for each nested row, so that the columns keep their order.
fn selects(schema: &'static Schema, row: &Columns, prefix: &str) -> Result<String> {
    let is_plain = |field: &Column| field.nested.fields.is_empty();
    let select = |run: &[Column]| {
        let (field, name) = (&run[0], format!("{prefix}{}", run[0].name));
        if is_plain(field) {
            let columns = run.iter().map(|field| column(schema, field, prefix)).collect::<Result<_>>()?;
            return Ok(object([("column", array(columns))]));
        }
        let path = path(schema, field, &name)?;
        if field.path.is_list() {
            let problem = "is a list of nested rows, and a view's rows are flat; pick one with `first()`, or write the \
                view with `forEach` to have a row for each";
            return Err(no_equal(&format!("the field `{name}`"), problem));
        }
        Ok(object([("forEachOrNull", quoted(&path)), ("select", selects(schema, &field.nested, &format!("{name}_"))?)]))
    };
    row.fields.chunk_by(|left, right| is_plain(left) && is_plain(right)).map(select).collect::<Result<_>>().map(array)
}

fn column(schema: &'static Schema, field: &Column, prefix: &str) -> Result<String> {
    let (name, types) = (format!("{prefix}{}", field.name), field.path.types(schema));
    let mut path = path(schema, field, &name)?;
    if let Finish::Or(text) = field.finish {
        let literal = types.first().and_then(|ty| literal_text(*ty, text));
        let literal =
            literal.ok_or_else(|| no_equal(&format!("the field `{name}`"), "has a fallback of another type"))?;
        path = format!("iif({path}.exists(), {path}, {literal})");
    }
    let is_count = types == [Type::System(System::Long)] && path.ends_with("count()");
    let fhir_type = match (&types[..], Scalar::of(types.iter().copied())) {
        _ if is_count => "integer",
        ([first, others @ ..], _) if others.iter().all(|other| other == first) => first.fhir_name(schema),
        (_, Scalar::Text)
            if types.iter().all(|ty| matches!(ty.system(schema), Some(System::Date | System::DateTime))) =>
        {
            "dateTime"
        }
        (_, Scalar::Text) => "string",
        _ => "",
    };
    Ok(object([
        ("name", quoted(&name)),
        ("path", quoted(&path)),
        ("type", if fhir_type.is_empty() { String::new() } else { quoted(fhir_type) }),
        ("collection", if field.path.is_list() { "true".to_owned() } else { String::new() }),
    ]))
}

fn path(schema: &Schema, field: &Column, name: &str) -> Result<String> {
    let path = match field.finish {
        Finish::Rust(what) => Err(format!("has {what}, and a view runs no Rust; select the path alone")),
        finish => field.path.to_fhirpath(schema, matches!(finish, Finish::Or(_))),
    };
    path.map_err(|problem| no_equal(&format!("the field `{name}`"), &problem))
}

fn no_equal(what: &str, problem: &str) -> Error {
    Error::new(ErrorKind::InvalidQuery, format!("{what} {problem}"))
}

fn quoted(text: &str) -> String {
    let mut json = String::new();
    write_string(&mut json, text);
    json
}

/// Nothing, if there are no items: FHIR has no empty lists.
fn array(items: Vec<String>) -> String {
    if items.is_empty() { String::new() } else { format!("[{}]", items.join(",")) }
}

/// An object of the members that have some JSON.
fn object<const N: usize>(members: [(&str, String); N]) -> String {
    let members = members.iter().filter(|(_, json)| !json.is_empty()).map(|(name, json)| format!("\"{name}\":{json}"));
    format!("{{{}}}", members.collect::<Vec<_>>().join(","))
}
