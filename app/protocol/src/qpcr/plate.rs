//! Where the samples and the controls go.

use super::{Assay, Plate, Well};

/// Fills 96-well plates row by row, and ends each with a no-template and a positive control, under
/// the first name that the assay has for each.
///
/// Exports list wells in this order, so a file that is cut short loses a control before any sample.
pub fn plate_layout(samples: &[String], assay: &Assay) -> Vec<Vec<(Well, String)>> {
    let controls = [assay.negative_controls.first(), assay.positive_controls.first()];
    let fill = |samples: &[String]| {
        let names = samples.iter().chain(controls.into_iter().flatten()).cloned();
        Plate::Wells96.wells().zip(names).collect()
    };
    samples.chunks(Plate::Wells96.size() - controls.len()).map(fill).collect()
}
