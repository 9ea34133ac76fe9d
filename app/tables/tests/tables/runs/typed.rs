use poolwise_tables::{Layout, Note, read_run};

use super::{check, notes};

#[test]
fn plain_tables_are_told_apart_by_their_columns() {
    let layout = |file: &str| read_run(file.as_bytes()).unwrap().layout;
    assert_eq!(layout("pool,target,cq,result\na,E,30,positive\n"), Layout::PlainReadings);
    assert_eq!(layout("well,pool,cq,result\nA1,a,30,positive\n"), Layout::PlainResults);
    check("Corrida 12\n\nMuestra;Diana;Ct\n007;E;34,189\n007;N;\n", "007 E 34.189; 007 N -");
}

#[test]
fn no_amplification_has_several_spellings() {
    for cq in ["NaN", "N/A", "Undetermined", "UNDETERMINED", "undet.", "No Ct", "NeuN", ""] {
        check(&format!("sample,target,cq\na,E,{cq}\n"), "a E -");
    }
}

#[test]
fn anything_else_in_place_of_a_cq_is_a_fault() {
    for cq in ["3o.1", "-25", "-", ">40", "101", "3418", "46019", "30%", "inf", "pending", "211877528266099"]
    {
        check(&format!("sample,target,cq\na,E,{cq}\n"), "2 NotACq");
    }
    check("sample,target,cq\na,E,#REF!\n", "2 ErrorCell");
    check("sample,target,cq\na,E,34,189\n", "2 ExtraCells");
}

#[test]
fn decimals_that_a_spreadsheet_took_for_thousands_are_restored() {
    let file = "sample;target;cq\na;E;34189\na;N;28.78\n";
    check(file, "a E 34.189; a N 28.78");
    assert_eq!(notes(file), [Note::DecimalsRestored { text: "34189".into() }]);
    check("sample;target;cq\na;E;34189\na;N;28.781\n", "2 NotACq");
}

#[test]
fn a_typed_row_needs_its_sample_and_its_target() {
    check(
        "sample,target,cq\na,E,30\n,N,31\nb,,32\nb;N;33\nc,E,\n",
        "3 MissingValue; 4 MissingValue; 5 MissingValue",
    );
}

#[test]
fn empty_rows_end_nothing() {
    check("sample,target,cq\na,E,30\n\nb,E,\n\nc,E,\n\nRun by,Ana\n", "a E 30; b E -; c E -");
    check("sample,target,cq\na,E,30\n\nsample,target,cq\nb,E,31\n", "a E 30; b E 31");
}

#[test]
fn results_are_read_in_english_and_spanish() {
    let expected = "a negative; b positive; c inconclusive; d invalid";
    check("pool,result\na,Negative\nb,POS\nc,inconclusive\nd,invalid", expected);
    check("sample,call\na,not detected\nb,detected\nc,indeterminate\nd,Invalid\n", expected);
    check("Resultado;Grupo\nNegativo;a\npositiva;b\nNo concluyente;c\nINVÁLIDO;d\n\nTotal;4\n", expected);
}

#[test]
fn a_doubtful_result_is_a_fault() {
    for result in ["-", "no", "0", "negative?", "not negative", "pending"] {
        check(&format!("pool,result\na,{result}\n"), "2 UnknownResult");
    }
    check("pool,result\na,\nb,negative\nB,positive\n", "2 MissingValue; 4 Repeated");
    check("pool,outcome,call\na,negative,positive\n", "1 RivalColumns");
    check("pool,result\n", "NoResults");
}
