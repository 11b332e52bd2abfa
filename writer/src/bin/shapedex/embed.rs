//! `shapedex embed`: an index or a dictionary as C source.

use std::fmt::Write;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use crate::console::Console;
use crate::destination::Owner;
use crate::input::is_standard_stream;
use crate::kind::Kind;
use crate::output::Output;
use crate::stored::StoredFile;
use crate::wording::counted;

/// Starts every file, and so marks a header that may be replaced.
const BANNER: &str = "/* Written by `shapedex embed`. Do not edit. */\n";
const BYTES_IN_A_LINE: usize = 20;

/// Write an index or an input-method dictionary as a constant array for C or C++
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  shapedex embed names.idx -o names.c

That writes names.c and names.h, which declares `names_data` and `names_size`.")]
pub(crate) struct Embed {
    #[command(flatten)]
    file: StoredFile,

    /// The file to write. NAME.c also writes NAME.h beside it, NAME.h alone holds the array itself,
    /// and - prints the C source
    #[arg(id = "output", short = 'o', long = "output", value_name = "OUT")]
    path: PathBuf,

    /// The prefix of the C symbols: shop gives `shop_data` and `shop_size` [default: made from the
    /// name of OUT, or of FILE if OUT is -]
    #[arg(long, value_name = "NAME", value_parser = Symbol::parse)]
    symbol: Option<Symbol>,
}

impl Embed {
    pub(crate) fn run(&self, output: &mut Output, console: &Console) -> Result<()> {
        let bytes = self.checked_bytes().with_context(|| self.file.name())?;
        if is_standard_stream(&self.path) {
            let symbol = self.symbol_for(Path::new(&self.file.name()));
            return output.bytes(symbol.source(&bytes).as_bytes());
        }
        let symbol = self.symbol_for(&self.path);
        let files = self.files(&symbol, &bytes)?;
        for (path, text) in &files {
            let old_owner = Owner::of(path);
            shapedex_writer::write_atomically(path, text).with_context(|| {
                format!("{}: cannot write it, so it is left as it was", path.display())
            })?;
            if let Some(owner) = old_owner {
                owner.warn_if_lost(path, console);
            }
        }

        let names: Vec<String> = files.iter().map(|(path, _)| path.display().to_string()).collect();
        if output.is_json() {
            return output.object([
                ("files", names.into()),
                ("symbol", symbol.0.into()),
                ("array_bytes", bytes.len().into()),
            ]);
        }
        let (names, size) = (names.join(" and "), counted(bytes.len() as u64, "byte"));
        console.summary(format_args!("wrote {names}: {}_data, {size}", symbol.0));
        Ok(())
    }

    /// The file without any trailing bytes, checked in full so that a device need not do that.
    fn checked_bytes(&self) -> Result<Vec<u8>> {
        let (bytes, options) = (self.file.load()?, self.file.open_options());
        match Kind::require(bytes.as_ref())? {
            Kind::Names => Ok(crate::names::parse(bytes, options)?.as_bytes().to_vec()),
            #[cfg(feature = "idf")]
            Kind::Idf => Ok(crate::idf::parse(bytes, options)?.as_bytes().to_vec()),
            #[cfg(feature = "idf")]
            Kind::CompactDictionary => {
                Ok(crate::idf::compact::parse(bytes, options)?.as_bytes().to_vec())
            }
            #[cfg(any(feature = "automaton", feature = "s3id", feature = "will"))]
            kind => bail!("this is {kind}; the C library reads name indexes and IDF dictionaries"),
        }
    }

    fn symbol_for(&self, path: &Path) -> Symbol {
        self.symbol.clone().unwrap_or_else(|| Symbol::of_file(path))
    }

    /// Each file to write, with its text.
    fn files(&self, symbol: &Symbol, bytes: &[u8]) -> Result<Vec<(PathBuf, String)>> {
        let (path, name) = (self.path.clone(), self.path.display());
        ensure!(
            head_of(&path).is_none_or(|head| !bytes.starts_with(&head)),
            "{name}: the output would replace the input; give -o another name"
        );
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("h" | "hh" | "hpp" | "hxx") => Ok(vec![(path, symbol.header_with(bytes))]),
            Some("c" | "cc" | "cpp" | "cxx") => {
                let header = path.with_extension("h");
                ensure!(
                    !header.is_dir()
                        && head_of(&header).is_none_or(|head| head == BANNER.as_bytes()),
                    "{}: `shapedex embed` did not write this, and would replace it; move it, or \
                     give -o another name",
                    header.display()
                );
                Ok(vec![(path, symbol.source(bytes)), (header, symbol.header())])
            }
            _ => bail!("{name}: give -o a name that ends in .c, .cpp or .h"),
        }
    }
}

/// How a regular file starts, unless it is missing or empty.
fn head_of(path: &Path) -> Option<Vec<u8>> {
    let mut head = Vec::new();
    let file = path.is_file().then(|| File::open(path))?.ok()?;
    file.take(BANNER.len() as u64).read_to_end(&mut head).ok().filter(|len| *len > 0)?;
    Some(head)
}

/// The start of an identifier: words of ASCII letters and digits, a letter first, joined by single
/// underscores. With a suffix, that is neither a keyword nor reserved in C or C++.
#[derive(Clone)]
struct Symbol(String);

impl Symbol {
    fn of_file(path: &Path) -> Self {
        Self::of_text(&path.file_stem().unwrap_or_default().to_string_lossy())
    }

    fn of_text(text: &str) -> Self {
        let words = text.split(|c: char| !c.is_ascii_alphanumeric());
        let mut words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        if words.first().is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit())) {
            words.insert(0, "index");
        }
        Self(words.join("_"))
    }

    fn parse(text: &str) -> Result<Self> {
        let symbol = Self::of_text(text);
        ensure!(
            symbol.0 == text,
            "use ASCII letters, digits and single underscores, with a letter first, as in {}",
            symbol.0
        );
        Ok(symbol)
    }

    /// It repeats the declarations, so that it does not depend on where the header is.
    fn source(&self, bytes: &[u8]) -> String {
        let (declarations, definitions) = (self.declarations(), self.definitions("", bytes));
        format!("{BANNER}\n#include <stddef.h>\n\n{declarations}\n{definitions}")
    }

    fn header(&self) -> String {
        self.guarded(&self.declarations())
    }

    fn header_with(&self, bytes: &[u8]) -> String {
        self.guarded(&self.definitions("static ", bytes))
    }

    fn guarded(&self, body: &str) -> String {
        let guard = format!("SHAPEDEX_EMBED_{}_H", self.0);
        format!(
            "{BANNER}\n#ifndef {guard}\n#define {guard}\n\n#include <stddef.h>\n\n{body}\n#endif\n"
        )
    }

    fn declarations(&self) -> String {
        let Self(name) = self;
        format!(
            "#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\
             extern const unsigned char {name}_data[];\n\
             extern const size_t {name}_size;\n\
             #ifdef __cplusplus\n}}\n#endif\n"
        )
    }

    fn definitions(&self, storage: &str, bytes: &[u8]) -> String {
        let Self(name) = self;
        let mut text = format!("{storage}const unsigned char {name}_data[] = {{");
        for (at, byte) in bytes.iter().enumerate() {
            let gap = if at.is_multiple_of(BYTES_IN_A_LINE) { "\n  " } else { "" };
            write!(text, "{gap}{byte},").expect("a string takes any text");
        }
        text + &format!("\n}};\n{storage}const size_t {name}_size = sizeof {name}_data;\n")
    }
}
