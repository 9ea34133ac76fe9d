//! The roster, with search.

use service::Listing;
use service::people::{self, Person, Stage};
use service::roster::addresses;

use super::addresses::AddressesToConfirm;
use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct PeopleQuery {
    pub q: String,
    pub stage: String,
}

pub async fn show(
    visit: Visit,
    Query(query): Query<PeopleQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Response> {
    let stage = Stage::ALL.into_iter().find(|stage| stage.code() == query.stage);
    let is_search = !query.q.is_empty() || stage.is_some();
    let wanted = people::Query { text: query.q, stage, page: page.number() };
    let found = people::list(&visit.ctx, &visit.actor, &wanted).await?;
    let unconfirmed = addresses::count_unconfirmed(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <PeoplePage found is_search unconfirmed /> }).await
}

#[component]
fn PeoplePage(found: Listing<Person>, is_search: bool, unconfirmed: usize) -> impl IntoView {
    let roster = match found.total == 0 && !is_search {
        true => view! { <EmptyCard text=t!(people.nobody) /> }.into_any(),
        false => view! { <Roster found /> }.into_any(),
    };
    view! {
        <Page title=t!(site.nav_people)>
            <AddressesToConfirm count=unconfirmed />
            <div class="actions">
                <a class="button" href=paths::Import>{t!(people.import)}</a>
                <a class="button quiet" href=paths::NewPerson>{t!(people.add)}</a>
            </div>
            {roster}
        </Page>
    }
}

#[component]
fn Roster(found: Listing<Person>) -> impl IntoView {
    let Listing { items, page, pages, total } = found;
    let row = |Person { id, details, stage, .. }| {
        view! {
            <tr>
                <Cell><a href=paths::Person { id }>{details.name}</a></Cell>
                <Cell>{details.email}</Cell>
                <Cell>{details.group}</Cell>
                <Cell><StageBadge stage /></Cell>
            </tr>
        }
    };
    let headings = [t!(people.name), t!(people.email), t!(people.group), t!(people.stage)];
    view! {
        <div class="card">
            <Search />
            <p class="hint">{t!(people.found, count = total)}</p>
            <Table headings if_empty=t!(people.no_match)>{items.into_iter().map(row).collect_view()}</Table>
            <Pager page pages />
        </div>
    }
}

#[component]
fn Search() -> impl IntoView {
    let stages = Stage::ALL.into_iter().filter(|&stage| stage != Stage::Withdrawn);
    let stages = stages.map(|stage| (stage.code(), messages::stage(use_language(), stage)));
    let options = [(String::new(), t!(people.any_stage))].into_iter().chain(stages).collect();
    view! {
        <QueryForm>
            <TextField name=field!(PeopleQuery.q) label=t!(people.search_by) />
            <Select name=field!(PeopleQuery.stage) label=t!(people.stage) options />
            <Submit class="quiet" label=t!(people.search) />
        </QueryForm>
    }
}

#[component]
pub fn StageBadge(stage: Stage) -> impl IntoView {
    let tone = match stage {
        Stage::Ready => Tone::Good,
        stage if stage.is_behind() => Tone::Warn,
        _ => Tone::Plain,
    };
    view! { <Badge tone text=messages::stage(use_language(), stage) /> }
}
