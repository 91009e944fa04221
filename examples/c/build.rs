fn main() -> Result<(), fa_gen::Error> {
    fa_gen::build("spec/tokens.rs")
}
