//! A backup's file: three lines of text (the format, the key's check, a random id), then frames.
//!
//! A frame is four bytes of length, most significant first, and JSON sealed under the id and the
//! frame's number. So none can be changed, moved, dropped or taken from another backup unnoticed.

use std::io::{BufRead, BufReader, BufWriter, ErrorKind, Read, Write};

use serde::{Deserialize, Serialize};

use super::rows::Batch;
use super::{BackupError, Result};
use crate::Key;
use crate::keys::random_token;

const NAME: &str = "Poolwise backup ";
const FORMAT: &str = "1";
const LONGEST_LINE: u64 = 100;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Frame {
    Start { migrations: Vec<String> },
    Rows(Batch),
    End,
}

struct Labels {
    id: String,
    used: u64,
}

impl Labels {
    fn next(&mut self) -> String {
        self.used += 1;
        format!("backup {} {}", self.id, self.used)
    }
}

pub struct Writer<'a, W: Write> {
    file: BufWriter<W>,
    key: &'a Key,
    labels: Labels,
}

impl<'a, W: Write> Writer<'a, W> {
    pub fn begin(file: W, key: &'a Key) -> Result<Self> {
        let (mut file, id) = (BufWriter::new(file), random_token());
        writeln!(file, "{NAME}{FORMAT}\n{}\n{id}", key.check())?;
        Ok(Self { file, key, labels: Labels { id, used: 0 } })
    }

    pub fn add(&mut self, frame: &Frame) -> Result {
        let sealed =
            self.key.seal(&self.labels.next(), &serde_json::to_vec(frame).map_err(std::io::Error::from)?);
        let length = u32::try_from(sealed.len()).map_err(std::io::Error::other)?;
        self.file.write_all(&length.to_be_bytes())?;
        Ok(self.file.write_all(&sealed)?)
    }

    pub fn finish(mut self) -> Result {
        self.add(&Frame::End)?;
        Ok(self.file.flush()?)
    }
}

pub struct Reader<'a, R> {
    file: BufReader<R>,
    key: &'a Key,
    labels: Labels,
}

impl<'a, R: Read> Reader<'a, R> {
    pub fn open(file: R, key: &'a Key) -> Result<Self> {
        let mut file = BufReader::new(file);
        let mut line = || -> Result<String> {
            let mut bytes = Vec::new();
            file.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut bytes)?;
            Ok(String::from_utf8_lossy(&bytes).trim_end_matches('\n').to_owned())
        };
        let (first, check, id) = (line()?, line()?, line()?);
        match first.strip_prefix(NAME) {
            None => Err(BackupError::NotABackup),
            Some(format) if format.parse::<u32>().is_err() || id.is_empty() => Err(BackupError::Damaged),
            Some(format) if format != FORMAT => Err(BackupError::Newer),
            Some(_) if check != key.check() => Err(BackupError::WrongKey),
            Some(_) => Ok(Self { file, key, labels: Labels { id, used: 0 } }),
        }
    }

    /// `None` at the frame that ends the backup.
    pub fn next(&mut self) -> Result<Option<Frame>> {
        let (mut length, mut sealed) = ([0; 4], Vec::new());
        match self.file.read_exact(&mut length) {
            Err(error) if error.kind() == ErrorKind::UnexpectedEof => return Err(BackupError::Damaged),
            read => read?,
        }
        // Grows with what is there, so a damaged length claims no memory.
        self.file.by_ref().take(u32::from_be_bytes(length).into()).read_to_end(&mut sealed)?;
        let plain = self.key.open(&self.labels.next(), &sealed).ok_or(BackupError::Damaged)?;
        match serde_json::from_slice(&plain).map_err(|_| BackupError::Damaged)? {
            Frame::End => Ok(None),
            frame => Ok(Some(frame)),
        }
    }
}
