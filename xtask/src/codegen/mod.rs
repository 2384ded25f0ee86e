//! `cargo xtask codegen`.

pub fn run(_args: &[String]) -> anyhow::Result<()> {
    anyhow::bail!("this command is not built yet")
}
