//! A participant's own data: taking it away, and leaving.

use service::access::status;
use service::privacy::{own_data, withdrawal};

use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let checklist = status::own(&v.ctx, &v.actor).await?.checklist;
    let data = all![
        text(say!(v.l, enrolment.data_text)),
        v.form("/download").with(all![quiet(say!(v.l, enrolment.download_data))]),
    ];
    let consent = all![
        link("/me/consent", say!(v.l, enrolment.read_consent)),
        checklist.ever_consented.then(|| link("/me/consent/copy", say!(v.l, enrolment.download_consent))),
    ];
    let withdraw = v.form("/withdraw").guarded(
        say!(v.l, enrolment.withdraw),
        say!(v.l, enrolment.withdraw_text),
        all![danger(say!(v.l, enrolment.withdraw_now))],
    );
    Page::new(say!(v.l, enrolment.data_title)).narrow().with(all![
        card(say!(v.l, enrolment.data_copy), data),
        card(say!(v.l, enrolment.your_consent), consent),
        card(say!(v.l, enrolment.leaving), all![withdraw]),
    ])
}

pub async fn download_all(v: Visit) -> Outcome {
    let data = own_data::download(&v.ctx, &v.actor).await?;
    download("my-data.json", "application/json", format!("{data:#}\n"))
}

pub async fn withdraw(v: Visit) -> Outcome {
    withdrawal::withdraw(&v.ctx, &v.actor).await?;
    v.leave(say!(v.l, enrolment.withdrawn)).await
}
