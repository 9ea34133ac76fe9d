use poolwise_protocol::{Assay, Call, Plate, Well, plate_layout};

#[test]
fn wells_are_written_and_read_as_a_letter_and_a_number() {
    assert_eq!("b03".parse(), Ok(Well { row: 1, column: 2 }));
    assert_eq!(Well { row: 15, column: 23 }.to_string(), "P24");
    assert!(Plate::Wells384.wells().all(|well| well.to_string().parse() == Ok(well)));
    assert!(Plate::Wells384.wells().is_sorted());
    for text in ["", "A", "1", "11", "A0", "A25", "Q1", "A+1", "A1a1", "Ñ1", "A257"] {
        assert!(text.parse::<Well>().is_err(), "{text}");
    }
}

#[test]
fn a_plate_is_as_large_as_its_wells_need() {
    let holding = |well: &str| Plate::holding(well.parse());
    assert_eq!(["H12", "I1", "A13"].map(holding), [Plate::Wells96, Plate::Wells384, Plate::Wells384]);
}

#[test]
fn wells_and_calls_are_plain_words_in_json() {
    let value = (Well { row: 7, column: 11 }, Call::Inconclusive);
    let json = r#"["H12","inconclusive"]"#;
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<(Well, Call)>(json).unwrap(), value);
}

#[test]
fn every_plate_ends_with_both_controls() {
    let assay = Assay { negative_controls: vec!["Agua".into(), "NTC".into()], ..Assay::default() };
    for (count, plates) in [(0, 0), (1, 1), (94, 1), (95, 2), (188, 2), (189, 3)] {
        let samples: Vec<String> = (0..count).map(|number| format!("pool-{number}")).collect();
        let layout = plate_layout(&samples, &assay);
        assert_eq!(layout.len(), plates);
        let mut placed = Vec::new();
        for plate in layout {
            let (wells, mut names): (Vec<Well>, Vec<String>) = plate.into_iter().unzip();
            assert!(wells.iter().copied().eq(Plate::Wells96.wells().take(wells.len())));
            assert_eq!(names.split_off(names.len() - 2), ["Agua", "PC"]);
            placed.extend(names);
        }
        assert_eq!(placed, samples);
    }
}
