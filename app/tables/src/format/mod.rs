//! Tells a file's format from its content, and reads it into sheets.

pub(crate) mod delimited;
mod encoding;
mod legacy_encoding;
mod ods;
mod shown;
mod xls;
mod xlsx;

use std::io::{self, Cursor, Read};

use zip::{ZipArchive, result::ZipError};

use crate::{
    Note, Problem,
    limits::{MAX_FILE_BYTES, MAX_UNPACKED_BYTES},
    sheet::Sheet,
};

/// Many sheets can point at the same content, which would then be read again and again.
const MAX_SHEETS: usize = 1_000;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(crate) enum Content {
    Workbook(Vec<Sheet>),
    /// Not yet split, as the separator depends on where the header is.
    Text(String, Option<Note>),
}

pub(crate) fn open(bytes: &[u8]) -> Result<Content, Problem> {
    match bytes {
        _ if bytes.len() > MAX_FILE_BYTES => Err(Problem::FileTooLarge),
        [b'%', b'P', b'D', b'F', b'-', ..] => Err(Problem::Pdf),
        [b'P', b'K', 3, 4, ..] => open_zip(bytes).map(Content::Workbook),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => open_compound(bytes).map(Content::Workbook),
        _ => encoding::decode(bytes).map(|(text, note)| Content::Text(text, note)),
    }
}

/// A text file that is not a table, in whatever encoding it was saved.
pub fn read_text(bytes: &[u8]) -> Option<String> {
    encoding::decode(bytes).ok().map(|(text, _)| text)
}

fn open_zip(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if archive.index_for_name("mimetype").is_some() {
        ods::read(&mut archive)
    } else if archive.index_for_name("xl/workbook.xml").is_some() {
        xlsx::read(bytes)
    } else {
        // Either a workbook with unusual part names, or a zip of something else.
        xlsx::read(bytes).ok().filter(|sheets| !sheets.is_empty()).ok_or(Problem::NotATable)
    }
}

/// Checks the declared sizes, and then that they are true, before anything is held in memory.
fn check_unpacked_size(archive: &mut Archive) -> Result<(), Problem> {
    let mut left = MAX_UNPACKED_BYTES as u64;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => Problem::PasswordProtected,
            _ => Problem::DamagedWorkbook,
        })?;
        let declared = entry.size();
        left = left.checked_sub(declared).ok_or(Problem::TooManyCells)?;
        if io::copy(&mut entry.take(declared + 1), &mut io::sink()).map_err(damaged)? > declared {
            return Err(Problem::DamagedWorkbook);
        }
    }
    Ok(())
}

/// The container of xls files, of encrypted xlsx files and of other old Office documents.
fn open_compound(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Problem::PasswordProtected);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let mut stream = file.open_stream(name.ok_or(Problem::NotATable)?).map_err(damaged)?;
    let mut records = Vec::new();
    stream.read_to_end(&mut records).map_err(damaged)?;
    xls::read(&records)
}

/// The libraries' accounts of damage name internals that would not help a user.
fn damaged<E>(_cause: E) -> Problem {
    Problem::DamagedWorkbook
}
