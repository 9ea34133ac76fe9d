//! The coordinator's side of the endline.

use service::research::endline::{self, Endline};
use trial::Arm;

use super::arm_name;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let Endline { opened_at, closed_at, assigned, answered, outstanding, to_remind } =
        endline::get(&v.ctx, &v.actor).await?;
    let page = Page::new(say!(v.l, site.nav_endline)).lead(say!(v.l, research.endline_lead)).narrow();
    if assigned.total() == 0 {
        return page.with(all![panel(all![empty(say!(v.l, messages.no_trial))])]);
    }
    let arm = |arm| {
        (
            arm_name(&v, arm),
            format!("{} / {}", answered.get(arm), assigned.get(arm)),
            say!(v.l, research.have_answered),
        )
    };
    let step = match (opened_at, closed_at) {
        (_, Some(at)) => all![text(say!(v.l, research.endline_closed, when = v.dates().stamp(at)))],
        (None, None) => all![v.form("/open").guarded(
            say!(v.l, research.open_endline),
            say!(v.l, research.open_text, outstanding),
            all![submit(say!(v.l, research.open_now))],
        )],
        (Some(_), None) => all![
            match to_remind {
                0 => hint(say!(v.l, enrolment.nobody_due)),
                count => v.form("/remind").with(all![submit(say!(v.l, enrolment.remind, count))]),
            },
            v.form("/close").guarded(
                say!(v.l, research.close_endline),
                say!(v.l, research.close_text, outstanding),
                all![danger(say!(v.l, research.close_now))],
            ),
        ],
    };
    page.with(all![panel(all![figures(Arm::ALL.map(arm).into())]), panel(step)])
}

pub async fn open(v: Visit) -> Outcome {
    endline::open(&v.ctx, &v.actor).await?;
    v.stay(say!(v.l, research.endline_is_open))
}

pub async fn remind(v: Visit) -> Outcome {
    let count = endline::remind(&v.ctx, &v.actor).await?;
    v.stay(say!(v.l, enrolment.reminded, count))
}

pub async fn close(v: Visit) -> Outcome {
    endline::close(&v.ctx, &v.actor).await?;
    v.stay(say!(v.l, site.saved))
}
