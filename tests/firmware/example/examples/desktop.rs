//! Runs the tour on the host, where it must print what it prints on a chip.

fn main() -> Result<(), firmware_example::Error> {
    let mut screen = String::new();
    firmware_example::tour(&mut screen)?;
    print!("{screen}");
    Ok(())
}
