//! Property tests that run the same cases everywhere.

use proptest::test_runner::{Config, RngSeed};

/// A proptest configuration with a fixed seed. `PROPTEST_RNG_SEED` picks another.
pub fn cases(cases: u32) -> Config {
    let from_environment = Config::default();
    let rng_seed = match from_environment.rng_seed {
        RngSeed::Random => RngSeed::Fixed(0x5348_4150_4544_4558),
        chosen => chosen,
    };
    Config { cases, rng_seed, failure_persistence: None, ..from_environment }
}
