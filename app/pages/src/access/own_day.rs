//! Moving an invitation to another day, or taking a decline back.

use jiff::civil::Date;
use service::schedule::own_day::{self, Choices};

use crate::prelude::*;

#[derive(Deserialize)]
pub struct DayQuery {
    /// Of the invitation.
    date: Option<Date>,
}

#[derive(Deserialize)]
pub struct ChangeForm {
    from: Date,
    to: Date,
}

pub fn address_of(date: Date) -> String {
    paths::OwnDay.with(field!(DayQuery.date), date)
}

pub async fn show(visit: Visit, Query(query): Query<DayQuery>) -> Result<Response> {
    let Some(from) = query.date else { return Ok(redirect(paths::Home)) };
    let choices = own_day::choices(&visit.ctx, &visit.actor, from).await?;
    visit.render(move || view! { <OwnDayPage from choices /> }).await
}

pub async fn change(visit: Visit, Submitted(form): Submitted<ChangeForm>) -> Result<Response> {
    own_day::change(&visit.ctx, &visit.actor, form.from, form.to).await?;
    let message = say!(visit.language, access.day_changed, day = visit.dates().day(form.to));
    Ok(visit.redirect_with(paths::Home, message))
}

#[component]
fn OwnDayPage(from: Date, choices: Choices) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let option = |&date: &Date| {
        let day = capitalised(dates.day(date));
        (date.to_string(), if date == from { t!(access.after_all, day) } else { day })
    };
    let options: Options = choices.dates.iter().map(option).collect();
    let title = if choices.is_declined { t!(access.other_day) } else { t!(access.change_day) };
    let choice = match options.is_empty() {
        true => view! { <EmptyCard text=t!(access.no_other_day) /> }.into_any(),
        false => view! {
            <div class="card">
                <Form action=address_of(from)>
                    <Hidden name=field!(ChangeForm.from) value=from />
                    <ChoiceGroup kind="radio" name=field!(ChangeForm.to) legend=t!(access.which_day) options />
                    <Submit label=t!(access.take_day) />
                </Form>
            </div>
        }
        .into_any(),
    };
    view! {
        <Page title lead=t!(access.instead_of, day = dates.day(from)) back=(paths::Home.into(), t!(access.my_page)) narrow=true>
            {choice}
        </Page>
    }
}
