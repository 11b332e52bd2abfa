//! Agreement with a `BTreeMap`, whatever the order and the memory budget.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use shapedex_reader::s3id::{Tier, Totals};
use shapedex_tests::command::Folder;
use shapedex_tests::seeded;
use shapedex_writer::s3id::{Options, build, verify};

use crate::samples::assert_same_binary_files;

type Object = (Vec<u8>, u64, Tier);

fn depth(prefix: &[u8]) -> u32 {
    prefix.iter().filter(|&&byte| byte == b'/').count() as u32
}

fn model(objects: &[Object], max_depth: Option<u32>) -> BTreeMap<&[u8], BTreeMap<Tier, Totals>> {
    let mut model: BTreeMap<_, BTreeMap<_, Totals>> = BTreeMap::new();
    for (key, size, tier) in objects {
        let starts = (0..=key.len()).map(|len| &key[..len]);
        for prefix in starts.filter(|start| start.is_empty() || start.ends_with(b"/")) {
            if max_depth.is_none_or(|limit| depth(prefix) <= limit) {
                let totals = model.entry(prefix).or_default().entry(*tier).or_default();
                totals.object_count += 1;
                totals.total_bytes += size;
            }
        }
    }
    model
}

fn objects() -> impl Strategy<Value = Vec<Object>> {
    // `-` sorts before the slash and `0` just after it.
    let key = vec(select(&b"///-0a\0\xff"[..]), 0..9);
    vec((key, prop_oneof![Just(0), 0..1_u64 << 50], select(Tier::ALL)), 100..400)
}

proptest! {
    #![proptest_config(seeded::cases(40))]

    #[test]
    fn a_spilled_build_agrees_with_the_model(
        objects in objects(),
        max_depth in proptest::option::weighted(0.3, 0..4_u32),
        budget in prop_oneof![Just(0), 0..64_usize],
    ) {
        let (folder, options) = (Folder::new(), Options::new().max_depth(max_depth));
        let built = build(objects.clone(), folder.path("idx"), &options.memory_budget(budget))?;
        prop_assert!(built.has_spilled());

        let (index, model) = (verify(folder.path("idx"))?.into_index(), model(&objects, max_depth));
        prop_assert!(index.prefixes().map(|prefix| prefix.text()).eq(model.keys().copied()));
        for (&text, tiers) in &model {
            let prefix = index.find(text).unwrap();
            prop_assert_eq!(&prefix.tiers().collect::<BTreeMap<_, _>>(), tiers);
            let object_count = tiers.values().map(|tier| tier.object_count).sum();
            let total_bytes = tiers.values().map(|tier| tier.total_bytes).sum();
            prop_assert_eq!(prefix.totals(), Totals { object_count, total_bytes });

            let subtree = || model.keys().copied().filter(|below| below.starts_with(text));
            prop_assert!(prefix.subtree().map(|below| below.text()).eq(subtree()));
            prop_assert_eq!(Some(prefix.max_depth()), subtree().map(depth).max());
            for levels in 0..4 {
                let expected = subtree().filter(|below| depth(below) == depth(text) + levels);
                prop_assert!(prefix.descendants_at(levels).map(|below| below.text()).eq(expected));
            }
        }
        for (key, ..) in &objects {
            prop_assert_eq!(index.find(key).is_some(), model.contains_key(key.as_slice()));
        }
    }
}

#[test]
fn neither_order_nor_budget_changes_the_files() {
    let object = |n: u64| {
        let key = format!("{}/{}/{}/x", n % 7, n % 101, n * n % 9973);
        (key, n, Tier::ALL[n as usize % 3])
    };
    let folder = Folder::new();
    let roomy = build((0..20_000).map(object), folder.path("roomy"), &Options::new()).unwrap();
    assert!(!roomy.has_spilled());
    for budget in [2 << 10, 256 << 10] {
        let options = Options::new().memory_budget(budget);
        let tight = build((0..20_000).rev().map(object), folder.path("tight"), &options).unwrap();
        assert!(tight.has_spilled());
        assert_same_binary_files(&folder.path("tight"), &folder.path("roomy"));
    }
    assert_eq!(verify(folder.path("tight")).unwrap().index().len(), roomy.prefix_count());
}
