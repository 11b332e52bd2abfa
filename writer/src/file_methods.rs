//! What the result of a build offers in every format that is one file.

/// Implements the ways to get at the `bytes` of a format's `Built`.
macro_rules! file_methods {
    ($built:ty) => {
        impl $built {
            /// The file.
            pub fn as_bytes(&self) -> &[u8] {
                &self.bytes
            }

            /// The file, owned.
            pub fn into_bytes(self) -> Vec<u8> {
                self.bytes
            }

            /// Writes the file with [`write_atomically`](crate::write_atomically).
            ///
            /// # Errors
            ///
            /// If it cannot be written. A file already at `path` then stays whole.
            pub fn write_to(&self, path: impl AsRef<std::path::Path>) -> std::io::Result<()> {
                $crate::write_atomically(path, &self.bytes)
            }
        }

        impl AsRef<[u8]> for $built {
            fn as_ref(&self) -> &[u8] {
                &self.bytes
            }
        }

        impl From<$built> for Vec<u8> {
            fn from(built: $built) -> Self {
                built.bytes
            }
        }
    };
}

pub(crate) use file_methods;
