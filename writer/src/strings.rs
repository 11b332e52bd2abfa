//! Many short strings in one allocation.

use crate::ErrorKind;
use crate::limits::MAX_TEXT_LEN;

#[derive(Clone, Default)]
pub(crate) struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn total_bytes(&self) -> usize {
        self.text.len()
    }

    pub(crate) fn check_room(&self, string: &str) -> Result<(), ErrorKind> {
        if string.len() > MAX_TEXT_LEN - self.text.len() {
            return Err(ErrorKind::TooMuchText);
        }
        Ok(())
    }

    /// Adds the string, or changes nothing.
    pub(crate) fn push(&mut self, string: &str) -> Result<(), ErrorKind> {
        self.check_room(string)?;
        self.text.push_str(string);
        self.ends.push(self.text.len() as u32);
        Ok(())
    }

    pub(crate) fn get(&self, index: u32) -> &str {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.text[start as usize..self.ends[index as usize] as usize]
    }
}
