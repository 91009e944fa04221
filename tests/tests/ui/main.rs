//! The derives' messages, as the compiler shows them. After a change to one, run this test with
//! `TRYBUILD=overwrite` and read the difference.

#[test]
fn messages() {
    trybuild::TestCases::new().compile_fail("tests/ui/cases/*.rs");
}
