//! What sets layouts apart, beyond their sample files.

use poolwise_tables::{Note, RunContent, RunFile, join_runs, read_run};
use protocol::{Assay, Call, call_run};

use super::{check, notes};
use crate::summary;

#[test]
fn a_control_or_an_exclusion_in_any_column_counts() {
    check("Sample,Task,Sample Type,Target,Cq\nw,UNKNOWN,Negative control,E,33\n", "w E 33 NoTemplateControl");
    check("Sample,Target,Cq,Sample type\nw,E,33,NTC", "w E 33 NoTemplateControl");
    check("Sample,Target,Cq,Sample type\nw,E,33,NT", "2 CutShort");
    check("Sample,Omit,Exclude,Target,Cq\na,false,yes,E,30\n", "a E 30 omitted");
    check("Include,Sample,Target,Cq\nFalse,a,E,30\nTrue,b,E,31\n", "a E 30 omitted; b E 31");
    check("Include,Sample,Target,Cq\n,a,E,30\nperhaps,b,E,31\n", "2 MissingValue; 3 UnknownOmission");
    check(
        "Well,Exclude,Sample,Target,Task,Cq\nA1,Excluded,a,E,Sample,\nA2,,b,E,Sample,30\n",
        "A1 a E - omitted; A2 b E 30",
    );
}

#[test]
fn a_column_that_may_mark_wells_and_is_not_read_is_noted() {
    let file = |header: &str, first: &str, second: &str| {
        format!("Sample,Target,Cq,{header}\na,E,30,{first}\nb,E,31,{second}\n")
    };
    for (header, first, second, text) in [
        ("Remarks", "", "neg control", "neg control"),
        ("Remarks", "Excluded", "Excluded", "Excluded"),
        ("Control kind", "S", "B", "B"),
        ("Skip?", "x", "", "x"),
        ("Remark", "Do not use", "", "Do not use"),
    ] {
        let found = notes(&file(header, first, second));
        assert_eq!(found, [Note::UnreadMarks { column: header.into(), text: text.into() }]);
        assert!(found[0].doubts_calls());
    }
    for (header, first, second) in
        [("Amp Status", "Amp", "No Amp"), ("Status", "OK", "OK"), ("Remarks", "late", "")]
    {
        assert_eq!(notes(&file(header, first, second)), []);
    }
}

#[test]
fn a_repeated_column_must_repeat_its_values() {
    check("Sample,Target,Cq,Target\na,E,30,E\n", "a E 30");
    check("Sample,Target,Cq,Cq\na,E,30,\n", "1 RivalColumns");
}

#[test]
fn a_column_for_each_target() {
    for header in ["E Ct,N1 Ct", "Cq_E,Cq_N1", "Ct (E),Ct (N1)", "E (Cq),N1 Ct value"] {
        check(&format!("Sample,{header},Mean Ct,Delta Ct\na,30,,1,2\n"), "a E 30; a N1 -");
    }
    check("Sample,E Ct,IC Ct\na,,28\n\nb,,27\n\nRun by,\n", "a E -; b E -; a IC 28; b IC 27");
    check("Sample,E Ct,N Ct\n,30,31\nb,3o,\n", "2 MissingValue; 3 NotACq");
    check("sample,tx_r_ct,fam_ct\na,30,31\n", "a tx_r 30; a fam 31");
    check("Well,E Ct,N Ct\nA1,30,31\n", "1 MissingColumn");
    check("Sample,Allele1 Ct,Allele2 Ct\na,30,31\n", "NoCqColumn");
    check("Sample,Target,∆Ct\na,E,3\n", "NoCqColumn");
    check("Pool,E Ct,N Ct,Result\na,30,31,positive\n", "a positive");
}

#[test]
fn a_curve_s_figures_between_detectors_are_no_readings() {
    let header = "Well\tSample Name\tDetector Name\tTask\tCt\n";
    let file =
        format!("{header}1\ta\tE\tUnknown\t30\nSlope\t\tcycles/log decade\n\n{header}1\ta\tN\tUnknown\t31\n");
    check(&file, "A1 a E 30; A1 a N 31");
}

#[test]
fn a_block_takes_only_its_own_labels() {
    let block = |labels: &str| format!("RESULT TABLE\n{labels}Analyte Name,Ct,EndPt\nE,0.0,1\nDetail\n");
    let file = block("Sample ID,a\nTest Type,Negative Control 1\n") + &block("Sample ID,b\n") + &block("");
    check(&file, "a E - NoTemplateControl; b E -; E -");
    let page = "Quantitative analysis of Cycling A.Green (Page 1)\nNo.,Name,Type,Ct\n1,a,Unknown,30\nrepeated\n2,b,Unknown,31\n";
    check(page, "a Green 30; b Green 31");
    let second = page.replace("Page 1", "N").replace("No.", "NO.");
    check(&format!("{page}{second}"), "a Green 30; b Green 31; a N 30; b N 31");
}

fn channel(filter: &str, first: &str, [pool, ntc, pc]: [&str; 3]) -> RunFile {
    let file = format!(
        "Experiment: x  Selected Filter: {filter}\nInclude\tPos\tName\tCp\tStandard\n\
        True\tA1\t{first}\t{pool}\t0\nTrue\tA2\tNTC\t{ntc}\t0\nTrue\tA3\tPC\t{pc}\t0\n"
    );
    read_run(file.as_bytes()).expect("the channel is sound")
}

#[test]
fn the_files_of_a_plate_s_channels_make_one_run() {
    let mut files = vec![
        channel("FAM (465-510)", "a", ["", "", "25"]),
        channel("533-580", "a", ["", "", "26"]),
        channel("", "a", ["28", "", "27"]),
    ];
    assert_eq!(files[2].notes, [Note::TargetUnnamed]);
    for (file, target) in files.iter_mut().zip(["E", "N", "IC"]) {
        assert!(file.name_target(target));
    }
    let mut run = join_runs(files).unwrap();
    assert!(!run.name_target("E") && run.notes.is_empty());
    let RunContent::Readings(readings) = run.content else { panic!("no readings") };
    assert_eq!(call_run(&readings, &Assay::default(), false).calls, [("a".into(), Call::Negative)]);
}

#[test]
fn files_of_different_plates_are_not_joined() {
    let fam = || channel("FAM", "a", ["", "", "25"]);
    for (other, fault) in [
        (fam(), "TargetInTwoFiles"),
        (channel("Cy5", "b", ["28", "", "25"]), "FilesDisagree"),
        (read_run(b"pool,result\na,negative\n").unwrap(), "ResultsAmongFiles"),
    ] {
        assert_eq!(summary(&join_runs(vec![fam(), other]).unwrap_err()), fault);
    }
}
