//! How the weeks have gone, and whether some groups are served less.

use jiff::civil::Date;
use service::schedule::figures::{self, Figures, GroupService, Trends};

use crate::enrolment::progress::group_name;
use crate::web::prelude::*;
use planner::chart::{Line, LineChart};
use words::numbers;

/// Narrow enough to be read on a phone.
const CHART_WIDTH: u32 = 380;
/// A group is flagged below this share of the average.
const SERVED_LESS: f64 = 0.8;

type Weeks = [(Date, Figures)];
type Series = (String, fn(&Figures) -> usize);

pub async fn show(v: Visit) -> Outcome {
    let trends = figures::trends(&v.ctx, &v.actor).await?;
    let (page, weeks) = (Page::new(say!(v.l, site.nav_trends)), &trends.weeks);
    if weeks.is_empty() {
        return page.with(all![panel(all![empty(say!(v.l, schedule.no_weeks))])]);
    }
    let people: [Series; 3] = [
        (say!(v.l, schedule.invited), |week| week.invited),
        (say!(v.l, schedule.samples), |week| week.came + week.walk_ins),
        (say!(v.l, schedule.people_cleared), |week| week.people_cleared),
    ];
    let tests: [Series; 3] = [
        (say!(v.l, schedule.tests_spent), |week| week.tests_spent),
        (say!(v.l, schedule.extra_tests), |week| week.extra_tests),
        (say!(v.l, schedule.positive_people), |week| week.positive_people),
    ];
    page.lead(say!(v.l, schedule.trends_lead)).with(all![
        columns(all![
            chart(&v, say!(v.l, schedule.people_chart), weeks, &people),
            chart(&v, say!(v.l, schedule.tests_chart), weeks, &tests),
        ]),
        card(say!(v.l, schedule.by_week), all![by_week(&v, weeks, &[people, tests].concat())]),
        by_group(&v, &trends),
    ])
}

fn chart(v: &Visit, title: String, weeks: &Weeks, series: &[Series]) -> AnyView {
    let line = |(label, value): &Series| Line {
        label: label.clone(),
        points: (0..).zip(weeks).map(|(place, (_, week))| (f64::from(place), value(week) as f64)).collect(),
    };
    let dates = v.dates();
    let is_current = |&(start, _): &(Date, Figures)| start == dates.calendar.week_of(dates.today);
    let name = |week| if is_current(week) { say!(v.l, schedule.so_far) } else { dates.short(week.0) };
    let chart = LineChart {
        x_label: say!(v.l, site.nav_week),
        x_names: weeks.iter().map(name).collect(),
        is_unfinished: weeks.last().is_some_and(is_current),
        y_label: say!(v.l, schedule.count_axis),
        lines: series.iter().map(line).collect(),
        chosen: None,
    };
    card(title.clone(), all![drawing("chart fitted", title, chart.svg(CHART_WIDTH))])
}

fn by_week(v: &Visit, weeks: &Weeks, series: &[Series]) -> AnyView {
    let row = |(start, week): &(Date, Figures)| {
        let mut cells = all![v.dates().short(*start), week.turnout().map(|share| numbers::percent(share, 0))];
        cells.extend(series.iter().map(|(_, value)| number(value(week))));
        cells
    };
    let headings = [say!(v.l, site.nav_week), say!(v.l, schedule.turnout)]
        .into_iter()
        .chain(series.iter().map(|(label, _)| label.clone()));
    table(&headings.collect::<Vec<_>>(), weeks.iter().rev().map(row).collect())
}

fn by_group(v: &Visit, trends: &Trends) -> AnyView {
    let rate = |invitations: usize, people: usize| invitations as f64 / people.max(1) as f64;
    let groups = || trends.groups.values();
    let average =
        rate(groups().map(|group| group.invitations).sum(), groups().map(|group| group.people).sum());
    let row = |(name, group): (&Option<String>, &GroupService)| {
        let each = rate(group.invitations, group.people);
        let flag = (each < SERVED_LESS * average).then(|| badge(Tone::Warn, say!(v.l, schedule.served_less)));
        all![
            group_name(v, name.as_ref()),
            number(group.people),
            all![format!("{each:.1} "), flag],
            number(group.never_invited)
        ]
    };
    let headings = [
        say!(v.l, people.group),
        say!(v.l, site.nav_people),
        say!(v.l, schedule.invitations_each),
        say!(v.l, schedule.never_invited),
    ];
    card(
        say!(v.l, schedule.who_is_served),
        all![
            hint(say!(
                v.l,
                schedule.served_text,
                average = format!("{average:.1}"),
                share = numbers::percent(SERVED_LESS, 0)
            )),
            table_or(say!(v.l, people.nobody), &headings, trends.groups.iter().map(row).collect()),
        ],
    )
}
