//! The reader never touches the heap.

use std::fmt::Write;
use std::hint::black_box;

use shapedex_reader::{Decoder, Index};
use shapedex_tests::allocations::{Counting, count};

use crate::samples::*;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn opening_scanning_and_getting_allocate_nothing() {
    let built = catalogue().iter().map(|(index, _)| index.as_bytes().to_vec());
    for bytes in built.chain([wpv3_delta(), wide(), wide_with_text_ids()].iter().map(sealed)) {
        let mut memory = vec![0; Decoder::memory_len(&Index::new(&bytes).unwrap())];
        let (mut buffer, mut shown) = ([0; 512], String::with_capacity(1 << 16));
        let allocations = count(|| {
            black_box(Index::new_header_only(&bytes).unwrap());
            let index = Index::new(&bytes).unwrap();
            let decoder = Decoder::new(&index, &mut memory).unwrap();
            for record in index.records().chain((0..index.len()).flat_map(|n| index.get(n))) {
                write!(shown, "{record:>40} {} {:?}", record.words().count(), record.weight())
                    .unwrap();
                black_box(record.to_heapless::<256>().unwrap());
                black_box(decoder.decode(record, &mut buffer).unwrap());
                black_box(record.id().map(|id| index.find_by_id(id).count()));
            }
            black_box(decoder.decode_lines(&mut index.records(), &mut buffer).unwrap());
            write!(shown, "{}", Index::new(&bytes[..40]).unwrap_err()).unwrap();
        });
        assert_eq!(allocations, 0);
    }
}
