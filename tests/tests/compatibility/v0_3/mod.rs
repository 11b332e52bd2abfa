//! What 0.3.0 added to the API and the commands.

mod fields;
mod keyboard;
mod spellings;
mod text;

#[test]
fn the_new_cargo_features_are_still_there() {
    for (manifest, features) in [
        (include_str!("../../../../reader/Cargo.toml"), ["fields", "keyboard"]),
        (include_str!("../../../../writer/Cargo.toml"), ["derive", "keyboard"]),
    ] {
        for feature in features {
            assert!(manifest.contains(&format!("\n{feature} = [")), "{feature}");
        }
    }
}

/// Calling it would fail the writes of every other test, so this only compiles it.
const _: fn() = shapedex_writer::abandon_writes;
