//! Mistakes with the models that the compiler catches.

#[test]
fn each_mistake_gives_one_clear_error() {
    trybuild::TestCases::new().compile_fail("cases/models/*.rs");
}
