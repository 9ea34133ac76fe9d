//! What instruments and robots import.

use poolwise_tables::{SetupFault, SetupFormat, Volume, VolumeOutOfRange, write_transfers};
use protocol::{Assay, AssaySetup, Dye, DyeFault, Plate, Well};

fn setup() -> AssaySetup {
    let dye = |reporter: &str, quencher: Option<&str>| Dye {
        reporter: reporter.into(),
        quencher: quencher.map(Into::into),
    };
    AssaySetup {
        assay: Assay { viral_targets: vec!["E".into()], targets_for_positive: 1, ..Assay::default() },
        dyes: [("E".into(), dye("FAM", Some("NFQ-MGB"))), ("IC".into(), dye("VIC", None))].into(),
        passive_reference: Some("ROX".into()),
    }
}

fn wells(name: &str) -> Vec<(Well, String)> {
    vec![(Well { row: 0, column: 0 }, name.into()), (Well { row: 1, column: 9 }, "NTC".into())]
}

fn written(format: SetupFormat, plate: Plate) -> Vec<(String, String)> {
    let files = format.write(plate, &wells("P-1"), &setup()).expect("the setup is whole");
    files.into_iter().map(|file| (file.name_ending, String::from_utf8_lossy(&file.content).into())).collect()
}

#[test]
fn cfx_maestro_gets_a_file_for_each_target() {
    let file =
        |target| format!("Row,Column,*Target Name,*Sample Name\r\nA,1,{target},P-1\r\nB,10,{target},NTC\r\n");
    let expected = [("-1-E.csv".into(), file("E")), ("-2-IC.csv".into(), file("IC"))];
    assert_eq!(written(SetupFormat::CfxMaestro, Plate::Wells96), expected);
    assert_eq!(written(SetupFormat::Plain, Plate::Wells96)[0].1, "Well,Sample Name\nA1,P-1\nB10,NTC\n");
}

#[test]
fn applied_biosystems_gets_a_row_for_each_target_in_each_well() {
    let expected = "* Passive Reference = ROX\r\n\r\n[Sample Setup]\r\n\
        Well,Well Position,Sample Name,Sample Color,Biogroup Name,Biogroup Color,Target Name,Target Color,Task,Reporter,Quencher,Quantity,Comments\r\n\
        1,A1,P-1,,,,E,,UNKNOWN,FAM,NFQ-MGB,,\r\n1,A1,P-1,,,,IC,,UNKNOWN,VIC,None,,\r\n\
        22,B10,NTC,,,,E,,NTC,FAM,NFQ-MGB,,\r\n22,B10,NTC,,,,IC,,NTC,VIC,None,,\r\n";
    assert_eq!(written(SetupFormat::DesignAndAnalysis, Plate::Wells96), [(".csv".into(), expected.into())]);
    let large = expected.replace("22,B10", "34,B10").replace(',', "\t");
    assert_eq!(written(SetupFormat::QuantStudio, Plate::Wells384), [(".txt".into(), large)]);

    let unnumbered = expected.replace("Well Position,", "").replace("1,A1", "A1").replace("22,B10", "B10");
    let settings = "* Block Type = 96fast\r\n* Chemistry = TAQMAN\r\n* Instrument Type = sds7500fast\r\n";
    assert_eq!(
        written(SetupFormat::Abi7500Fast, Plate::Wells96)[0].1,
        settings.to_owned() + &unnumbered.replace(',', "\t")
    );
}

#[test]
fn what_an_instrument_would_misread_is_refused() {
    for name in ["a,b", "a\tb", "a\nb", "=1+1", "[Results]"] {
        for format in &SetupFormat::ALL[1..] {
            assert!(matches!(
                format.write(Plate::Wells96, &wells(name), &setup()),
                Err(SetupFault::UnfitName { .. })
            ));
        }
    }
    let undyed = SetupFormat::QuantStudio.write(Plate::Wells96, &wells("a"), &Assay::default().into());
    assert_eq!(undyed, Err(DyeFault::NoDye { target: "E".into() }.into()));
    let well = Well { row: 8, column: 0 };
    let beyond = SetupFormat::Abi7500.write(Plate::Wells384, &[(well, "a".into())], &setup());
    assert_eq!(beyond, Err(SetupFault::NotOnPlate { well }));
}

#[test]
fn a_robot_gets_a_row_for_each_tube() {
    let pools = [("P1".into(), vec!["a".into(), "b".into(), "c".into()]), ("P2".into(), vec!["d".into()])];
    let list = |volume| write_transfers(&pools, volume).map(|csv| String::from_utf8(csv).unwrap());
    assert_eq!(
        list(Volume::InEachPool(200.0)).unwrap(),
        "tube,pool,volume_ul\na,P1,66.7\nb,P1,66.7\nc,P1,66.7\nd,P2,200\n"
    );
    assert_eq!(
        list(Volume::FromEachTube(50.0)).unwrap(),
        "tube,pool,volume_ul\na,P1,50\nb,P1,50\nc,P1,50\nd,P2,50\n"
    );
    for volume in [0.0, 0.2, f64::NAN, 1e6] {
        assert_eq!(list(Volume::InEachPool(volume)), Err(VolumeOutOfRange));
    }
}
