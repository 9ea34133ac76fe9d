//! Data files as people save them, and data built in memory.

use poolwise_trial::{Dataset, DatasetFault, Plan, PlanFault, Values, analyse};

use crate::{DATA, PLAN, assert_refused};

fn read(data: &str, plan: &str) -> Dataset {
    Dataset::read(data.as_bytes(), &Plan::read(plan.as_bytes()).unwrap()).unwrap().0
}

#[test]
fn other_ways_to_save_the_file_give_the_same_data() {
    let (header, body) = DATA.split_once('\n').unwrap();
    let forms = [
        DATA.replace(',', ";").replace('.', ","),
        format!("\u{feff}Trial of 2026\r\nage\r\n\r\n{}", DATA.replace('\n', "\r\n")),
        format!("{}\n{body}", header.to_uppercase().replace('_', " ")),
        DATA.replace(",,", ",NA,").replace(",,", ",.,"),
    ];
    for form in forms {
        assert_eq!(read(&form, PLAN), read(DATA, PLAN));
    }
}

#[test]
fn spellings_of_one_category_are_merged_with_a_note_unless_they_are_codes() {
    let respelt = DATA.replacen("female", "Female.", 1);
    let (data, notes) = Dataset::read(respelt.as_bytes(), &Plan::read(PLAN.as_bytes()).unwrap()).unwrap();
    assert_eq!(data, read(DATA, PLAN));
    assert_eq!(notes[0].to_string(), "Under \"gender\", \"Female.\" was read as \"female\".");
    assert_ne!(read(&respelt, &format!("{PLAN}\ncategorical = ['gender']")), data);
}

#[test]
fn headers_are_taken_at_their_word() {
    let data = "arm,y_baseline,y_endline,pct_online,X,x\n1,1,2,40,7,8\n";
    let data = read(data, "outcomes = ['y']\ncovariates = ['pct_online', 'x']");
    assert_eq!(data.column("pct_online"), Some(&Values::Numbers(vec![Some(40.0)])));
    assert_eq!(data.column("x"), Some(&Values::Numbers(vec![Some(8.0)])));
}

#[test]
fn faults_in_the_data_are_placed() {
    let cases = [
        ("female,33,3.086", "female,3o,3.086", "row 2, \"age\": \"3o\" is not a number"),
        ("female,33,3.086", "female,1e300,3.086", "row 2, \"age\": 1e300 is above the limit"),
        ("4,4,1.75,1.5,", "4,4,1.75,low,", "row 2, \"stress_endline\": \"low\" is not a number"),
        ("p002,control", "p002,", "row 3, \"arm\": The cell is empty"),
        ("p002,control,c01", "p002,control,NA", "row 3, \"cluster\""),
        ("p002,control", "p002,placebo", "\"placebo\" in the column \"arm\" is neither"),
        ("id,arm", "arm,arm", "mean the same thing"),
    ];
    for (from, to, words) in cases {
        assert_refused(&DATA.replacen(from, to, 1), PLAN, words);
    }
    assert_refused(DATA.lines().next().unwrap(), PLAN, "a row for each person");
}

#[test]
fn a_plan_can_name_the_arms() {
    let data = DATA.replace("treatment", "Tested").replace("control", "as usual");
    let analysis = crate::analysis(&data, &format!("{PLAN}\ntreatment = 'tested'\ncontrol = 'As usual'"));
    assert_eq!(analysis.participation.assigned.treatment, DATA.matches("treatment").count());
}

#[test]
fn data_built_in_memory_is_checked() {
    let one = || Values::Numbers(vec![Some(1.0)]);
    let beside_one = |name, values| Dataset::new([("a", one()), (name, values)]).unwrap_err();
    assert!(matches!(beside_one("a", one()), DatasetFault::Repeated { .. }));
    assert!(matches!(beside_one("b", Values::Texts(vec![])), DatasetFault::Length { .. }));
    assert!(matches!(
        beside_one("b", Values::Numbers(vec![Some(f64::NAN)])),
        DatasetFault::OutOfRange { .. }
    ));

    let blank = || Values::Texts(vec![None]);
    let data = Dataset::new([("arm", blank()), ("y_baseline", blank()), ("y_endline", one())]).unwrap();
    let faults = analyse(&data, &Plan::read(b"outcomes = ['y']").unwrap()).unwrap_err().0;
    assert!(matches!(faults[..], [PlanFault::NotNumeric { .. }, PlanFault::Incomplete { .. }]));
}
