//! Mistakes in `select`, and in the use of a result.

#[test]
fn each_mistake_gives_one_error_on_its_own_words() {
    trybuild::TestCases::new().compile_fail("cases/select/*.rs");
}
