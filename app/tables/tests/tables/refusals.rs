use poolwise_tables::{MAX_FILE_BYTES, MAX_ROWS, read_roster};

use crate::{check, fixture};

#[test]
fn all_faults_come_at_once() {
    check(fixture("faulty.csv"), "4 Negative; 6 AboveOne; 7 Repeated; 8 NotANumber; 9 MissingValue");
    check(fixture("faulty.xlsx"), "2 DateCell; 3 ErrorCell; 5 AboveLimit; 6 NotANumber");
}

#[test]
fn a_message_says_where_what_and_what_to_do() {
    let faults = read_roster(b"id,P Healthy\n\"a\nb\",0.5\n\nc,99.5\nd,\x1b[2J").unwrap_err();
    assert_eq!(
        faults.describe("roster.csv"),
        "roster.csv, row 4, \"P Healthy\": 99.5 is above 1. For percentages, write 99.5% or put % in the header.\n\
         roster.csv, row 5, \"P Healthy\": \"\u{fffd}[2J\" is not a number. Write it in digits, such as 0.95."
    );
}

#[test]
fn doubtful_rows() {
    for (rows, faults) in [
        ("a,\"1,234\",0.9", "2 AmbiguousNumber"),
        ("a,1.234,1\nb,2.5,1\nc,\"2,5\",1", "2 AmbiguousNumber"),
        ("a,2,0,9", "2 ExtraCells"),
        ("\"a,2,0.9\nb,2,0.9\n\"c\",2,7", "2 UnclosedQuote; 4 AboveOne"),
        ("a,NaN,inf", "2 NotANumber; 2 NotANumber"),
        ("a,1e999,1.2.3", "2 NotANumber; 2 NotANumber"),
        ("a,2026-11-02,#N/A", "2 NotANumber; 2 ErrorCell"),
        ("a,−1,101%", "2 Negative; 2 AboveLimit"),
        ("a,2e12,-0.1", "2 AboveLimit; 2 Negative"),
        (",2,0.9", "2 MissingValue"),
        ("a,2,0.9\nb", "3 MissingValue; 3 MissingValue"),
        ("a,2,0.9\n\nAna de la Cruz", "4 MissingValue; 4 MissingValue"),
        ("Average,2,\na,2,0.9", "2 MissingValue"),
        ("a,2,1.5%\nb,2,0.8%\nc,2,0.7\nd,2,0.02", "4 AmbiguousPercentage"),
    ] {
        check(format!("id,utility,p_healthy\n{rows}"), faults);
    }
    check("id,utility,p_healthy,notes\na,2,0,9,", "2 ExtraCells");
    check("id,utility,p_healthy,,\na,2,0,9", "2 ExtraCells");
    for header in [
        "Infection risk (per 1000)",
        "p_infected ‰",
        "riesgo (por 100 000)",
        "riesgo (por cien mil)",
        "risk (per 100k)",
    ] {
        check(format!("{header}\n0.5\n"), "2 OtherRate");
    }
    check("p_healthy,p_infected\n0.9,0.2", "2 ProbabilitiesDisagree");
    check(format!("id,p_healthy\n{},1", "x".repeat(201)), "2 TextTooLong");
}

#[test]
fn unusable_files() {
    check("", "EmptyFile");
    check("\u{feff} \n,,\n", "EmptyFile");
    check("%PDF-1.7\n", "Pdf");
    check(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "NotATable");
    check([0; 64], "NotATable");
    check("<html><table>", "NotATable");
    check("a,2,0.9\n", "MissingColumn");
    check("Title\nid,utility\na,2", "2 MissingColumn");
    check("id,p_healthy,P Healthy\na,1,1", "1 RivalColumns");
    check(&fixture("workbook.xlsx")[..3000], "DamagedWorkbook");
}

#[test]
fn limits() {
    check("id,".repeat(20_000), "TooManyCells");
    check(vec![b'x'; MAX_FILE_BYTES + 1], "FileTooLarge");
    check(format!("sep=,\nq\n{}", "1\n".repeat(MAX_ROWS + 1)), "TooManyRows");
    let faults = read_roster(format!("p_healthy\n{}", "7\n".repeat(1_234)).as_bytes()).unwrap_err();
    assert_eq!((faults.faults.len(), faults.omitted), (1_000, 234));
}
