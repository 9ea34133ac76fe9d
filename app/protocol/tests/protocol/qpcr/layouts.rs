//! Plate plans, dyes, and exports held against a layout.

use poolwise_protocol::{
    Assay, AssaySetup, DyeFault, FillOrder, Plate, PlatePlan, PlatePlanFault, Well, check_plate,
};

use super::plate;

fn pools(count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("p{number}")).collect()
}

fn wells(names: &str) -> Vec<Well> {
    names.split_whitespace().map(|name| name.parse().expect("a well")).collect()
}

fn shown(plan: &PlatePlan, count: usize) -> String {
    let plates = plan.lay_out(&pools(count), &Assay::default()).expect("the plan is sound");
    plates[0].iter().map(|(well, name)| format!("{well} {name}")).collect::<Vec<_>>().join("; ")
}

#[test]
fn wells_are_filled_in_order_around_the_controls() {
    assert_eq!(shown(&PlatePlan::default(), 2), "A1 p1; A2 p2; A3 NTC; A4 PC");
    let by_column = PlatePlan { order: FillOrder::ByColumn, replicates: 2, ..PlatePlan::default() };
    assert_eq!(shown(&by_column, 4), "A1 p1; A2 NTC; B1 p1; B2 PC; C1 p2; D1 p2; E1 p3; F1 p3; G1 p4; H1 p4");
    let fixed = PlatePlan { negative_control_wells: wells("A2 H12"), ..PlatePlan::default() };
    assert_eq!(shown(&fixed, 2), "A1 p1; A2 NTC; A3 p2; A4 PC; H12 NTC");
}

#[test]
fn every_plan_gives_each_sample_its_wells_on_one_plate_with_both_controls() {
    for (plate, order) in [(Plate::Wells96, FillOrder::ByColumn), (Plate::Wells384, FillOrder::ByRow)] {
        for (replicates, fixed) in [(1, ""), (2, "A1"), (3, "B2 H12"), (4, "")] {
            let positive_control_wells = wells(fixed);
            let plan = PlatePlan { plate, order, replicates, positive_control_wells, ..PlatePlan::default() };
            let plates = plan.lay_out(&pools(400), &Assay::default()).unwrap();
            let count =
                |wells: &[(Well, String)], name: &str| wells.iter().filter(|well| well.1 == name).count();
            for pool in pools(400) {
                let counts = plates.iter().map(|wells| count(wells, &pool)).filter(|&count| count > 0);
                assert_eq!(Vec::from_iter(counts), [replicates]);
            }
            assert!(plates[0].len() + replicates > plate.size(), "another sample would fit");
            for wells in &plates {
                assert!(wells.is_sorted_by(|a, b| a.0 < b.0) && wells.iter().all(|well| plate.has(well.0)));
                assert_eq!(
                    (count(wells, "NTC"), count(wells, "PC")),
                    (1, plan.positive_control_wells.len().max(1))
                );
            }
        }
    }
}

