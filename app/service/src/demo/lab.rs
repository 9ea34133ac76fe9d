//! The demo's made-up infections, and the results that follow from them.

use std::fmt::Write;

use protocol::{Call, Cqs, Day, WellRole};
use rand::{RngExt, SeedableRng};

use crate::accounts::schema::staff;
use crate::lab::release::{self, Assurances};
use crate::lab::results::{self, Entry};
use crate::lab::worksheet::{self, Test};
use crate::lab::{plates, tubes};
use crate::people::schema::person;
use crate::programme::settings;
use crate::testing::samples;
use crate::{Actor, Agent, Context, Result, Role, StaffId};

const RISK: f64 = 0.003;
const GROUP_WITH_A_WAVE: &str = "Facilities";
const RISK_IN_THE_WAVE: f64 = 0.15;

/// A number from 0 to 1 that is always the same for a seed.
pub fn chance(seed: i64) -> f64 {
    rand_pcg::Pcg64::seed_from_u64(seed as u64).random()
}

/// Each Monday's first tube is infected, so that every week shows a retest. So are a few others, and
/// many in the group that has the wave.
async fn is_positive(ctx: &Context, test: &Test) -> Result<bool> {
    let tx = ctx.read().await?;
    let first = tx.first(samples::usable_on(test.date)).await?;
    let first_on_monday = first.filter(|_| Day::of(test.date) == Day::Mon).map(|sample| sample.id);
    for tube in &test.tubes {
        let group = tx.get(person::by_id(tube.person.id)).await?.group_name;
        let risk = if group.as_deref() == Some(GROUP_WITH_A_WAVE) { RISK_IN_THE_WAVE } else { RISK };
        if Some(tube.id) == first_on_monday || chance(tube.id.0) < risk {
            return Ok(true);
        }
    }
    Ok(false)
}

pub async fn run_all_tests(ctx: &Context) -> Result {
    let lab = Actor::system();
    let done: Vec<_> = worksheet::to_destroy(ctx, &lab).await?.iter().map(|tube| tube.id).collect();
    tubes::mark_destroyed(ctx, &lab, &done).await?;

    let mut entries = Vec::new();
    for test in worksheet::queue(ctx, &lab).await?.tests.iter().filter(|test| test.state.entered().is_none())
    {
        let call = if is_positive(ctx, test).await? { Call::Positive } else { Call::Negative };
        entries.push(Entry { seen: test.seen, call: Some(call), cqs: Cqs::new() });
    }
    // Entered by the lab's account and released by the service, should two people be required.
    let account = ctx.read().await?.all(staff::all()).await?;
    let account = account.iter().find(|member| member.roles.0.contains(&Role::Lab));
    let technician =
        Actor { agent: Agent::Staff(account.map_or(StaffId(0), |member| member.id)), ..Actor::system() };
    results::enter(ctx, &technician, &entries).await?;
    let entered: Vec<_> = worksheet::queue(ctx, &lab).await?.tests.iter().map(|test| test.seen).collect();
    release::release(ctx, &lab, &entered, &Assurances { all_negative: true, ..Assurances::default() })
        .await
        .map(drop)
}

/// A Bio-Rad CFX export of the first plate that waits for results, or `None` if none does.
pub async fn instrument_export(ctx: &Context) -> Result<Option<String>> {
    let mut tests = worksheet::queue(ctx, &Actor::system()).await?.tests;
    tests.retain(|test| test.state.entered().is_none());
    let settings = settings::get(ctx).await?;
    let layout = plates::layouts(ctx, &Actor::system(), "").await?.into_iter().next();
    let Some((assay, layout)) = settings.assays().next().zip(layout) else { return Ok(None) };

    let mut csv = String::from("Well,Fluor,Target,Content,Sample,Cq\r\n");
    for (well, name) in layout.wells {
        let (content, has_virus) =
            match (tests.iter().find(|test| test.code == name), assay.role_of_name(&name)) {
                (Some(test), _) => ("Unkn", is_positive(ctx, test).await?),
                (None, WellRole::PositiveControl) => ("Pos Ctrl", true),
                (None, WellRole::NoTemplateControl) => ("NTC", false),
                (None, _) => continue,
            };
        for (index, (target, dye)) in
            (0..).zip(assay.targets().zip(["FAM", "HEX", "Cy5", "ROX"].iter().cycle()))
        {
            let amplifies = if *target == assay.internal_control { content != "NTC" } else { has_virus };
            let cycle = assay.cutoff
                * (0.65 + 0.15 * chance(i64::from(well.row) * 100 + i64::from(well.column) * 5 + index));
            let cq = if amplifies { format!("{cycle:.2}") } else { "NaN".into() };
            _ = write!(csv, "{well},{dye},{target},{content},{name},{cq}\r\n");
        }
    }
    Ok(Some(csv))
}
