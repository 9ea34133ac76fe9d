//! How delivery is going, and what did not arrive.

use service::MailId;
use service::mail::Notice;
use service::mail::status::{self, FailedMail};

use crate::admin::overview::mail_warning;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let counts = status::counts(&v.ctx, &v.actor).await?;
    let failed = status::failures(&v.ctx, &v.actor, v.query.optional("page").unwrap_or(1)).await?;
    let retrying = say!(v.l, people.retrying, n = counts.retrying);
    let counts = figures(vec![
        (say!(v.l, people.sent), counts.sent.to_string(), String::new()),
        (
            say!(v.l, people.waiting),
            counts.waiting.to_string(),
            if counts.retrying > 0 { retrying } else { String::new() },
        ),
        (say!(v.l, people.failed), counts.failed.to_string(), String::new()),
    ]);
    let retry = |id: String, label| v.form("/retry").with(all![hidden("id", id), quiet(label)]);
    let row = |mail: &FailedMail| {
        let name = match mail.person {
            Some(id) => link(format!("/people/{id}"), mail.name.clone()),
            None => mail.name.clone().into_any(),
        };
        let cause = match mail.reply_code {
            Some(code) => say!(v.l, people.reply_code, code),
            None => say!(v.l, people.unreachable),
        };
        all![
            all![name, hint(mail.email.clone())],
            all![kind(&v, &mail.notice), hint(v.dates().stamp(mail.queued_at))],
            cause,
            retry(mail.id.to_string(), say!(v.l, people.retry)),
        ]
    };
    let headings =
        [say!(v.l, people.to), say!(v.l, site.nav_mail), say!(v.l, people.cause), say!(v.l, site.action)];
    Page::new(say!(v.l, site.nav_mail)).with(all![
        mail_warning(&v),
        panel(all![counts]),
        card(
            say!(v.l, people.not_delivered),
            all![
                table_or(say!(v.l, people.all_delivered), &headings, failed.items.iter().map(row).collect()),
                pager(&v, &failed),
                (failed.total > 1).then(|| retry(String::new(), say!(v.l, people.retry_all))),
            ]
        ),
    ])
}

/// A correction is not named as one, as that would hint at a result.
fn kind(v: &Visit, notice: &Notice) -> String {
    match notice {
        Notice::SignIn | Notice::PasswordReset | Notice::StaffInvitation | Notice::AddressChanged => {
            say!(v.l, people.kind_account)
        }
        Notice::Arm | Notice::Endline { .. } => say!(v.l, site.nav_trial),
        Notice::Welcome | Notice::EnrolmentReminder => say!(v.l, site.nav_enrolment),
        Notice::Invitation { .. }
        | Notice::DayReminder { .. }
        | Notice::Cancelled { .. }
        | Notice::Missed { .. } => {
            say!(v.l, access.invitation)
        }
        Notice::Result { .. } | Notice::Correction { .. } | Notice::TubeRejected { .. } => {
            say!(v.l, people.kind_result)
        }
    }
}

pub async fn retry(v: Visit) -> Outcome {
    let id = if v.form.get("id").is_empty() { None } else { Some(MailId(v.form.parse("id")?)) };
    status::retry(&v.ctx, &v.actor, id).await?;
    v.stay(say!(v.l, site.mail_queued))
}
