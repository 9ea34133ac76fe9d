//! What may be the code of a tube.

use protocol::{Settings, is_pool_code, name_key, scanned_code};

use crate::context::ReadTx;
use crate::testing::schema::test;
use crate::{Error, FieldFault, Result, people};

const MAX_CODE_CHARS: usize = 40;

pub(super) fn checked_code(text: &str) -> Result<String> {
    let code = scanned_code(text);
    let is_plain = code.chars().all(|c| c.is_ascii_alphanumeric() || "-_./".contains(c));
    match code.len() {
        0 => Err(Error::invalid("tube", FieldFault::Required)),
        1..=MAX_CODE_CHARS if is_plain => Ok(code),
        _ => Err(Error::invalid("tube", FieldFault::NotATube)),
    }
}

/// Refuses a code that a desk, a bench or a results file would take for something else: most often,
/// the scanner has read the wrong label. `typed` is the code before it was tidied.
pub(super) async fn require_meaningless(tx: &ReadTx, code: &str, typed: &str) -> Result {
    let is_the_labs = is_pool_code(code) || names_a_control(&tx.settings, code);
    let fault = if is_the_labs || tx.find(test::by_code(code)).await?.is_some() {
        FieldFault::NamesAPool
    } else if people::is_known_by(tx, typed).await? || people::is_known_by(tx, code).await? {
        FieldFault::NamesAPerson
    } else {
        return Ok(());
    };
    Err(Error::invalid("tube", fault))
}

fn names_a_control(settings: &Settings, code: &str) -> bool {
    let mut controls =
        settings.assays().flat_map(|assay| assay.negative_controls.iter().chain(&assay.positive_controls));
    controls.any(|control| name_key(control) == name_key(code))
}
