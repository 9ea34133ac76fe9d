//! Serde's view of a form. Unlike `serde_html_form`, it names the field of each fault, goes on
//! after a faulty number, takes a decimal comma, and gathers the fields of rows.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::str::FromStr;

use serde::de::value::SeqDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;
use service::FieldFault;

pub type Faults = Vec<(String, FieldFault)>;

/// With a decimal point or a decimal comma, and perhaps a percent sign.
pub fn decimal(typed: &str) -> Option<f64> {
    let digits = typed.trim().trim_end_matches('%').trim().replace(',', ".");
    digits.parse().ok().filter(|number: &f64| number.is_finite())
}

/// What an `Option` makes of a field that was sent blank.
#[derive(Clone, Copy, PartialEq)]
pub enum Blanks {
    AreNone,
    AreValues,
}

pub struct Reader<'a> {
    sent: &'a BTreeMap<String, Vec<String>>,
    blanks: Blanks,
    faulty_numbers: RefCell<Faults>,
}

impl<'a> Reader<'a> {
    pub fn new(sent: &'a BTreeMap<String, Vec<String>>, blanks: Blanks) -> Self {
        Self { sent, blanks, faulty_numbers: RefCell::default() }
    }

    pub fn read_struct<T: DeserializeOwned>(&self) -> Result<T, Faults> {
        self.finish(T::deserialize(self))
    }

    pub fn read_field<T: DeserializeOwned>(&self, name: &str) -> Result<T, Faults> {
        let field = self.field(name.to_owned());
        self.finish(T::deserialize(field.clone()).map_err(|unreadable| field.blame(unreadable)))
    }

    fn finish<T>(&self, read: Result<T, Unreadable>) -> Result<T, Faults> {
        let mut faults = self.faulty_numbers.take();
        match read {
            Ok(value) if faults.is_empty() => return Ok(value),
            Ok(_) => {}
            Err(Unreadable(fault)) => faults.push(fault.unwrap_or(("form".into(), FieldFault::NotAnOption))),
        }
        Err(faults)
    }

    fn field(&self, name: String) -> Field<'_> {
        Field { reader: self, values: self.sent.get(&name).map_or(&[], Vec::as_slice), name }
    }
}

/// With the field and its fault, once these are known.
#[derive(Debug, thiserror::Error)]
#[error("a field cannot be read")]
pub struct Unreadable(Option<(String, FieldFault)>);

impl de::Error for Unreadable {
    fn custom<T: Display>(_: T) -> Self {
        Self(None)
    }

    fn missing_field(name: &'static str) -> Self {
        Self(Some((name.to_owned(), FieldFault::Required)))
    }
}

impl<'de> Deserializer<'de> for &Reader<'_> {
    type Error = Unreadable;

    /// Offers every field of the struct, as a browser sends nothing for a box that is not ticked.
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Unreadable> {
        visitor.visit_map(Entries::new(self, "", names.iter().copied()))
    }

    /// Offers what was sent. Serde asks for this when a struct flattens a map.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_map(Entries::new(self, "", self.sent.keys().map(String::as_str)))
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// The fields whose names are `prefix` followed by one of the keys.
struct Entries<'a> {
    reader: &'a Reader<'a>,
    prefix: &'a str,
    keys: std::vec::IntoIter<&'a str>,
    current: &'a str,
}

impl<'a> Entries<'a> {
    fn new(reader: &'a Reader<'a>, prefix: &'a str, keys: impl IntoIterator<Item = &'a str>) -> Self {
        Self { reader, prefix, keys: Vec::from_iter(keys).into_iter(), current: "" }
    }

    fn field(&self) -> Field<'a> {
        self.reader.field(format!("{}{}", self.prefix, self.current))
    }
}

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = Unreadable;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Unreadable> {
        let Some(key) = self.keys.next() else { return Ok(None) };
        self.current = key;
        seed.deserialize(Field { values: &[key.to_owned()], ..self.field() }).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Unreadable> {
        let field = self.field();
        seed.deserialize(field.clone()).map_err(|unreadable| field.blame(unreadable))
    }
}

#[derive(Clone)]
struct Field<'a> {
    reader: &'a Reader<'a>,
    name: String,
    values: &'a [String],
}

impl Field<'_> {
    fn text(&self) -> &str {
        self.values.first().map_or("", String::as_str)
    }

    fn is_blank(&self) -> bool {
        self.text().trim().is_empty()
    }

    fn fault(&self, if_filled: FieldFault) -> (String, FieldFault) {
        (self.name.clone(), if self.is_blank() { FieldFault::Required } else { if_filled })
    }

    fn blame(&self, Unreadable(known): Unreadable) -> Unreadable {
        Unreadable(known.or_else(|| Some(self.fault(FieldFault::NotAnOption))))
    }

    fn parse<T: FromStr>(&self) -> Result<T, Unreadable> {
        self.text().trim().parse().map_err(|_| Unreadable(None))
    }

    /// Goes on with 0 for a faulty number, so that the other fields get read.
    fn number<T: Default>(&self, read: Option<T>, fault: FieldFault) -> T {
        read.unwrap_or_else(|| {
            self.reader.faulty_numbers.borrow_mut().push(self.fault(fault));
            T::default()
        })
    }
}

impl<'de> Deserializer<'de> for Field<'_> {
    type Error = Unreadable;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_str(self.text())
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_bool(!self.values.is_empty())
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_u32(self.number(self.parse().ok(), FieldFault::NotAWholeNumber))
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_f64(self.number(decimal(self.text()), FieldFault::NotANumber))
    }

    fn deserialize_i64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_i64(self.parse()?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        visitor.visit_u64(self.parse()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        match self.values.is_empty() || (self.reader.blanks == Blanks::AreNone && self.is_blank()) {
            true => visitor.visit_none(),
            false => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Unreadable> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Unreadable> {
        visitor.visit_enum(self.text().into_deserializer())
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        let each = self.values.chunks(1).map(|values| Field { values, ..self.clone() });
        visitor.visit_seq(SeqDeserializer::new(each))
    }

    /// A key runs up to the next underscore, so that maps can nest: `cq_7_0`.
    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unreadable> {
        let prefix = format!("{}_", self.name);
        let rests =
            self.reader.sent.range(prefix.clone()..).map_while(|(name, _)| name.strip_prefix(&prefix));
        let keys: BTreeSet<_> = rests.filter_map(|rest| rest.split('_').next()).collect();
        visitor.visit_map(Entries::new(self.reader, &prefix, keys))
    }

    forward_to_deserialize_any! {
        i8 i16 i32 u8 u16 f32 char str string bytes byte_buf unit unit_struct tuple tuple_struct struct
        identifier ignored_any
    }
}

impl IntoDeserializer<'_, Unreadable> for Field<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
