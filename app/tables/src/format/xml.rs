//! Walks through XML of any size in little memory. Only what the visitor keeps is kept.

use std::{
    borrow::Cow,
    io::{self, BufRead, BufReader, Read},
};

use quick_xml::{
    Reader, XmlVersion,
    escape::unescape,
    events::{BytesStart, Event},
};

use crate::Problem;

/// One tag, comment or run of text.
const MAX_TOKEN_BYTES: usize = 4_000_000;

/// The parser keeps the name of each open element.
const MAX_DEPTH: usize = 256;
const MAX_NAME_BYTES: usize = 256;

/// Tags and runs of text, over all parts of a file. It bounds the time where they are tiny.
const MAX_TOKENS: usize = 25_000_000;

/// Names come without their prefix.
pub(super) enum Node<'a> {
    Open(&'a str, Element<'a>),
    Text(&'a str),
    Close(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Element<'a>(&'a BytesStart<'a>);

impl<'a> Element<'a> {
    /// The values of these attributes, in one pass. A name such as `:id` takes any prefix.
    pub fn attributes<const N: usize>(self, names: [&str; N]) -> [Option<Cow<'a, str>>; N] {
        let mut values = [const { None }; N];
        for attribute in self.0.attributes().with_checks(false).map_while(Result::ok) {
            let key: &str = attribute.key.as_ref();
            let is_meant = |name: &&str| key == *name || (name.starts_with(':') && key.ends_with(name));
            if let Some(place) = names.iter().position(is_meant) {
                values[place] = attribute.normalized_value(XmlVersion::Explicit1_0).ok();
            }
        }
        values
    }

    pub fn attribute(self, name: &str) -> Option<Cow<'a, str>> {
        let [value] = self.attributes([name]);
        value
    }
}

/// Reads the parts of one file.
pub(super) struct Walker {
    tokens_left: usize,
}

impl Walker {
    pub fn new() -> Self {
        Self { tokens_left: MAX_TOKENS }
    }

    /// An empty element is opened and closed like any other.
    pub fn walk(
        &mut self,
        part: impl Read,
        mut visit: impl FnMut(Node) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let mut xml = Reader::from_reader(BufReader::new(part).take(0));
        let (mut buffer, mut depth) = (Vec::new(), 0_usize);
        loop {
            self.tokens_left = self.tokens_left.checked_sub(1).ok_or(Problem::TooManyCells)?;
            match next_token(&mut xml, &mut buffer)? {
                Event::Start(tag) if depth == MAX_DEPTH || tag.name().as_ref().len() > MAX_NAME_BYTES => {
                    return Err(Problem::TooManyCells);
                }
                Event::Start(tag) => {
                    depth += 1;
                    visit(Node::Open(tag.local_name().as_ref(), Element(&tag)))?;
                }
                Event::Empty(tag) => {
                    let name = tag.local_name();
                    visit(Node::Open(name.as_ref(), Element(&tag)))?;
                    visit(Node::Close(name.as_ref()))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().as_ref()))?;
                }
                Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::GeneralRef(entity) => {
                    let entity = format!("&{};", entity.xml10_content());
                    visit(Node::Text(&unescape(&entity).map_err(|_| Problem::DamagedWorkbook)?))?;
                }
                Event::Eof if depth == 0 => return Ok(()),
                Event::Eof => return Err(Problem::DamagedWorkbook),
                _ => {}
            }
        }
    }
}

fn next_token<'a>(
    xml: &mut Reader<io::Take<impl BufRead>>,
    buffer: &'a mut Vec<u8>,
) -> Result<Event<'a>, Problem> {
    buffer.clear();
    xml.get_mut().set_limit(MAX_TOKEN_BYTES as u64);
    let token = xml.read_event_into(buffer);
    if xml.get_ref().limit() == 0 {
        return Err(Problem::TooManyCells);
    }
    token.map_err(|_| Problem::DamagedWorkbook)
}
