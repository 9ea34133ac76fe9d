//! The pass that a participant shows at the door. It never says why it is a no.

use service::access::status;

use super::verdict;
use crate::codes::qr_code;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let status = status::own(&v.ctx, &v.actor).await?;
    let name = strong(v.name.clone());
    let pass = match status.clearance.until().zip(status.pass) {
        Some((until, signed)) => all![
            verdict(
                true,
                say!(v.l, access.may_enter),
                all![
                    name,
                    text(say!(v.l, access.until, when = v.dates().moment(until))),
                    qr_code(say!(v.l, access.pass_code), &signed)?,
                ]
            ),
            hint(say!(v.l, access.screenshot)),
        ],
        None => all![
            verdict(false, say!(v.l, access.may_not_enter), all![name, text(say!(v.l, access.no_pass))]),
            link("/me", say!(v.l, access.see_status)),
        ],
    };
    Page::new(say!(v.l, access.your_pass)).narrow().with(pass)
}
