//! The records that an xls stream is made of. Reading past the end of one is an error.

use encoding_rs::Encoding;

use crate::Problem;

const CONTINUE: u16 = 0x003c;

/// How text is stored: in Unicode since Excel 97, in a code page before.
#[derive(Clone, Copy)]
pub(super) enum Strings {
    Unicode,
    CodePage(&'static Encoding),
}

/// A cursor in one record, which runs on into the records that continue it.
pub(super) struct Record<'a> {
    pub kind: u16,
    data: &'a [u8],
    following: &'a [u8],
}

impl<'a> Record<'a> {
    pub fn first(stream: &'a [u8]) -> Result<Self, Problem> {
        let (&[a, b, c, d], rest) = stream.split_first_chunk().ok_or(Problem::DamagedWorkbook)?;
        let length = u16::from_le_bytes([c, d]).into();
        let (data, following) = rest.split_at_checked(length).ok_or(Problem::DamagedWorkbook)?;
        Ok(Self { kind: u16::from_le_bytes([a, b]), data, following })
    }

    pub fn next(&self) -> Result<Self, Problem> {
        Self::first(self.following)
    }

    /// Without the records that continue it.
    pub fn bytes_left(&self) -> usize {
        self.data.len()
    }

    pub fn bytes<const N: usize>(&mut self) -> Result<[u8; N], Problem> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Ok(bytes)
    }

    pub fn byte(&mut self) -> Result<u8, Problem> {
        while self.data.is_empty() {
            let next = self.next().ok().filter(|next| next.kind == CONTINUE);
            *self = Self { kind: self.kind, ..next.ok_or(Problem::DamagedWorkbook)? };
        }
        let byte = self.data[0];
        self.data = &self.data[1..];
        Ok(byte)
    }

    pub fn u16(&mut self) -> Result<u16, Problem> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32, Problem> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// Text after a length of one byte.
    pub fn short_text(&mut self, strings: Strings) -> Result<String, Problem> {
        let length = self.byte()?;
        self.characters(length.into(), strings)
    }

    /// Text after a length of two bytes.
    pub fn text(&mut self, strings: Strings) -> Result<String, Problem> {
        let length = self.u16()?;
        self.characters(length, strings)
    }

    fn characters(&mut self, length: u16, strings: Strings) -> Result<String, Problem> {
        match strings {
            Strings::Unicode => self.unicode(length),
            Strings::CodePage(encoding) => {
                let bytes: Vec<u8> = (0..length).map(|_| self.byte()).collect::<Result<_, _>>()?;
                Ok(encoding.decode_without_bom_handling(&bytes).0.into_owned())
            }
        }
    }

    fn unicode(&mut self, length: u16) -> Result<String, Problem> {
        const WIDE: u8 = 1;
        const PHONETIC: u8 = 4;
        const RICH: u8 = 8;
        // Some writers leave the flags off an empty string.
        if length == 0 && self.data.is_empty() {
            return Ok(String::new());
        }
        let mut flags = self.byte()?;
        let runs = if flags & RICH != 0 { self.u16()? } else { 0 };
        let phonetic_bytes = if flags & PHONETIC != 0 { self.u32()? } else { 0 };
        let mut units = Vec::new();
        for _ in 0..length {
            // Each record that continues the characters states their width anew.
            if self.data.is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & WIDE != 0 { self.u16()? } else { self.byte()?.into() });
        }
        for _ in 0..4 * u64::from(runs) + u64::from(phonetic_bytes) {
            self.byte()?;
        }
        Ok(String::from_utf16_lossy(&units))
    }
}
