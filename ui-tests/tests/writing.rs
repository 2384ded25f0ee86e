//! Writes that would lose data or point at the wrong thing.

#[test]
fn each_mistake_gives_its_error() {
    trybuild::TestCases::new().compile_fail("cases/write/*.rs");
}
