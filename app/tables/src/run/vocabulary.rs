//! The words that cells hold, as [`crate::Cell::keyword`] spells them.

use protocol::{Call, WellRole};

pub(super) use crate::text::truth;

/// With what Windows calls NaN in Spanish and German.
#[rustfmt::skip]
pub(super) fn is_no_amplification(keyword: &str) -> bool {
    matches!(
        keyword,
        "nan" | "neun" | "ndef" | "na" | "undetermined" | "undet" | "noct" | "nocq" | "noamp" | "indeterminado"
    )
}

/// CFX numbers its replicates, as in `NTC-01`.
pub(super) fn role(keyword: &str) -> Option<WellRole> {
    Some(match keyword.trim_end_matches(|c: char| c.is_ascii_digit()) {
        "unknown"
        | "unkn"
        | "unk"
        | "sample"
        | "specimen"
        | "patient"
        | "target"
        | "endo"
        | "ipc"
        | "internalpositivecontrol"
        | "muestra"
        | "desconocido" => WellRole::Sample,
        "ntc" | "notemplatecontrol" | "negctrl" | "negativecontrol" | "nc" | "negcontrol"
        | "negativectrl" | "nontemplatecontrol" | "controlnegativo" => WellRole::NoTemplateControl,
        "posctrl" | "positivecontrol" | "pc" | "poscontrol" | "positivectrl" | "controlpositivo" => {
            WellRole::PositiveControl
        }
        "standard" | "reference" | "std" | "stnd" | "calibrator" | "nac" | "nrt" | "blockedipc"
        | "estandar" => WellRole::Reference,
        _ => return None,
    })
}

/// For the words that say so whichever way the header asks.
#[rustfmt::skip]
pub(super) fn is_omitted(keyword: &str) -> Option<bool> {
    match keyword {
        "omit" | "omitted" | "exclude" | "excluded" | "ignore" | "ignored" | "discard" | "discarded" | "omitir"
        | "omitido" | "excluir" | "excluido" => Some(true),
        "include" | "included" | "incluir" | "incluido" => Some(false),
        _ => None,
    }
}

/// No word for negative starts a word for anything else, so a cell that was cut short cannot become one.
#[rustfmt::skip]
pub(super) fn call(keyword: &str) -> Option<Call> {
    Some(match keyword {
        "negative" | "neg" | "notdetected" | "negativo" | "negativa" | "nodetectado" | "nodetectada" => {
            Call::Negative
        }
        "positive" | "pos" | "detected" | "positivo" | "positiva" | "detectado" | "detectada" => Call::Positive,
        "inconclusive" | "indeterminate" | "noconcluyente" | "inconcluso" | "inconclusa" | "indeterminado"
        | "indeterminada" => Call::Inconclusive,
        "invalid" | "invalido" | "invalida" | "novalido" | "novalida" => Call::Invalid,
        _ => return None,
    })
}
