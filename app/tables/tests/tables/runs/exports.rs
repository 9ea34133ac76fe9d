use std::collections::BTreeMap;

use poolwise_tables::{Layout, Note, read_run};
use protocol::{Assay, Call, RunFailure, call_run};

use super::{check, export, export_text, notes, readings};
use crate::{fixture, summary};

const ONE_PLATE: &[(&str, Layout)] = &[
    ("cfx.csv", Layout::Cfx),
    ("cfx-semicolon.csv", Layout::Cfx),
    ("quantstudio.txt", Layout::QuantStudio),
    ("design-and-analysis.csv", Layout::DesignAndAnalysis),
    ("abi7500.xlsx", Layout::Abi7500),
    // Opened and saved by LibreOffice Calc in Spanish, German and French.
    ("saved-again/design-and-analysis-es.xls", Layout::DesignAndAnalysis),
    ("saved-again/quantstudio-es-thousands.csv", Layout::QuantStudio),
    ("saved-again/quantstudio-de.ods", Layout::QuantStudio),
    ("saved-again/abi7500-fr.csv", Layout::Abi7500),
];

#[test]
fn one_plate_reads_alike_in_every_layout() {
    let expected: BTreeMap<String, Call> = serde_json::from_slice(&export("expected.json")).unwrap();
    for &(name, layout) in ONE_PLATE {
        assert_eq!(read_run(&export(name)).unwrap().layout, layout, "{name}");
        let found = readings(export(name));
        assert_eq!(found.len(), 30, "{name}");
        assert_eq!(found, readings(export("cfx.csv")), "{name}");
        let run = call_run(&found, &Assay::default(), false);
        assert!(run.is_valid(), "{name}");
        assert_eq!(BTreeMap::from_iter(run.calls), expected, "{name}");
    }
}

#[test]
fn failed_runs_give_only_invalid_calls() {
    let contaminated = RunFailure::Contaminated { well: "A9".parse().ok(), target: "E".into(), cq: 33.1 };
    for (name, count, failures) in [
        ("cfx-contaminated.csv", 30, vec![contaminated]),
        ("cfx-no-controls.csv", 24, vec![RunFailure::NoNegativeControl, RunFailure::NoPositiveControl]),
    ] {
        let found = readings(export(name));
        let run = call_run(&found, &Assay::default(), false);
        assert_eq!((found.len(), run.failures), (count, failures));
        assert_eq!(run.calls.iter().map(|(_, call)| *call).collect::<Vec<_>>(), [Call::Invalid; 7]);
    }
}

#[test]
fn other_sections_are_left_out() {
    let original = export_text("quantstudio.txt");
    let (before, results) = original.split_once("[Results]").unwrap();
    let curves =
        format!("[Amplification Data]\nWell\tCycle\tTarget Name\tRn\n{}\n", "1\t1\tE\t0,5\n".repeat(9000));
    let summary = format!("[Groups]\nSample Name\tTarget Name\tCt\n{}\n", "pool-01\tE\t20\n".repeat(40));
    for file in [
        format!("{before}{curves}{summary}[Results]{results}"),
        format!("{original}\n{curves}[Empty]\n{summary}"),
        format!("{original}\n[Results again]{results}"),
        format!("{original}\nMelt curves\nWell\tTarget Name\tTm\n1\tE\t80.1\n"),
    ] {
        assert_eq!(readings(&file), readings(&original));
    }
    let file = "Sample,Target,Cq\na,E,30\n\n[Melt]\nb,E,80\n";
    assert_eq!(notes(file), [Note::TableEnds { row: 4, text: "[Melt]".into() }]);
}

#[test]
fn settings_below_the_table_and_unused_wells_are_no_readings() {
    let file = "Well,Sample Name,Detector,Task,Ct\nA1,a,E,Unknown,30\nA2,,,,\nA3,,,,Undetermined\n\n\
        Analysis Type,Singleplex\nEndogenous Control,IC\nRQ Min/Max Confidence Level = 95.0\n";
    check(file, "A1 a E 30");
    assert_eq!(notes(file).len(), 3);
    check(&file.replace("Undetermined", "31"), "4 MissingValue");
    check(&file.replace("Undetermined", "3l"), "4 MissingValue; 4 NotACq");
}

