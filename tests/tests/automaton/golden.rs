//! Files as version 0.1.0 wrote them. They are never regenerated.

use std::path::Path;

use shapedex_reader::automaton::Automaton;

use crate::samples::*;

/// `[0-9]+(\.[0-9]+)?`, where token 0 is "1", 1 is ".", 2 is "x", 70 is ".5" and 40 ends a sequence.
const DECIMAL: [[u32; 3]; 8] =
    [[0, 0, 1], [1, 0, 1], [1, 1, 2], [1, 40, 1], [1, 70, 3], [2, 0, 3], [3, 0, 3], [3, 40, 3]];

#[test]
fn golden_files_read_as_they_were_written() {
    for name in ["decimal-gzip.bin", "decimal-plain.bin"] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("golden/automaton").join(name);
        let automaton = Automaton::load(path).unwrap();
        assert_eq!((automaton.vocab_size(), automaton.eos_token().get()), (5, 40));
        assert_eq!(automaton.initial_state().get(), 0);
        assert!(automaton.final_states().map(u32::from).eq([1, 3]));
        assert_eq!(triples(&automaton), DECIMAL);
    }
}
