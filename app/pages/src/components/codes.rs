//! QR codes and barcodes. They are black on white in dark mode too, as scanners expect.

use std::fmt::Write;

use barcoders::sym::code128::Code128;
use fast_qr::convert::Builder;
use fast_qr::convert::svg::SvgBuilder;
use fast_qr::{ECL, QRBuilder};
use leptos::prelude::*;

use super::boxes::Drawing;
use crate::failure::{Failure, Result};

/// In widths of the narrowest bar.
const QUIET_ZONE: usize = 10;
/// Two dots of a label printer of 203 dpi, and three of one of 300.
const NARROWEST_BAR_MM: f64 = 0.25;

pub fn qr_svg(text: &str) -> Result<String> {
    let code =
        QRBuilder::new(text).ecl(ECL::M).build().map_err(|error| Failure::internal(error.to_string()))?;
    Ok(SvgBuilder::default().margin(4).to_str(&code))
}

/// Code 128, in its character set B.
pub fn barcode_svg(text: &str) -> Result<String> {
    let bars = Code128::new(format!("\u{181}{text}")).map_err(Failure::internal)?.encode();
    let (mut path, mut x) = (String::new(), QUIET_ZONE);
    for run in bars.chunk_by(|a, b| a == b) {
        if run[0] == 1 {
            _ = write!(path, "M{x} 0h{0}v1h-{0}z", run.len());
        }
        x += run.len();
    }
    let width = x + QUIET_ZONE;
    let millimetres = width as f64 * NARROWEST_BAR_MM;
    Ok(format!(
        r#"<svg width="{millimetres}mm" viewBox="0 0 {width} 1" preserveAspectRatio="none"><path d="{path}"/></svg>"#
    ))
}

/// A QR code, with `text` below it for typing in.
#[component]
pub fn OwnCode(svg: String, text: String, label: String) -> impl IntoView {
    view! {
        <div class="own-code">
            <Drawing class="qr" description=label.clone() svg />
            <code>{text}</code>
            <p class="hint">{label}</p>
        </div>
    }
}
