//! How a ValueSet says that its expansion, the list of its codes, is not whole.

/// The short name of the extension with this URL, if it is such a mark. It may be on the ValueSet or on the expansion,
/// and counts unless its value is `false`.
pub fn partial_expansion_mark(url: &str) -> Option<&str> {
    let name = url.strip_prefix("http://hl7.org/fhir/StructureDefinition/")?;
    matches!(name, "valueset-toocostly" | "valueset-unclosed").then_some(name)
}
