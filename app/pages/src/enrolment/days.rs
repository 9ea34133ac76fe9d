//! Tokens on the days that a participant wants to come in, and their weeks away.

use jiff::civil::Date;
use protocol::{Day, Tokens};
use service::enrolment::days::{self, Days};

use crate::web::prelude::*;
use words::capitalised;

pub async fn show(v: Visit) -> Outcome {
    let Days { week, freezes_at, tokens, weeks } = match days::get(&v.ctx, &v.actor).await {
        Err(Error::Refused(Refusal::NoConsent)) => return v.go("/me/consent"),
        days => days?,
    };
    let (f, dates, total) = (v.form(""), v.dates(), v.settings.tokens);
    let windows =
        dates.calendar.lab_dates(week).into_iter().map(|date| window(&v, f, date, &tokens)).collect();
    let left = view! {
        <p class="tokens-left" role="status" hidden data-total=total
            data-less=say!(v.l, enrolment.one_less) data-more=say!(v.l, enrolment.one_more)>
            {say!(v.l, enrolment.tokens_left)}<strong></strong>
        </p>
    };
    let label = |week| say!(v.l, enrolment.week_of, date = dates.day_and_month(week));
    let options = weeks.iter().map(|&(week, _)| (week.to_string(), label(week))).collect();
    let away: Vec<_> =
        weeks.iter().filter(|(_, is_away)| *is_away).map(|(week, _)| week.to_string()).collect();

    let form = f.with(all![
        hidden("week", week),
        f.group("tokens", label(week), "tokens", windows),
        left,
        hint(say!(v.l, enrolment.carry_over, when = dates.moment(freezes_at))),
        disclosure(
            say!(v.l, enrolment.away_summary),
            !away.is_empty(),
            all![f.checkboxes("away", say!(v.l, enrolment.away), options, &away)],
        ),
        submit(say!(v.l, enrolment.save_days)),
    ]);
    Page::new(say!(v.l, enrolment.days_title))
        .lead(say!(v.l, enrolment.days_lead, total))
        .narrow()
        .with(all![panel(all![form])])
}

fn window(v: &Visit, f: Form, lab_date: Date, tokens: &Tokens) -> AnyView {
    let dates = v.dates();
    let (first, last) = dates.calendar.window(lab_date);
    let name = |date| dates.weekday(Day::of(date));
    let label = capitalised(say!(v.l, enrolment.window, first = name(first), last = name(last)));
    f.whole(Day::of(lab_date).code(), label, 0, v.settings.tokens)
        .value(tokens.on(Day::of(lab_date)))
        .hint(say!(
            v.l,
            enrolment.window_hint,
            first = dates.short(first),
            last = dates.short(last),
            day = name(lab_date)
        ))
        .into_any()
}

pub async fn save(v: Visit) -> Outcome {
    let mut numbers = v.form.numbers();
    let placed = Day::ALL.into_iter().filter(|day| !v.form.get(day.code()).trim().is_empty());
    let tokens = placed.map(|day| (day, numbers.whole(day.code()))).collect();
    numbers.finish()?;
    days::choose(&v.ctx, &v.actor, v.form.parse("week")?, tokens, &v.form.parse_all("away")?).await?;
    v.done("/me", say!(v.l, enrolment.days_saved))
}
