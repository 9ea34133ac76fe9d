//! What instruments and labs call their columns.

use crate::{
    Column, Table,
    text::{fold, words},
};

pub(super) const READING_COLUMNS: &[Column] = &[POSITION, WELL, SAMPLE, TARGET, DYE, TASK, OMIT, CQ];

pub(super) const POSITION: Column = Column::text("well position").synonyms(&["position", "posición", "pos"]);

/// `A1`, or the well's number where there is also a position.
pub(super) const WELL: Column = Column::text("well").synonyms(&["pocillo", "pozo"]);

#[rustfmt::skip]
pub(super) const SAMPLE: Column = Column::text("sample")
    .synonyms(&["sample name", "muestra", "nombre de muestra"])
    .fallbacks(&["sample id", "id muestra", "pool", "pool id", "pool name", "grupo", "name", "nombre", "id"]);

#[rustfmt::skip]
pub(super) const TARGET: Column = Column::text("target")
    .synonyms(&["target name", "detector", "detector name", "diana", "objetivo"])
    .fallbacks(&["gene", "gen", "gene name", "blanco"]);

pub(super) const DYE: Column =
    Column::text("fluor").synonyms(&["reporter", "dye", "fluorophore", "fluoróforo"]);

pub(super) const TASK: Column = Column::text("task").synonyms(&["content", "tarea", "contenido"]);

pub(super) const OMIT: Column = Column::text("omit").synonyms(&["omitted", "omitir", "omitido"]);

/// What becomes of the Cyrillic letter in `Cт` on its way through a Western code page.
const GARBLED_CQ: &[&str] = &["C?", "CÑ‚", "Cò"];

#[rustfmt::skip]
pub(super) const CQ: Column = Column::numeric("Cq")
    .synonyms(&["Ct", "CRT", "Cт", "Ст", "Cрт", "Cp", "Cq value", "Ct value", "valor Cq", "valor Ct"])
    .fallbacks(GARBLED_CQ);

#[rustfmt::skip]
pub(super) const POOL: Column = Column::text("pool")
    .synonyms(&["pool id", "pool name", "pool code", "grupo", "sample", "sample name", "muestra"])
    .fallbacks(&["sample id", "tube", "tubo", "code", "código"]);

pub(super) const RESULT: Column =
    Column::text("result").synonyms(&["results", "call", "outcome", "resultado", "resultados"]);

const SUMMARIES: &[&str] = &["mean", "avg", "average", "median", "sd", "se", "std", "media", "promedio"];

/// Headers match loosely, which would let in `Cq (mean)`, and a plain `C` for `C?`.
pub(super) fn has_own_cq(table: &Table) -> bool {
    let header = table.header_of(CQ).unwrap_or_default();
    let letters = |text: &str| words(&fold(text)).collect::<String>();
    let is_lookalike = |garbled: &&str| letters(garbled) == letters(header) && *garbled != header;
    !GARBLED_CQ.iter().any(is_lookalike) && !words(&fold(header)).any(|word| SUMMARIES.contains(&word))
}
