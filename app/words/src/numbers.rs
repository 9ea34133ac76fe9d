//! Numbers as pages show them. Both languages use the decimal point, as Mexico does.

/// A whole number, with narrow spaces between thousands from five digits on.
pub fn count(number: usize) -> String {
    let digits = number.to_string();
    if digits.len() < 5 {
        return digits;
    }
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push('\u{202f}');
        }
        grouped.push(digit);
    }
    grouped
}

/// At least two decimals, and enough of them for three digits of a small number.
pub fn decimal(number: f64) -> String {
    format!("{number:.*}", decimals_for(number, 3).max(2))
}

pub fn percent(share: f64, decimals: usize) -> String {
    format!("{:.decimals$}%", share * 100.0)
}

/// Two digits, rounded up, and no finer than 0.0001%.
pub fn percent_rounded_up(share: f64) -> String {
    let percent = share * 100.0;
    let decimals = decimals_for(percent, 2).min(4);
    let scale = 10f64.powi(decimals as i32);
    format!("{:.decimals$}%", (percent * scale).ceil() / scale)
}

/// As short as it can be, for an axis.
pub fn short(number: f64) -> String {
    match number.abs() {
        0.0 => "0".into(),
        size if !(1e-4..1e7).contains(&size) => format!("{number:.1e}"),
        _ => ((number * 1e6).round() / 1e6).to_string(),
    }
}

fn decimals_for(number: f64, digits: i32) -> usize {
    if number == 0.0 {
        return 0;
    }
    (digits - 1 - number.abs().log10().floor() as i32).clamp(0, 15) as usize
}
