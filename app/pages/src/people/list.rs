//! The roster, with search.

use service::people::{self, Person, Query, Stage};

use crate::enrolment::progress::stage_name;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let stage = Stage::ALL.into_iter().find(|stage| stage.code() == v.query.get("stage"));
    let query = Query { text: v.query.get("q").into(), stage, page: v.query.optional("page").unwrap_or(1) };
    let found = people::list(&v.ctx, &v.actor, &query).await?;
    let ways_in = actions(all![
        button_link("/people/import", say!(v.l, people.import)),
        quiet_link("/people/new", say!(v.l, people.add)),
    ]);
    let page = Page::new(say!(v.l, site.nav_people));
    if found.total == 0 && query.text.is_empty() && stage.is_none() {
        return page.with(all![ways_in, panel(all![empty(say!(v.l, people.nobody))])]);
    }

    let stages = Stage::ALL.into_iter().filter(|&stage| stage != Stage::Withdrawn);
    let stages = stages.map(|stage| (stage.code(), stage_name(&v, stage)));
    let stages = [(String::new(), say!(v.l, people.any_stage))].into_iter().chain(stages).collect();
    let f = v.filter();
    let search = f.inline(all![
        f.text("q", say!(v.l, people.search_by)),
        f.select("stage", say!(v.l, people.stage), stages, String::new()),
        quiet(say!(v.l, people.search)),
    ]);
    let row = |Person { id, details, stage, .. }: &Person| {
        all![
            link(format!("/people/{id}"), details.name.clone()),
            details.email.clone(),
            details.group.clone(),
            stage_badge(&v, *stage),
        ]
    };
    let headings =
        [say!(v.l, people.name), say!(v.l, people.email), say!(v.l, people.group), say!(v.l, people.stage)];
    page.with(all![
        ways_in,
        panel(all![
            search,
            hint(say!(v.l, people.found, count = found.total)),
            table_or(say!(v.l, people.no_match), &headings, found.items.iter().map(row).collect()),
            pager(&v, &found),
        ])
    ])
}

pub fn stage_badge(v: &Visit, stage: Stage) -> AnyView {
    let tone = match stage {
        Stage::Ready => Tone::Good,
        stage if stage.is_behind() => Tone::Warn,
        _ => Tone::Plain,
    };
    badge(tone, stage_name(v, stage))
}
