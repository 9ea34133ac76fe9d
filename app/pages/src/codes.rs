//! QR codes and barcodes. They are black on white in dark mode too, as scanners expect.

use std::fmt::Write;

use barcoders::sym::code128::Code128;
use fast_qr::convert::Builder;
use fast_qr::convert::svg::SvgBuilder;
use fast_qr::{ECL, QRBuilder};

use crate::web::prelude::*;

/// In widths of the narrowest bar.
const QUIET_ZONE: usize = 10;

pub fn qr_code(description: String, text: &str) -> Result<AnyView> {
    let code =
        QRBuilder::new(text).ecl(ECL::M).build().map_err(|error| Error::internal(error.to_string()))?;
    Ok(drawing("qr", description, SvgBuilder::default().margin(4).to_str(&code)))
}

/// Code 128, in its character set B.
pub fn barcode(text: &str) -> Result<AnyView> {
    let bars =
        Code128::new(format!("\u{181}{text}")).map_err(|error| Error::internal(error.to_string()))?.encode();
    let (mut path, mut x) = (String::new(), QUIET_ZONE);
    for run in bars.chunk_by(|a, b| a == b) {
        if run[0] == 1 {
            _ = write!(path, "M{x} 0h{0}v1h-{0}z", run.len());
        }
        x += run.len();
    }
    let width = x + QUIET_ZONE;
    let svg = format!(r#"<svg viewBox="0 0 {width} 1" preserveAspectRatio="none"><path d="{path}"/></svg>"#);
    Ok(drawing("barcode", text.to_owned(), svg))
}
