//! The layouts of exports. A new instrument is an entry here, and a sample file in `tests/files`.

use std::fmt;

use protocol::WellRole::{self, NoTemplateControl, PositiveControl, Reference, Sample};
use serde::{Deserialize, Serialize};

use super::{
    columns::{CQ, DYE, POSITION, SAMPLE, TARGET, TASK, WELL},
    layout::{
        Clues, Dialect, Label,
        Mark::{self, Above, Has, Header, Not},
        Shape::{Blocks, ColumnPerTarget},
        USUAL,
    },
};

macro_rules! layouts {
    ($($variant:ident $name:literal => $dialect:expr,)+) => {
        /// Which software wrote a file.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub enum Layout {
            $($variant,)+
        }

        impl Layout {
            pub const ALL: &[Self] = &[$(Self::$variant,)+];

            pub(super) fn dialect(self) -> &'static Dialect {
                match self {
                    $(Self::$variant => const { &$dialect },)+
                }
            }
        }

        impl fmt::Display for Layout {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $name,)+
                })
            }
        }
    };
}

/// Elsewhere these words could be a result.
const BARE_CONTROLS: &[(&str, WellRole)] = &[("negative", NoTemplateControl), ("positive", PositiveControl)];

const IS_7500: Mark = Above(&["instrument type", "7500"]);

// The first whose marks hold is taken, so the particular come before the general.
layouts! {
    Rdml "RDML" => Dialect {
        known_by: &[&[Above(&["[rdml]"])]],
        tasks: &[("pos", PositiveControl), ("ntp", NoTemplateControl), ("opt", Reference)],
        ..USUAL
    },
    GeneXpert "Cepheid GeneXpert" => Dialect {
        known_by: &[&[Header("Analyte Name"), Header("EndPt")], &[Header("Analyte Name"), Above(&["genexpert"])]],
        shape: Blocks(&[(SAMPLE, Label::Beside("sample id")), (TASK, Label::Beside("test type"))]),
        columns: &[(TARGET, &["Analyte Name"])],
        no_cq: &["0"],
        ..USUAL
    },
    SmartCycler "Cepheid Smart Cycler" => Dialect {
        known_by: &[&[Header("Site ID")]],
        shape: ColumnPerTarget,
        columns: &[(SAMPLE, &["Sample ID"])],
        no_cq: &["0"],
        ..USUAL
    },
    RotorGene "Qiagen Rotor-Gene" => Dialect {
        known_by: &[
            &[Header("No."), Header("Name"), Above(&["cycling"])],
            &[Header("No."), Header("Name"), Header("Ct Comment")],
        ],
        shape: Blocks(&[(TARGET, Label::InBrackets("analysis of cycling"))]),
        columns: &[(SAMPLE, &["Name"])],
        may_lack_target: true,
        ..USUAL
    },
    LightCycler96 "Roche LightCycler 96" => Dialect {
        known_by: &[&[Header("Position"), Header("Gene Name")]],
        columns: &[(TARGET, &["Gene Name"])],
        no_cq: &["-"],
        ..USUAL
    },
    LightCycler480 "Roche LightCycler 480" => Dialect {
        known_by: &[&[Header("Pos"), Header("Cp")], &[Header("CrossingPoint")]],
        shape: Blocks(&[(TARGET, Label::After("selected filter:"))]),
        columns: &[(SAMPLE, &["Sample Name", "Name"]), (POSITION, &["SamplePos"])],
        tasks: &[
            ("negative", NoTemplateControl),
            ("positive", PositiveControl),
            ("positivecontrolcalibrator", PositiveControl),
            ("targetnegative", NoTemplateControl),
            ("targetunknown", Sample),
            ("refunknown", Sample),
        ],
        may_lack_target: true,
        ..USUAL
    },
    Realplex "Eppendorf realplex" => Dialect {
        known_by: &[&[Header("Pos"), Header("Name")]],
        shape: ColumnPerTarget,
        columns: &[(SAMPLE, &["Name"])],
        tasks: BARE_CONTROLS,
        no_cq: &["-"],
        ..USUAL
    },
    Eco "Illumina Eco" => Dialect {
        known_by: &[&[Header("Assay Name"), Header("Assay Role")]],
        columns: &[(TARGET, &["Assay Name"])],
        tasks: BARE_CONTROLS,
        ..USUAL
    },
    AriaMx "Agilent AriaMx" => Dialect {
        known_by: &[&[Header("Well Type"), Header("Target"), Header("Cq")]],
        columns: &[(CQ, &["Cq (∆Rn)", "Cq (∆R)", "Cq (dRn)", "Cq (dR)"])],
        tasks: &[("buffer", Reference)],
        ..USUAL
    },
    MxPro "Agilent MxPro" => Dialect {
        known_by: &[&[Header("Well Type"), Header("Well Name")]],
        columns: &[(TARGET, &["Assay"]), (CQ, &["Ct (dRn)", "Ct (dR)"])],
        tasks: &[("buffer", Reference), ("nort", Reference), ("npc", Reference)],
        ..USUAL
    },
    MyIq "Bio-Rad MyiQ and iQ5" => Dialect {
        known_by: &[&[Has(WELL), Header("Identifier")]],
        columns: &[(SAMPLE, &["Identifier"])],
        may_lack_target: true,
        ..USUAL
    },
    Cfx "Bio-Rad CFX" => Dialect { known_by: &[&[Header("Fluor"), Has(WELL)]], ..USUAL },
    Sds7900 "ABI SDS 7900" => Dialect {
        known_by: &[&[Header("Detector Name"), Above(&["sds 2."])]],
        ..USUAL
    },
    Prism7700 "ABI Prism 7700" => Dialect {
        known_by: &[&[Has(WELL), Header("Type"), Header("Quantity"), Not(&Has(TARGET))]],
        columns: &[(SAMPLE, &["Sample Name", "Name", "Replicate"]), (DYE, &["Reporter"])],
        may_lack_target: true,
        ..USUAL
    },
    DesignAndAnalysis "Design & Analysis" => Dialect {
        known_by: &[&[Header("Task"), Has(POSITION), Header("Sample")]],
        ..USUAL
    },
    QuantStudio "QuantStudio" => Dialect {
        known_by: &[
            &[Header("Task"), Has(POSITION), Not(&IS_7500)],
            &[Header("Task"), Has(WELL), Above(&["instrument type", "quantstudio"])],
        ],
        ..USUAL
    },
    Abi7500 "ABI 7500" => Dialect {
        known_by: &[&[Header("Task"), IS_7500], &[Header("Task"), Has(WELL), Header("Sample Name")]],
        ..USUAL
    },
    PlainReadings "Table of sample, target and Cq" => Dialect { is_typed: true, ..USUAL },
    PlainColumns "Table with a column for each target" => Dialect { shape: ColumnPerTarget, is_typed: true, ..USUAL },
    PlainResults "Table of pool and result" => USUAL,
    Chosen "Columns that the lab chose" => Dialect { no_cq: &["-", "--", "---"], may_lack_target: true, ..USUAL },
}

impl Layout {
    pub(super) fn of(clues: &Clues, has_column_per_target: bool) -> Self {
        let fits = |layout: &Self| {
            let Dialect { known_by, shape, .. } = layout.dialect();
            matches!(shape, ColumnPerTarget) == has_column_per_target
                && known_by.iter().any(|marks| marks.iter().all(|mark| mark.holds(clues)))
        };
        let plain = if has_column_per_target { Self::PlainColumns } else { Self::PlainReadings };
        Self::ALL.iter().copied().find(fits).unwrap_or(plain)
    }
}
