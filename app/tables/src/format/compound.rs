//! The container of xls files, of encrypted xlsx files and of other old Office documents.

use std::{
    cell::Cell,
    io::{self, Cursor, Read, Seek, SeekFrom},
};

use crate::Problem;

/// The tables of sectors and streams. Those of the largest file that is allowed take 400 kB.
const MAX_INDEX_BYTES: usize = 4_000_000;

/// The records of the workbook.
pub(super) fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Problem> {
    let left = Cell::new(MAX_INDEX_BYTES);
    let source = Metered { bytes: Cursor::new(bytes), left: &left };
    let mut file = cfb::CompoundFile::open(source).map_err(|_| Problem::DamagedWorkbook)?;
    if file.exists("EncryptedPackage") {
        return Err(Problem::PasswordProtected);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let mut stream =
        file.open_stream(name.ok_or(Problem::NotATable)?).map_err(|_| Problem::DamagedWorkbook)?;
    left.set(bytes.len());
    let mut records = Vec::with_capacity(stream.len().min(bytes.len() as u64) as usize);
    stream.read_to_end(&mut records).map_err(|_| Problem::DamagedWorkbook)?;
    Ok(records)
}

/// Fails once too much is read, as it is when a table lists the same sectors again and again.
struct Metered<'a> {
    bytes: Cursor<&'a [u8]>,
    left: &'a Cell<usize>,
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.left.set(self.left.get().checked_sub(count).ok_or(io::ErrorKind::InvalidData)?);
        Ok(count)
    }
}

impl Seek for Metered<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(to)
    }
}
