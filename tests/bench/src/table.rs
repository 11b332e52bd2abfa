//! Markdown tables that also line up in a terminal.

use std::fmt::{self, Display};

/// A table with labels in its first column and figures in the others.
///
/// ```
/// let mut table = shapedex_bench::table::Table::new(["Format", "Bytes"]);
/// table.row("text").cell(12);
/// assert_eq!(table.to_string(), "| Format | Bytes |\n|--------|------:|\n| text   |    12 |\n");
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    /// The headings come first.
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with no rows.
    pub fn new(headings: impl IntoIterator<Item = impl Display>) -> Self {
        Self { rows: vec![headings.into_iter().map(|heading| heading.to_string()).collect()] }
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

    /// Prints the table under a caption.
    pub fn print(&self, caption: impl Display) {
        println!("{caption}\n\n{self}");
    }

    fn width(&self, column: usize) -> usize {
        self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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
        Ok(())
    }
}
