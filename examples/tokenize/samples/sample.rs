/// The area of a circle.
pub fn fläche(radius: f64) -> f64 {
    /* Comments /* nest */ in Rust. */
    assert!(radius >= 0., r#"no "negative" circles"#);
    3.141_59 * radius.powi(2)
}
