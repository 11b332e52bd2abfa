//! How an entry appears on standard output.

use anyhow::Result;
use shapedex_reader::idf::{Entry, Flags};

use crate::output::Output;

pub(super) fn print(entry: Entry<'_>, output: &mut Output) -> Result<()> {
    if output.is_json() {
        let flags = entry.flags();
        return output.object([
            ("word", entry.word().into()),
            ("code", entry.code().into()),
            ("log_prior", entry.log_prior().get().into()),
            ("raw_freq", entry.raw_freq().into()),
            ("match_type", entry.match_type().to_string().into()),
            ("blacklisted", entry.is_blacklisted().into()),
            ("curated", flags.contains(Flags::CURATED).into()),
            ("user_added", flags.contains(Flags::USER_ADDED).into()),
            ("engine_tag", flags.engine_tag().into()),
        ]);
    }
    output.text(entry.word())?;
    output.bytes(b"\t")?;
    output.text(entry.code())?;
    output.line(format_args!("\t{}\t{}", entry.log_prior(), entry.raw_freq()))
}
