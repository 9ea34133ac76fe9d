//! What instruments and labs call their columns.

use crate::{
    Column, Table,
    text::{fold, words},
};

pub(crate) const FIELDS: &[Column] =
    &[POSITION, WELL, SAMPLE, WELL_NAME, TARGET, DYE, TASK, OMIT, INCLUDE, CQ, TARGET_CQ];

pub(super) const POSITION: Column = Column::text("well position").synonyms(&["position", "posición", "pos"]);

/// `A1`, or the well's number where there is also a position.
pub(super) const WELL: Column =
    Column::text("well").synonyms(&["pocillo", "pozo"]).fallbacks(&["well id", "well no", "well number"]);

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

pub(super) const WELL_NAME: Column = Column::text("well name");

#[rustfmt::skip]
pub(super) const TASK: Column = Column::text("task")
    .synonyms(&[
        "content", "sample type", "well type", "type", "assay role", "role", "tarea", "contenido", "tipo",
        "tipo de muestra",
    ])
    .repeatable();

#[rustfmt::skip]
pub(super) const OMIT: Column = Column::text("omit")
    .synonyms(&["omitted", "exclude", "excluded", "omitir", "omitido", "excluir", "excluido"])
    .repeatable();

pub(super) const INCLUDE: Column =
    Column::text("include").synonyms(&["included", "is included", "inc", "incluir", "incluido"]);

/// The names of those two that a lab's own table of results would not have.
pub(super) const OWN_TASK: Column = Column::text("task").synonyms(&["content", "tarea", "contenido"]);
pub(super) const OWN_OMIT: Column = Column::text("omit").synonyms(&["omitted", "omitir", "omitido"]);

/// What becomes of the Cyrillic letter in `Cт` on its way through a Western code page.
const GARBLED_CQ: &[&str] = &["C?", "CÑ‚", "Cò"];

#[rustfmt::skip]
pub(super) const CQ: Column = Column::numeric("Cq")
    .synonyms(&["Ct", "CRT", "Cт", "Ст", "Cрт", "Cp", "Cq value", "Ct value", "valor Cq", "valor Ct"])
    .aliases(&["threshold cycle", "threshold cycle (Ct)", "crossing point", "quantification cycle"])
    .fallbacks(GARBLED_CQ);

/// In a table with a column for each target. Its header names the target, as `N1 Ct` does.
pub(super) const TARGET_CQ: Column = Column::numeric("Cq by target").repeatable();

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

/// Beside `Ct`, these words make a header a statistic or a setting, and not a target's.
#[rustfmt::skip]
const NOT_TARGETS: &[&str] = &[
    "value", "valor", "dev", "stdev", "stddev", "error", "threshold", "cycle", "conf", "confidence", "comment",
    "delta", "δ", "δδ", "rep", "replicate", "min", "max", "cutoff",
    "adjusted", "equivalent", "corrected", "normalized", "allele", "method", "status", "call", "cv", "range",
];

/// What a Cq was measured on, as in `Ct (dRn)`, and differences. A longer name may hold them.
const SIGNALS: &[&str] = &["d", "dd", "r", "rn", "dr", "drn", "δr", "δrn"];

#[rustfmt::skip]
const DYES: &[&str] = &["fam", "sybr", "vic", "hex", "joe", "tet", "rox", "tamra", "txr", "cy3", "cy5"];

/// The target in a header such as `N1 Ct`, `Cq_E` or `Ct (FAM)`.
pub(super) fn target_in(header: &str) -> Option<&str> {
    const GAPS: [char; 9] = [' ', '_', '-', '.', ':', '(', ')', '[', ']'];
    let lower = header.to_ascii_lowercase();
    let beside = |cq: &str| {
        let after = lower.strip_prefix(cq).filter(|rest| rest.starts_with(GAPS)).map(|_| &header[cq.len()..]);
        let before = lower.trim_end_matches([')', ']']).strip_suffix(cq).filter(|rest| rest.ends_with(GAPS));
        after.or(before.map(|rest| &header[..rest.len()]))
    };
    let name = ["ct value", "cq value", "ct", "cq", "cp"].into_iter().find_map(beside)?.trim_matches(GAPS);
    let folded = fold(&name.replace('∆', "δ"));
    let is_other = |word: &str| {
        let word = word.trim_end_matches(|c: char| c.is_ascii_digit());
        NOT_TARGETS.contains(&word) || SUMMARIES.contains(&word)
    };
    (name.contains(char::is_alphabetic) && !SIGNALS.contains(&&*folded) && !words(&folded).any(is_other))
        .then_some(name)
}

pub(super) fn is_dye(name: &str) -> bool {
    DYES.iter().any(|dye| dye.eq_ignore_ascii_case(name))
}
