//! Reading in place never touches the heap, and nor do lookups in a prepared automaton.

use shapedex_reader::automaton::{Automaton, Guide};
use shapedex_tests::allocations::{Counting, count};

use crate::samples::*;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn decode(automaton: &Automaton<impl AsRef<[u8]>>) {
    let mut guide = Guide::new(automaton);
    guide.fill_mask(&mut [0; 32]).unwrap();
    assert!(guide.accepts_tokens([70, 5]) && guide.allowed_tokens().count() == 2);
    guide.advance(5).unwrap();
    assert!(guide.is_finished() && guide.rollback(1).is_ok());
}

#[test]
fn opening_and_decoding_allocate_nothing() {
    let unsorted = small().bytes();
    let prepared = Automaton::new(&unsorted).unwrap().prepare();
    let allocations = count(|| {
        decode(&Automaton::new(&unsorted).unwrap());
        decode(&Automaton::new(prepared.as_bytes()).unwrap());
        decode(&prepared);
        Automaton::new(&unsorted[..30]).unwrap_err()
    });
    assert_eq!(allocations, 0);
}