#[test]
fn tasks_give_roles_and_controls_need_no_name() {
    let file = "Well,Fluor,Target,Content,Sample,Cq\nA01,FAM,,Unkn-01,a,30\nA02,FAM,E,Neg Ctrl-2,,N/A\n\
        A03,FAM,E,Pos Ctrl,,20\nA04,FAM,E,Std-01,,21\nA05,FAM,E,Spike,b,22\nA06,FAM,E,Unkn,,23\n";
    check(
        file,
        "A1 a FAM 30; A2 E - NoTemplateControl; A3 E 20 PositiveControl; A4 E 21 Reference; A5 b E 22; A6 E 23",
    );
    assert_eq!(notes(file), [Note::UnnamedReadings { count: 1 }, Note::UnknownTask { text: "Spike".into() }]);
}

#[test]
fn omissions_are_read_in_a_spreadsheet_s_language() {
    let file = |omit: &str| format!("Omit;Sample;Target;Cq\n{omit};a;E;30\n");
    for omit in ["true", "TRUE", "VERDADERO", "WAHR", "1", "sí"] {
        check(&file(omit), "a E 30 omitted");
    }
    for omit in ["false", "FALSO", "FAUX", "0", ""] {
        check(&file(omit), "a E 30");
    }
    check(&file("maybe"), "2 UnknownOmission");
}

#[test]
fn numbered_wells_are_placed_by_the_size_of_the_plate() {
    let table = "Well,Sample,Target,Cq\n13,a,E,30\n";
    check(table, "B1 a E 30");
    assert_eq!(notes(table), [Note::PlateAssumed { wells: 96 }]);
    check(&format!("* Block Type = 384-Well Block\n{table}"), "A13 a E 30");
    check(&format!("{table}384,b,E,31\n"), "A13 a E 30; P24 b E 31");
    check(&format!("{table}385,b,E,31\n0,c,E,32\nZ9,d,E,33\n"), "3 NotAWell; 4 NotAWell; 5 NotAWell");
}

#[test]
fn the_cq_column_goes_by_many_names_but_is_never_a_mean() {
    for header in ["Cq", "CT", "Ct", "CRT", "Cт", "C(t)", "C?", "CÑ‚", "Ct (dRn)"] {
        check(&format!("Sample,Target,Cq Mean,{header}\na,E,25,30\n"), "a E 30");
    }
    for header in ["Cq Mean", "Ct (mean)", "Ct (SD)", "ΔCt", "Ct Threshold", "C", "CN"] {
        check(&format!("Sample,Target,{header}\na,E,30\n"), "NoCqColumn");
    }
    check("Sample,Target,Ct,CRT\na,E,30,31\n", "1 RivalColumns");
}

#[test]
fn foreign_files_are_refused_with_the_cause() {
    let genotyping = "* Quantification Cycle Method = Ct\n[Results]\n\
        Well\tSample Name\tSNP Assay Name\tTask\tAllele1 Ct\tCall\n1\ta\trs1\tUNKNOWN\t25\tHeterozygous\n";
    check(genotyping, "NoCqColumn");
    check("Sample,Target,Call\na,E,negative\n", "NoCqColumn");
    check("Sample,E,N,IC\na,30,31,28\n", "NoCqColumn");
    check("Sample,Cq\na,30\n", "1 MissingColumn");
    check("Sample,Target,Cq\n", "NoResults");
    check("", "NoResults");
    check("%PDF-1.7", "Pdf");
    check("<?xml version=\"1.0\"?><rdml/>", "NotATable");
    for roster in ["clean.csv", "workbook.xlsx", "percent.xls", "percent.ods"] {
        assert_eq!(summary(&read_run(&fixture(roster)).unwrap_err()), "NoCqColumn");
    }
}
