//! SQLite's full-text index, in memory.

use anyhow::Result;
use rusqlite::Connection;
use shapedex_bench::units::Count;

pub(crate) const LABEL: &str = "SQLite FTS5";

pub(crate) struct Fts5(Connection);

impl Fts5 {
    /// A table that holds the names too, merged into one segment and vacuumed.
    pub(crate) fn build(names: &[String]) -> Result<Self> {
        let database = Connection::open_in_memory()?;
        database.execute_batch(
            "CREATE VIRTUAL TABLE names USING fts5(
                 name, tokenize = 'unicode61 remove_diacritics 2', detail = none, columnsize = 0);
             BEGIN",
        )?;
        let mut insert = database.prepare("INSERT INTO names(rowid, name) VALUES (?, ?)")?;
        for row in (0_u32..).zip(names) {
            insert.execute(row)?;
        }
        drop(insert);
        database.execute_batch("COMMIT; INSERT INTO names(names) VALUES ('optimize'); VACUUM")?;
        Ok(Self(database))
    }

    /// Bytes in the database's file.
    pub(crate) fn size(&self) -> Result<Count> {
        let sql = "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size";
        Ok(Count(self.0.query_row(sql, [], |row| row.get::<_, i64>(0))?.try_into()?))
    }

    /// Prepares a prefix query for every word of a text. `order` ends the SQL.
    pub(crate) fn words(&self, order: &str) -> Result<impl FnMut(&str, &mut Vec<u32>) + use<'_>> {
        let sql = format!("SELECT rowid FROM names WHERE names MATCH ? {order}");
        let mut select = self.0.prepare(&sql)?;
        Ok(move |text: &str, found: &mut Vec<u32>| {
            let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
            let query: String = words.flat_map(|word| ["\"", word, "\"* "]).collect();
            let rows = select.query_map([query], |row| row.get::<_, u32>(0));
            found.extend(rows.expect("one parameter").map(|row| row.expect("a valid query")));
        })
    }
}
