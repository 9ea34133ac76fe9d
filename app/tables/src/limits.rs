//! How much a file may hold. Every limit is far above real use.

pub use protocol::MAX_CQ;

/// The size of a file as it is handed in.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// The size of an xlsx or ods workbook once unzipped.
pub const MAX_UNPACKED_BYTES: usize = 300_000_000;

/// Filled cells in a file, over all of its sheets.
pub const MAX_CELLS: usize = 10_000_000;

/// The text of a file's cells, as UTF-8.
pub const MAX_TEXT_BYTES: usize = 60_000_000;

/// The memory for a file's cells, their text and a workbook's shared strings together.
pub const MAX_HELD_BYTES: usize = 160_000_000;

/// What is kept of one cell's text.
pub const MAX_CELL_BYTES: usize = 2_000;

/// The columns of a spreadsheet.
pub const MAX_COLUMNS: usize = 1 << 14;

pub const MAX_SHEETS: usize = 1_000;

/// The files in a zipped workbook, and the links between them.
pub const MAX_PARTS: usize = 10_000;

/// A workbook's cell styles, and also its number formats. Excel allows 65,490.
pub const MAX_STYLES: usize = 250_000;

/// The distinct texts of an Excel workbook.
pub const MAX_SHARED_STRINGS: usize = 4_000_000;

/// Filled rows below a table's header.
pub const MAX_ROWS: usize = 200_000;

/// The samples, reactions and values of an RDML file, each with the name that it refers to. A full
/// plate of 384 wells with six targets in runs of their own has 10,000.
pub const MAX_RDML_ENTRIES: usize = 25_000;

/// The tables of an export that has one for each channel or cartridge.
pub const MAX_BLOCKS: usize = 1_000;

/// The columns of a table that has one for each target.
pub const MAX_TARGET_COLUMNS: usize = 32;

/// The largest utility. Sums over a whole roster stay far from overflow.
pub const MAX_UTILITY: f64 = 1e12;

/// Characters in an id, a name, an address or a group.
pub const MAX_TEXT_CHARS: usize = 200;

/// Faults that are listed one by one. The rest are only counted.
pub const MAX_LISTED_FAULTS: usize = 1_000;
