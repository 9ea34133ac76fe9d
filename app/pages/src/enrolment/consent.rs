//! The information sheet, the statements, and yes or no.

use service::enrolment::consent::{self, Answer, Asked};

use crate::public::{contact, information_sheet};
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let Asked { version, form, last_answer } = consent::ask(&v.ctx, &v.actor).await?;
    let agreed = last_answer.filter(|answer| answer.agreed && answer.version == version);
    let shown = || all![hidden("version", version), hidden("language", v.language.code())];
    let no = v.form("/no").with(all![shown(), quiet(say!(v.l, enrolment.say_no))]);

    let answer = match agreed {
        Some(record) => card(
            say!(v.l, enrolment.your_answer),
            all![
                text(say!(v.l, enrolment.agreed_on, when = v.dates().stamp(record.at))),
                link("/me/consent/copy", say!(v.l, enrolment.download_consent)),
                no,
            ],
        ),
        None => {
            let f = v.form("/yes");
            let statements = form.statements.iter().enumerate();
            let statements =
                statements.map(|(place, text)| (place.to_string(), text.get(v.language).to_owned()));
            let yes = f.with(all![
                shown(),
                f.checkboxes("statement", say!(v.l, enrolment.tick_each), statements.collect(), &[]),
                submit(say!(v.l, enrolment.say_yes)),
            ]);
            card(say!(v.l, enrolment.your_answer), all![yes, no])
        }
    };
    Page::new(say!(v.l, enrolment.consent_title)).lead(say!(v.l, enrolment.consent_lead)).narrow().with(all![
        panel(information_sheet(&form, v.language)),
        contact(&v),
        answer
    ])
}

pub async fn agree(v: Visit) -> Outcome {
    answer(&v, Answer::Yes(v.form.parse_all("statement")?)).await?;
    v.done("/me", say!(v.l, enrolment.consent_saved))
}

pub async fn decline(v: Visit) -> Outcome {
    answer(&v, Answer::No).await?;
    v.go("/me")
}

async fn answer(v: &Visit, answer: Answer) -> Result {
    let words::Available(language) = v.form.choice("language")?;
    consent::answer(&v.ctx, &v.actor, v.form.parse("version")?, language, answer).await
}

/// In the version and the language that were agreed to.
pub async fn copy(v: Visit) -> Outcome {
    let (record, form) = consent::agreed_form(&v.ctx, &v.actor).await?;
    let (l, language) = (record.language, record.language);
    let mut passages = vec![v.settings.name.clone()];
    for section in &form.sections {
        passages.push(format!("{}\n{}", section.heading.get(language), section.body.get(language)));
    }
    passages.extend(form.statements.iter().map(|statement| format!("[x] {}", statement.get(language))));
    passages.push(say!(
        l,
        enrolment.copy_signed,
        version = record.version,
        name = &v.name,
        when = record.at.strftime("%Y-%m-%d %H:%M").to_string()
    ));
    download("consent.txt", "text/plain; charset=utf-8", format!("\u{feff}{}\n", passages.join("\n\n")))
}
