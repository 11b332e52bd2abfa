//! Generates the objects of a bucket.

use shapedex_writer::s3id::Tier;

/// Objects in random order, of which nearly each has a prefix of its own: the writer's worst case.
pub(crate) fn generate(count: u64) -> impl Iterator<Item = (String, u64, Tier)> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..count).map(move |_| {
        let (tenant, day, job) = (random.u64(..=count / 10_000), random.u8(..100), random.u32(..));
        let key = format!("tenant-{tenant:05}/day={day:03}/job-{job:08x}/part-0.parquet");
        (key, random.u64(..1 << 30), Tier::ALL[random.usize(..3)])
    })
}
