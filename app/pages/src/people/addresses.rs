//! Changes of address that wait for a second member of staff.

use service::roster::addresses::{self, Unconfirmed};
use service::{Listing, PersonId};

use crate::prelude::*;

#[derive(Deserialize)]
pub struct ConfirmForm {
    /// `None` for all that the visitor may confirm.
    id: Option<PersonId>,
    revision: i64,
}

pub async fn show(visit: Visit, Query(query): Query<PageQuery>) -> Result<Response> {
    let changes = addresses::unconfirmed(&visit.ctx, &visit.actor, query.number()).await?;
    visit.render(|| view! { <AddressesPage changes /> }).await
}

pub async fn confirm(visit: Visit, Submitted(form): Submitted<ConfirmForm>) -> Result<Response> {
    let count = addresses::confirm_as_staff(&visit.ctx, &visit.actor, form.id, form.revision).await?;
    Ok(visit.reload_with(say!(visit.language, people.addresses_confirmed, count)))
}

/// Leads to this page, if any change waits.
#[component]
pub fn AddressesToConfirm(count: usize) -> impl IntoView {
    (count > 0).then(|| {
        view! { <div class="notice warn"><a href=paths::Addresses>{t!(people.addresses_wait, count)}</a></div> }
    })
}

#[component]
fn AddressesPage(changes: Listing<Unconfirmed>) -> impl IntoView {
    let Listing { items, page, pages, total } = changes;
    let newest = items.iter().filter(|change| !change.changed_by_actor).map(|change| change.revision).max();
    let all = newest.filter(|_| total > 1 && page == 1).map(|revision| {
        view! {
            <GuardedForm summary=t!(people.confirm_all) consequence=t!(people.confirm_all_text) is_sender=false>
                <Hidden name=field!(ConfirmForm.revision) value=revision />
                <Submit label=t!(people.confirm_all_now) />
            </GuardedForm>
        }
    });
    let headings = [t!(people.name), t!(people.change), t!(people.changed_by), t!(site.action)];
    view! {
        <Page title=t!(people.new_addresses) lead=t!(people.new_addresses_lead)>
            <div class="card">
                <Table headings if_empty=t!(people.no_new_address)>
                    {items.into_iter().map(|change| view! { <ChangeRow change /> }).collect_view()}
                </Table>
                <Pager page pages />
                {all}
            </div>
        </Page>
    }
}

#[component]
fn ChangeRow(change: Unconfirmed) -> impl IntoView {
    let Unconfirmed { id, revision, name, old_email, new_email, changed_by, changed_by_actor } = change;
    let action = match changed_by_actor {
        true => view! { <p class="hint">{t!(messages.own_address_change)}</p> }.into_any(),
        false => view! {
            <Form>
                <Hidden name=field!(ConfirmForm.id) value=id />
                <Hidden name=field!(ConfirmForm.revision) value=revision />
                <Submit class="quiet" label=t!(people.confirm) />
            </Form>
        }
        .into_any(),
    };
    view! {
        <tr>
            <Cell>{name}</Cell>
            <Cell><p class="hint">{old_email}</p>{format!("→ {new_email}")}</Cell>
            <Cell>{changed_by}</Cell>
            <Cell>{action}</Cell>
        </tr>
    }
}
