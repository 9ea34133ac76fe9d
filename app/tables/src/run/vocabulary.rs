//! The words that cells hold, as [`crate::Cell::keyword`] spells them.

use protocol::{Call, WellRole};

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
        | "sample"
        | "target"
        | "endo"
        | "ipc"
        | "internalpositivecontrol"
        | "muestra"
        | "desconocido" => WellRole::Sample,
        "ntc" | "notemplatecontrol" | "negctrl" | "negativecontrol" | "nc" | "controlnegativo" => {
            WellRole::NoTemplateControl
        }
        "posctrl" | "positivecontrol" | "pc" | "controlpositivo" => WellRole::PositiveControl,
        "standard" | "reference" | "std" | "nrt" | "blockedipc" | "estandar" => WellRole::Reference,
        _ => return None,
    })
}

/// A spreadsheet writes true and false in its own language.
#[rustfmt::skip]
pub(super) fn truth(keyword: &str) -> Option<bool> {
    match keyword {
        "true" | "1" | "yes" | "y" | "x" | "si" | "verdadero" | "verdadeiro" | "vrai" | "vero" | "wahr"
        | "waar" => Some(true),
        "false" | "0" | "no" | "n" | "falso" | "faux" | "falsch" | "onwaar" => Some(false),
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
