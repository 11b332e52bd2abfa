//! Files built by hand, whose fields a test corrupts by name.

/// A sequence of named fields.
///
/// ```
/// use shapedex_tests::tagged::Tagged;
///
/// let file = Tagged::new().field("magic", b"AB").field("count", [1]).with("magic", b"ABC");
/// assert_eq!((file.bytes(), file.offset("count")), (b"ABC\x01".to_vec(), 3));
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Tagged {
    fields: Vec<(&'static str, Vec<u8>)>,
}

impl Tagged {
    /// No fields.
    pub fn new() -> Self {
        Self::default()
    }

    /// Appends a field with a tag of its own.
    pub fn field(mut self, tag: &'static str, bytes: impl AsRef<[u8]>) -> Self {
        assert!(self.fields.iter().all(|field| field.0 != tag), "two fields are tagged {tag:?}");
        self.fields.push((tag, bytes.as_ref().into()));
        self
    }

    /// Replaces a field, with bytes of any length.
    pub fn with(mut self, tag: &str, bytes: impl AsRef<[u8]>) -> Self {
        let number = self.number(tag);
        self.fields[number].1 = bytes.as_ref().into();
        self
    }

    /// Where a field starts.
    pub fn offset(&self, tag: &str) -> usize {
        self.fields[..self.number(tag)].iter().map(|field| field.1.len()).sum()
    }

    /// The file.
    pub fn bytes(&self) -> Vec<u8> {
        self.fields.iter().flat_map(|field| &field.1).copied().collect()
    }

    fn number(&self, tag: &str) -> usize {
        let number = self.fields.iter().position(|field| field.0 == tag);
        number.unwrap_or_else(|| panic!("no field is tagged {tag:?}"))
    }
}
