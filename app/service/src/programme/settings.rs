//! Reading and changing the settings and the risk table.

use protocol::{AssaySetup, Day, RiskTable, SettingFault, Settings, Steering};

use super::consequences;
use crate::arms::draw;
use crate::audit::{self, Event};
use crate::milestones::Milestone;
use crate::testing::intakes;
use crate::testing::schema::intake;
use crate::{Actor, Context, Error, FieldFault, Permission, Refusal, Result, fingerprint};

/// Pages need these for any visitor, and show only what that visitor may see.
pub async fn get(ctx: &Context) -> Result<Settings> {
    Ok(ctx.read().await?.settings)
}

/// Changes with any setting but those of the risk and the assays. A form names the one that it started from.
pub fn fingerprint(ctx: &Context, settings: &Settings) -> String {
    fingerprint::of(
        ctx,
        &Settings { risk: None, steering: Steering::default(), assays: Vec::new(), ..settings.clone() },
    )
}

/// Stores all but those of the risk and the assays, which have forms of their own.
pub async fn update(ctx: &Context, actor: &Actor, based_on: &str, settings: Settings) -> Result {
    actor.require(Permission::Administer)?;
    Error::unless_empty(settings.faults())?;
    let mut tx = ctx.write().await?;
    let Settings { risk, steering, assays, .. } = tx.settings.clone();
    let settings = Settings { risk, steering, assays, ..settings };
    if settings == tx.settings {
        return Ok(());
    }
    if based_on != fingerprint(ctx, &tx.settings) {
        return Err(Refusal::Stale.into());
    }
    let open = tx.all(intakes::open()).await?;
    let days: Vec<_> = open.iter().filter(|intake| intake.tests > 0).collect();
    let is_dropped = |day: &&intake::Model| {
        settings.week_starts_on != tx.settings.week_starts_on
            || !settings.lab_days.contains(&Day::of(day.date.0))
    };
    if days.iter().any(is_dropped) {
        return Err(Refusal::WeekUnderWay.into());
    }
    // Intake that has closed cannot be opened again, so a slip must not close it.
    let is_over =
        |settings: &Settings, day: &intake::Model| tx.now >= settings.calendar().intake_closes(day.date.0);
    if days.iter().any(|day| is_over(&settings, day) && !is_over(&tx.settings, day)) {
        return Err(Refusal::WouldCloseIntake.into());
    }
    if !settings.trial
        && tx.count(draw::all()).await? > 0
        && !Milestone::EndlineClosed.is_reached(&tx).await?
    {
        return Err(Refusal::TrialUnderWay.into());
    }
    let old = tx.settings.clone();
    tx.store_settings(settings).await?;
    consequences::follow(&tx, &old).await?;
    audit::record(&tx, actor, Event::SettingsChanged, None).await?;
    tx.commit().await
}

/// For an upgraded programme. The other settings stay as they are.
pub async fn switch_rules_on(ctx: &Context, actor: &Actor) -> Result {
    let settings = get(ctx).await?;
    let wanted = Settings { rules: settings.rules.switched_on(), ..settings.clone() };
    update(ctx, actor, &fingerprint(ctx, &settings), wanted).await
}

/// `based_on` is the fingerprint of what the form showed.
pub async fn steer(ctx: &Context, actor: &Actor, based_on: Option<&str>, steering: Steering) -> Result {
    actor.require(Permission::SetRisk)?;
    let shares =
        [("planned_prevalence", steering.prevalence.unwrap_or(0.0)), ("case_share", steering.case_share)];
    let faulty = shares.into_iter().filter(|(_, share)| !(0.0..=1.0).contains(share));
    Error::unless_empty(
        faulty.map(|(name, _)| (name, SettingFault::OutOfRange { min: 0, max: 100 })).collect(),
    )?;
    let mut tx = ctx.write().await?;
    if tx.settings.steering == steering {
        return Ok(());
    }
    fingerprint::require_unchanged(ctx, based_on, &tx.settings.steering)?;
    tx.store_settings(Settings { steering, ..tx.settings.clone() }).await?;
    audit::record(&tx, actor, Event::RiskChanged, None).await?;
    tx.commit().await
}

/// `based_on` is the fingerprint of the table that the form showed.
pub async fn set_risk(ctx: &Context, actor: &Actor, based_on: Option<&str>, table: RiskTable) -> Result {
    actor.require(Permission::SetRisk)?;
    table.check().map_err(|fault| Error::invalid("risk", fault))?;
    let mut tx = ctx.write().await?;
    if tx.settings.risk.as_ref() == Some(&table) {
        return Ok(());
    }
    fingerprint::require_unchanged(ctx, based_on, &tx.settings.risk_table())?;
    tx.store_settings(Settings { risk: Some(table), ..tx.settings.clone() }).await?;
    audit::record(&tx, actor, Event::RiskChanged, None).await?;
    tx.commit().await
}

/// Replaces the assay named `old`, or adds one. `None` removes it, but one assay always stays.
/// `based_on` is the fingerprint of the assay that the form showed, as an `Option`.
pub async fn set_assay(
    ctx: &Context,
    actor: &Actor,
    based_on: Option<&str>,
    old: &str,
    setup: Option<AssaySetup>,
) -> Result {
    actor.require(Permission::Administer)?;
    let mut tx = ctx.write().await?;
    let mut assays = tx.settings.assays.clone();
    let place = assays.iter().position(|stored| stored.assay.name == old);
    let stored = place.map(|place| assays.remove(place));
    if stored == setup {
        return Ok(());
    }
    fingerprint::require_unchanged(ctx, based_on, &stored)?;
    if let Some(setup) = setup {
        setup.assay.check().map_err(|fault| Error::invalid("assay", fault))?;
        if assays.iter().any(|other| other.assay.name == setup.assay.name) {
            return Err(Error::invalid("name", FieldFault::Taken));
        }
        assays.insert(place.unwrap_or(assays.len()), setup);
    }
    if assays.is_empty() {
        return Err(Error::invalid("assay", FieldFault::Required));
    }
    tx.store_settings(Settings { assays, ..tx.settings.clone() }).await?;
    audit::record(&tx, actor, Event::SettingsChanged, None).await?;
    tx.commit().await
}
