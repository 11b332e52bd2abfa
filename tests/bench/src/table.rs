//! Markdown tables that also line up in a terminal.

use std::fmt::{self, Display};

/// A table with labels in its first column and figures in the others.
///
/// ```
/// let mut table = shapedex_bench::table::Table::new("Size", ["Format", "Bytes"]);
/// table.row("text").cell(12);
/// assert!(table.to_string().starts_with("### Size\n\n| Format | Bytes |\n"));
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    title: String,
    /// The headings come first.
    rows: Vec<Vec<String>>,
    notes: Vec<String>,
}

impl Table {
    /// A table with no rows.
    pub fn new(title: impl Display, headings: impl IntoIterator<Item = impl Display>) -> Self {
        let headings = headings.into_iter().map(|heading| heading.to_string()).collect();
        Self { title: title.to_string(), rows: vec![headings], notes: Vec::new() }
    }

    /// Joins the tables that one measurement gave for several named inputs, a column for each.
    ///
    /// Of each table it keeps the first figure and the second, which should be a ratio. A row
    /// that an input lacks is left blank there.
    pub fn side_by_side(tables: &[(&str, &Self)]) -> Self {
        let (_, fullest) =
            tables.iter().max_by_key(|(_, table)| table.rows.len()).expect("a table");
        let figures = |row: &Vec<String>| format!("{} ({})", row[1], row[2]);
        let corner = figures(&fullest.rows[0]);
        let inputs = tables.iter().map(|(input, _)| *input);
        let mut joined = Self::new(&fullest.title, [&*corner].into_iter().chain(inputs));
        for label in fullest.rows[1..].iter().map(|row| &row[0]) {
            joined.row(label);
            for (_, table) in tables {
                let row = table.rows.iter().find(|row| row[0] == *label);
                joined.cell(row.map(figures).unwrap_or_default());
            }
        }
        for (input, table) in tables {
            joined.notes.extend(table.notes.iter().map(|note| format!("{input}: {note}")));
        }
        joined
    }

    /// Starts a row.
    pub fn row(&mut self, label: impl Display) -> &mut Self {
        self.rows.push(Vec::new());
        self.cell(label)
    }

    /// Adds a cell to the last row.
    pub fn cell(&mut self, figure: impl Display) -> &mut Self {
        self.rows.last_mut().expect("there are headings").push(figure.to_string());
        self
    }

    /// Adds a line under the table.
    pub fn note(&mut self, note: impl Display) {
        self.notes.push(note.to_string());
    }

    fn width(&self, column: usize) -> usize {
        self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "### {}\n", self.title)?;
        let widths: Vec<_> = (0..self.rows[0].len()).map(|column| self.width(column)).collect();
        for (number, row) in self.rows.iter().enumerate() {
            write!(f, "| {:1$} |", row[0], widths[0])?;
            row.iter()
                .zip(&widths)
                .skip(1)
                .try_for_each(|(cell, &w)| write!(f, " {cell:>w$} |"))?;
            if number == 0 {
                write!(f, "\n|-{}-|", "-".repeat(widths[0]))?;
                widths[1..].iter().try_for_each(|&w| write!(f, "-{}:|", "-".repeat(w)))?;
            }
            writeln!(f)?;
        }
        if !self.notes.is_empty() {
            writeln!(f)?;
        }
        self.notes.iter().try_for_each(|note| writeln!(f, "- {note}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_side_by_side_match_rows_by_label() {
        let mut small = Table::new("Size", ["Format", "Bytes", "× b", "Detail"]);
        let mut large = small.clone();
        small.row("b").cell(5).cell(1).cell("dropped").note("a does not fit");
        large.row("a").cell(40).cell(2).cell("").row("b").cell(20).cell(1).cell("");
        let expected = "\
### Size

| Bytes (× b) | small |  large |
|-------------|------:|-------:|
| a           |       | 40 (2) |
| b           | 5 (1) | 20 (1) |

- small: a does not fit
";
        let joined = Table::side_by_side(&[("small", &small), ("large", &large)]);
        assert_eq!(joined.to_string(), expected);
    }
}
