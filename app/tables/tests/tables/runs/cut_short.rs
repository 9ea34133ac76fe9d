use poolwise_tables::{Note, RunContent, read_run};
use protocol::{Assay, Call, call_run};

use super::{check, export, export_text, notes};
use crate::{fixture, ordinary};

/// Orders of targets and columns in which a careless reader would turn a cut into a negative.
const TRAPS: &[&str] = &[
    "sample,target,cq\nNTC,E,\nNTC,N,\nPC,E,20\nPC,N,21\na,IC,28\na,E,\na,N,36.4\nb,E,\nb,N,\nb,IC,42.5\n",
    "cq,target,sample\n,E,a1\n,N,a1\n28,IC,a12\n",
    "sample,cq,target\na,28,IC\na,,E\na,,N2\n",
    "sample,IC Ct,E Ct,N Ct\na,28,,36.4\nb,27,,\nc,26,31,\n",
    "pool,result\na,no concluyente\nb,no válido\nc,no detectado\n",
    "result,pool\nnegative,a12\npositive,a1\n",
];

fn negatives(file: &[u8], vouched: bool) -> Vec<String> {
    let calls = match read_run(file).map(|run| run.content) {
        Ok(RunContent::Readings(readings)) => call_run(&readings, &Assay::default(), vouched).calls,
        Ok(RunContent::Results(results)) => results,
        Err(_) => Vec::new(),
    };
    calls.into_iter().filter(|(_, call)| *call == Call::Negative).map(|(sample, _)| sample).collect()
}

/// Vouching is the harder case: a control that was cut off no longer fails the run.
#[track_caller]
fn assert_no_new_negative(whole: &[u8], parts: impl Iterator<Item = Vec<u8>>) {
    let truth = negatives(whole, true);
    for part in parts {
        let found = negatives(&part, true);
        let text = String::from_utf8_lossy(&part);
        assert!(found.iter().all(|sample| truth.contains(sample)), "{found:?} in {text}");
    }
}

fn cuts(file: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    (0..file.len()).map(|length| file[..length].to_vec())
}

/// The CFX plate with its rows in another order.
fn cfx_sorted_by<K: Ord>(key: impl Fn(&str) -> K) -> String {
    let text = export_text("cfx.csv");
    let mut lines: Vec<&str> = text.split_inclusive('\n').collect();
    lines[1..].sort_by_key(|line| key(line));
    lines.concat()
}

#[test]
fn no_cut_of_an_export_gives_a_new_negative() {
    for name in ["cfx.csv", "cfx-semicolon.csv", "quantstudio.txt", "design-and-analysis.csv", "abi7500.xlsx"]
    {
        assert_no_new_negative(&export(name), cuts(&export(name)));
    }
}

/// Of every 23rd length, and of each length near the end.
#[test]
fn no_cut_of_another_instrument_s_export_gives_a_new_negative() {
    // Vouching for a failed control that was cut off is the lab's mistake, which no reader can see.
    for (name, _) in ordinary::entries("qpcr/").into_iter().filter(|(_, entry)| entry["valid"] == true) {
        let file = fixture(&format!("ordinary/{name}"));
        let is_tried = |part: &Vec<u8>| part.len().is_multiple_of(23) || part.len() + 60 > file.len();
        assert_no_new_negative(&file, cuts(&file).filter(is_tried));
    }
}

#[test]
fn no_cut_gives_a_new_negative_in_a_file_sorted_by_dye_or_with_its_controls_first() {
    let by_dye = cfx_sorted_by(|line| line.split(',').nth(2).map(str::to_owned));
    let controls_first = cfx_sorted_by(|line| line.contains("pool"));
    for file in [by_dye, controls_first] {
        assert_eq!(negatives(file.as_bytes(), false), ["pool-01", "pool-06"]);
        assert_no_new_negative(file.as_bytes(), cuts(file.as_bytes()));
    }
}

#[test]
fn no_cut_gives_a_new_negative_once_a_spreadsheet_has_filled_up_the_row() {
    let file = cfx_sorted_by(|line| line.split(',').nth(2).map(str::to_owned));
    let padded = cuts(file.as_bytes()).map(|mut part| {
        let commas =
            part.iter().rev().take_while(|&&byte| byte != b'\n').filter(|&&byte| byte == b',').count();
        part.extend(b",".repeat(9 - commas).iter().chain(b"\n"));
        part
    });
    assert_no_new_negative(file.as_bytes(), padded);
}

#[test]
fn no_cut_of_a_typed_table_gives_a_new_negative() {
    for file in TRAPS {
        let utf16: Vec<u8> = format!("\u{feff}{file}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for file in [file.as_bytes(), &utf16] {
            assert_no_new_negative(file, cuts(file));
        }
    }
}

#[test]
fn a_file_without_a_control_or_a_target_gives_no_negative() {
    for (lost, vouched) in [(",NTC,", false), (",PC,", false), (",E,", true), (",N,", true), (",IC,", true)] {
        let file: String =
            export_text("cfx.csv").split_inclusive('\n').filter(|line| !line.contains(lost)).collect();
        assert_eq!(negatives(file.as_bytes(), vouched), [""; 0], "without {lost}");
    }
}

#[test]
fn a_row_that_breaks_off_is_one_fault() {
    for end in ["b", "b,N", "b,N\n", "b,N,", "b,N,4", "b,N,42."] {
        check(&format!("sample,target,cq\na,E,30\n{end}"), "3 CutShort");
    }
    check("sample,target,cq,note\na,E,30,\nb,N,31", "3 CutShort");
}

#[test]
fn a_whole_last_row_needs_no_line_break() {
    check("sample,target,cq\na,E,NaN", "a E -");
    check("sample,target,cq,note\na,E,,", "a E -");
    check("Well,Fluor,Sample,Cq,Note\nA1,FAM,a,NaN,\nA2,FAM,b,,", "A1 a FAM -; A2 b FAM -");
    check("sample,target,cq\na,E,28", "a E 28");
    assert_eq!(notes("sample,target,cq\na,E,28"), [Note::OpenEnded { row: 2 }]);
}
