//! The user's table of storage prices.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use shapedex_reader::s3id::Tier;

use crate::wording::quoted;

/// S3 bills by this, and calls it a GB.
const GIB: f64 = (1_u64 << 30) as f64;

/// What a GiB costs for a month in each tier, in any currency.
pub(super) struct Prices(BTreeMap<Tier, f64>);

impl Prices {
    pub(super) fn read(path: &Path) -> Result<Self> {
        let file = BufReader::new(File::open(path).context("cannot open it")?);
        let table: BTreeMap<String, f64> = serde_json::from_reader(file)
            .context("expected prices by storage class, such as {\"STANDARD\": 0.023}")?;
        let entry = |(name, price): (String, f64)| {
            let tier = Tier::from_name(&name).with_context(|| {
                let names: Vec<_> = Tier::ALL.iter().map(|tier| tier.name()).collect();
                format!("{} is not a storage class; use {}", quoted(&name), names.join(", "))
            })?;
            ensure!(price >= 0.0, "the price of {tier} is negative");
            Ok((tier, price))
        };
        table.into_iter().map(entry).collect::<Result<_>>().map(Self)
    }

    pub(super) fn monthly_cost(&self, tier: Tier, bytes: u64) -> Result<f64> {
        let price = self.0.get(&tier);
        let price = price.with_context(|| format!("there is no price for {tier}; add one"))?;
        Ok(price * (bytes as f64 / GIB))
    }
}
