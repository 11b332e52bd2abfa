//! Equal input gives equal bytes.

use shapedex_writer::{Builder, Entry, Format, Options};

use crate::lists::products;

fn assert_same_on_any_threads(builder: &Builder, options: &Options) {
    let [alone, others @ ..] = [1, 2, 7].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| builder.build(options)).unwrap()
    });
    for built in others {
        assert!(built.as_bytes() == alone.as_bytes() && built.positions() == alone.positions());
    }
}

#[test]
fn fitted_wpv3_does_not_depend_on_the_thread_count() {
    let mut builder = Builder::new();
    for (nth, name) in products(3_000).into_iter().enumerate() {
        let has_long_word = nth % 200 == 5;
        builder.push(if has_long_word { name.replace(' ', "") } else { name }).unwrap();
    }
    assert_same_on_any_threads(&builder, &Options::new().format(Format::Wpv3));
}

#[test]
fn wide_with_columns_does_not_depend_on_the_thread_count() {
    let mut builder = Builder::new();
    for (nth, name) in (0..9_000_u32).zip(products(3_000).iter().cycle()) {
        builder.push(Entry::new(name).id(u64::from(nth % 80)).weight(nth % 3)).unwrap();
    }
    assert_same_on_any_threads(&builder, &Options::new().unique(true));
}
