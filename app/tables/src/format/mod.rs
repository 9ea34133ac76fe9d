//! Tells a file's format from its content, and reads it into sheets.

mod archive;
mod compound;
pub(crate) mod delimited;
mod encoding;
mod legacy_encoding;
mod ods;
mod rdml;
mod shared_strings;
mod shown;
mod transcode;
mod xls;
mod xlsx;
mod xml;

use std::borrow::Cow;

use self::archive::Archive;
use crate::{Note, Problem, limits::MAX_FILE_BYTES, sheet::Sheet};

pub(crate) enum Content<'a> {
    Workbook(Vec<Sheet>),
    /// Not yet split, as the separator depends on where the header is.
    Text(Cow<'a, str>, Option<Note>),
}

pub(crate) fn open(bytes: &[u8]) -> Result<Content<'_>, Problem> {
    match bytes {
        _ if bytes.len() > MAX_FILE_BYTES => Err(Problem::FileTooLarge),
        [b'%', b'P', b'D', b'F', b'-', ..] => Err(Problem::Pdf),
        [b'P', b'K', 3, 4, ..] => open_zip(bytes).map(Content::Workbook),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read(&compound::workbook_stream(bytes)?).map(Content::Workbook),
        _ => encoding::decode(bytes).map(|(text, note)| Content::Text(text, note)),
    }
}

/// A text file that is not a table, in whatever encoding it was saved.
pub fn read_text(bytes: &[u8]) -> Option<String> {
    encoding::decode(bytes).ok().map(|(text, _)| text.into_owned())
}

fn open_zip(bytes: &[u8]) -> Result<Vec<Sheet>, Problem> {
    let archive = Archive::open(bytes)?;
    if archive.find("mimetype").is_some() {
        ods::read(archive)
    } else if let Some(place) = rdml::find(&archive) {
        rdml::read(archive, place)
    } else {
        xlsx::read(archive)
    }
}
