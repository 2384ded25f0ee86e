//! The compile errors of profiles and schemas.

#[test]
fn each_mistake_gives_its_error() {
    let cases = trybuild::TestCases::new();
    // With a second version on, rustc spells the models' types differently.
    cases.compile_fail(if cfg!(feature = "full") { "cases/schemas/*.rs" } else { "cases/profiles/*.rs" });
}