#[test]
fn impossible_plans_are_refused() {
    let fault =
        |json| serde_json::from_str::<PlatePlan>(json).unwrap().lay_out(&pools(1), &Assay::default()).err();
    assert_eq!(fault("{}"), None);
    assert_eq!(fault(r#"{"replicates":0}"#), Some(PlatePlanFault::ReplicatesOutOfRange));
    let well = wells("P24")[0];
    assert_eq!(
        fault(r#"{"negative_control_wells":["P24"]}"#),
        Some(PlatePlanFault::NotOnPlate { well, wells: 96 })
    );
    let twice = r#"{"plate":"Wells384","negative_control_wells":["P24"],"positive_control_wells":["P24"]}"#;
    assert_eq!(fault(twice), Some(PlatePlanFault::RepeatedWell { well }));
    let full = PlatePlan { negative_control_wells: Plate::Wells96.wells().collect(), ..PlatePlan::default() };
    assert_eq!(full.check(), Err(PlatePlanFault::NoRoom));
}

#[test]
fn an_export_is_held_against_its_layout() {
    let layout = PlatePlan::default().lay_out(&pools(2), &Assay::default()).unwrap().remove(0);
    let check = |wells: &str| -> Vec<String> {
        check_plate(&layout, &plate(wells), &Assay::default()).iter().map(ToString::to_string).collect()
    };
    let controls = "A3 water E=-/ntc IC=-; A4 PC E=20";
    assert_eq!(check(&format!("A1 P1 E=- IC=28/pc; A2 p2 E=-!; {controls}; B1 other E=-")), [""; 0]);
    assert_eq!(check("_ p1 E=-; _ p2 E=-; _ NTC E=-; _ _ E=20/pc"), [""; 0]);
    assert_eq!(
        check(&format!("A1 p1 E=-; {controls}")),
        ["The export lacks well A2, where the layout has p2."]
    );
    assert_eq!(
        check(&format!("A1 p1 E=-; A2 p1 E=- N=-; {controls}; C1 p2 E=-")),
        [
            "The layout has p2 in well A2. The export has \"p1\", or another task.",
            "The export has p1 in well A2, and the layout has it in A1.",
            "The export has p2 in well C1, and the layout has it in A2.",
        ]
    );
    assert_eq!(check("A1 p1 E=-/ntc; A2 p2 E=-; A3 PC E=20; A4 NTC E=-").len(), 3);
}

fn with_dyes(dyes: &str) -> AssaySetup {
    let assay = serde_json::to_string(&Assay::default()).expect("an assay is JSON");
    serde_json::from_str(&assay.replacen('{', &format!("{{{dyes}"), 1)).expect("the setup is sound")
}

#[test]
fn a_stored_assay_opens_without_dyes_and_is_stored_as_it_was() {
    let setup = with_dyes("");
    assert_eq!(setup, Assay::default().into());
    assert_eq!(serde_json::to_value(&setup).unwrap(), serde_json::to_value(Assay::default()).unwrap());
    assert_eq!(setup.channels(), Err(DyeFault::NoDye { target: "E".into() }));
}

#[test]
fn dyes_name_their_targets_and_must_differ() {
    let mut setup =
        with_dyes(r#""dyes":{"e":{"reporter":"FAM"},"N":{"reporter":"ROX"},"IC":{"reporter":"Cy5"}},"#);
    let mut readings = plate("A1 a fam=20 CY5=28 N=21 HEX=30");
    setup.name_targets(&mut readings);
    assert_eq!(readings, plate("A1 a E=20 IC=28 N=21 HEX=30"));
    assert_eq!(setup.channels().unwrap().len(), 3);
    setup.passive_reference = Some("rox".into());
    assert_eq!(setup.channels(), Err(DyeFault::RepeatedDye { dye: "ROX".into() }));
}

#[test]
fn a_list_of_dyes_names_every_target_once_or_none() {
    use poolwise_protocol::{AssaySetup, DyeFault};
    let read = |list| AssaySetup::default().with_dyes(list).map(|setup| setup.dye_list());
    assert_eq!(read(" ic: Cy5; e = FAM / BHQ1, N=VIC,"), Ok("E=FAM/BHQ1, N=VIC, IC=Cy5".into()));
    assert_eq!(read(" "), Ok(String::new()));
    assert_eq!(read("E=FAM, N=VIC"), Err(DyeFault::NoDye { target: "IC".into() }));
    assert_eq!(read("E=FAM, N=fam, IC=Cy5"), Err(DyeFault::RepeatedDye { dye: "fam".into() }));
    for (list, text) in [("FAM", "FAM"), ("S=FAM", "S=FAM"), ("E=FAM, E=VIC", "E=VIC")] {
        assert_eq!(read(list), Err(DyeFault::Unreadable { text: text.into() }));
    }
}
