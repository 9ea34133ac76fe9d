//! Rosters whose columns the user names, because their headers are not known.

use serde::{Deserialize, Serialize};

use crate::format::{self, Content, delimited};
use crate::roster::{HEALTHY, ID, INFECTED, UTILITY, read_people_of};
use crate::sheet::Line;
use crate::table::can_be_header;
use crate::week_roster::{read_week_of, token_columns};
use crate::{Column, Faults, Roster, Table, WeekRoster};

/// The header is looked for in this many rows, and in this much of a text.
const FIRST_ROWS: usize = 30;
const FIRST_BYTES: usize = 65_536;
const MOST_HEADERS: usize = 200;

/// The header under which a file has each column of a roster.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mapping {
    pub id: Option<String>,
    pub utility: Option<String>,
    pub probability: String,
    /// Whether `probability` is that of being healthy, and not of being infected.
    pub is_of_health: bool,
}

/// The headers to choose from: the first row with the most cells of words. An unreadable file has none.
pub fn read_headers(bytes: &[u8]) -> Vec<String> {
    let sheets = match format::open(bytes) {
        Ok(Content::Workbook(sheets)) => sheets,
        Ok(Content::Text(text, _)) => {
            let start = &text[..text.floor_char_boundary(FIRST_BYTES)];
            delimited::SEPARATORS.iter().flat_map(|&separator| delimited::split(start, separator)).collect()
        }
        Err(_) => Vec::new(),
    };
    let words = |line: Line| -> Vec<String> {
        let texts = line.values().map(|value| value.text).filter(|text| can_be_header(text));
        texts.take(MOST_HEADERS).map(str::to_owned).collect()
    };
    let rows = sheets.iter().filter(|sheet| !sheet.hidden).flat_map(|sheet| sheet.lines().take(FIRST_ROWS));
    rows.map(words).min_by_key(|headers| std::cmp::Reverse(headers.len())).unwrap_or_default()
}

/// As [`read_roster`](crate::read_roster), from these columns alone.
pub fn read_mapped_roster(bytes: &[u8], mapping: &Mapping) -> Result<Roster, Faults> {
    read_people_of(&find_mapped(bytes, mapping, &[])?, |_, _| {})
}

/// As [`read_week_roster`](crate::read_week_roster), from these columns and those of tokens.
pub fn read_mapped_week_roster(bytes: &[u8], mapping: &Mapping) -> Result<WeekRoster, Faults> {
    read_week_of(find_mapped(bytes, mapping, &token_columns())?)
}

fn find_mapped(bytes: &[u8], mapping: &Mapping, further: &[Column]) -> Result<Table, Faults> {
    let probability = if mapping.is_of_health { HEALTHY } else { INFECTED };
    let mut headers = vec![(probability, mapping.probability.as_str())];
    headers.extend(mapping.id.as_deref().map(|header| (ID, header)));
    headers.extend(mapping.utility.as_deref().map(|header| (UTILITY, header)));
    Table::find_chosen(bytes, &headers, further)
}
