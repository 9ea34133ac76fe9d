//! The zip archive around xlsx, ods and RDML files.

use std::io::{self, Cursor, Read};

use zip::{ZipArchive, result::ZipError};

use crate::{
    Problem,
    limits::{MAX_PARTS, MAX_UNPACKED_BYTES},
};

/// An archive has one, and one more for each archive that is stored in it.
const MAX_DIRECTORIES: usize = 64;

pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        check_directories(bytes)?;
        let mut archive = Self(ZipArchive::new(Cursor::new(bytes)).map_err(|_| Problem::DamagedWorkbook)?);
        archive.check_sizes(bytes.len())?;
        Ok(archive)
    }

    /// Each part's name in lower case and with forward slashes, as writers differ in both, and its place.
    pub fn parts(&self) -> impl Iterator<Item = (String, usize)> {
        let name = |place| Some(self.0.name_for_index(place)?.ok()?.replace('\\', "/").to_lowercase());
        (0..self.0.len()).filter_map(move |place| Some((name(place)?, place)))
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.parts().find(|(found, _)| found == name).map(|(_, place)| place)
    }

    pub fn read(&mut self, place: usize) -> Result<impl Read, Problem> {
        self.0.by_index(place).map_err(|_| Problem::DamagedWorkbook)
    }

    /// Checks the declared sizes, and then that they are true, before anything is held in memory.
    fn check_sizes(&mut self, file_bytes: usize) -> Result<(), Problem> {
        let (mut unpacked_left, mut packed_left) = (MAX_UNPACKED_BYTES as u64, file_bytes as u64);
        for place in 0..self.0.len() {
            let part = self.0.by_index(place).map_err(|error| match error {
                ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => Problem::PasswordProtected,
                _ => Problem::DamagedWorkbook,
            })?;
            let declared = part.size();
            unpacked_left = unpacked_left.checked_sub(declared).ok_or(Problem::TooManyCells)?;
            // Parts that overlap would have the same bytes unpacked again and again.
            packed_left = packed_left.checked_sub(part.compressed_size()).ok_or(Problem::DamagedWorkbook)?;
            if !io::copy(&mut part.take(declared + 1), &mut io::sink()).is_ok_and(|size| size <= declared) {
                return Err(Problem::DamagedWorkbook);
            }
        }
        Ok(())
    }
}

/// The zip library sets memory aside for as many parts as a directory claims, and tries each directory.
fn check_directories(bytes: &[u8]) -> Result<(), Problem> {
    let (mut parts, mut directories) = (0, 0);
    for start in (0..bytes.len()).filter(|&start| bytes[start] == b'P') {
        match &bytes[start + 1..] {
            [b'K', 1, 2, ..] => parts += 1,
            [b'K', 5, 6, ..] => directories += 1,
            // Zip64. The zeros are the top of the record's length, and rule out a chance match.
            [b'K', 6, 6, _, _, _, _, 0, 0, 0, 0, rest @ ..] => {
                let counts = rest.get(12..28).unwrap_or_default().as_chunks().0;
                if counts.iter().any(|&count| u64::from_le_bytes(count) > MAX_PARTS as u64) {
                    return Err(Problem::TooManyCells);
                }
            }
            _ => {}
        }
    }
    if parts > MAX_PARTS || directories > MAX_DIRECTORIES { Err(Problem::TooManyCells) } else { Ok(()) }
}
