//! How the weeks have gone, and whether some groups are served less.

use std::collections::BTreeMap;

use jiff::civil::Date;
use planner::chart::{Line, LineChart};
use service::schedule::figures::{self, Figures as WeekFigures, GroupService, Trends};
use words::numbers;

use crate::messages;
use crate::prelude::*;

/// Narrow enough to be read on a phone.
const CHART_WIDTH: u32 = 380;
/// A group is flagged below this share of the average.
const SERVED_LESS: f64 = 0.8;

type Week = (Date, WeekFigures);
type Series = (String, fn(&WeekFigures) -> usize);

pub async fn show(visit: Visit) -> Result<Response> {
    let trends = figures::trends(&visit.ctx, &visit.actor).await?;
    match trends.weeks.is_empty() {
        true => visit.render(NoWeeksPage).await,
        false => visit.render(|| view! { <TrendsPage trends /> }).await,
    }
}

#[component]
fn NoWeeksPage() -> impl IntoView {
    view! { <Page title=t!(site.nav_trends)><EmptyCard text=t!(schedule.no_weeks) /></Page> }
}

#[component]
fn TrendsPage(trends: Trends) -> impl IntoView {
    let Trends { weeks, groups } = trends;
    let people: Vec<Series> = vec![
        (t!(schedule.invited), |week| week.invited),
        (t!(schedule.samples), |week| week.came + week.walk_ins),
        (t!(schedule.people_cleared), |week| week.people_cleared),
    ];
    let tests: Vec<Series> = vec![
        (t!(schedule.tests_spent), |week| week.tests_spent),
        (t!(schedule.extra_tests), |week| week.extra_tests),
        (t!(schedule.positive_people), |week| week.positive_people),
    ];
    view! {
        <Page title=t!(site.nav_trends) lead=t!(schedule.trends_lead)>
            <div class="columns">
                <Chart title=t!(schedule.people_chart) weeks=weeks.clone() series=people.clone() />
                <Chart title=t!(schedule.tests_chart) weeks=weeks.clone() series=tests.clone() />
            </div>
            <Card title=t!(schedule.by_week)><ByWeek weeks series=[people, tests].concat() /></Card>
            <ByGroup groups />
        </Page>
    }
}

#[component]
fn Chart(title: String, weeks: Vec<Week>, series: Vec<Series>) -> impl IntoView {
    let line = |(label, value): Series| Line {
        label,
        points: (0..).zip(&weeks).map(|(place, (_, week))| (f64::from(place), value(week) as f64)).collect(),
    };
    let visit = use_visit();
    let dates = visit.dates();
    let is_current = |&(start, _): &Week| start == dates.calendar.week_of(dates.today);
    let name = |week| if is_current(week) { t!(schedule.so_far) } else { dates.short(week.0) };
    let chart = LineChart {
        x_label: t!(site.nav_week),
        x_names: weeks.iter().map(name).collect(),
        is_unfinished: weeks.last().is_some_and(is_current),
        y_label: t!(schedule.count_axis),
        lines: series.into_iter().map(line).collect(),
        chosen: None,
    };
    let svg = chart.svg(CHART_WIDTH);
    view! { <Card title=title.clone()><Drawing class="chart fitted" description=title svg /></Card> }
}

#[component]
fn ByWeek(weeks: Vec<Week>, series: Vec<Series>) -> impl IntoView {
    let mut headings = vec![t!(site.nav_week), t!(schedule.turnout)];
    headings.extend(series.iter().map(|(label, _)| label.clone()));
    let row = move |(start, week): Week| {
        let turnout = week.turnout().map(|share| numbers::percent(share, 0));
        let counts = series.iter().map(|(_, value)| value(&week));
        view! {
            <tr>
                <Cell>{use_visit().dates().short(start)}</Cell>
                <Cell>{turnout}</Cell>
                {counts.map(|count| view! { <Cell>{count}</Cell> }).collect_view()}
            </tr>
        }
    };
    view! { <Table headings>{weeks.into_iter().rev().map(row).collect_view()}</Table> }
}

#[component]
fn ByGroup(groups: BTreeMap<Option<String>, GroupService>) -> impl IntoView {
    let rate = |invitations: usize, people: usize| invitations as f64 / people.max(1) as f64;
    let invitations = groups.values().map(|group| group.invitations).sum();
    let average = rate(invitations, groups.values().map(|group| group.people).sum());
    let row = move |(name, group): (Option<String>, GroupService)| {
        let each = rate(group.invitations, group.people);
        let flag = (each < SERVED_LESS * average)
            .then(|| view! { <Badge tone=Tone::Warn text=t!(schedule.served_less) /> });
        view! {
            <tr>
                <Cell>{messages::group(use_language(), name)}</Cell>
                <Cell>{group.people}</Cell>
                <Cell>{format!("{each:.1} ")}{flag}</Cell>
                <Cell>{group.never_invited}</Cell>
            </tr>
        }
    };
    let headings =
        [t!(people.group), t!(site.nav_people), t!(schedule.invitations_each), t!(schedule.never_invited)];
    let share = numbers::percent(SERVED_LESS, 0);
    view! {
        <Card title=t!(schedule.who_is_served)>
            <p class="hint">{t!(schedule.served_text, average = format!("{average:.1}"), share)}</p>
            <Table headings if_empty=t!(people.nobody)>{groups.into_iter().map(row).collect_view()}</Table>
        </Card>
    }
}
