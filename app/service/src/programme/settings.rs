//! Reading and changing the settings and the risk table.

use protocol::{RiskTable, Settings};

use crate::audit::{self, Event};
use crate::{Actor, Context, Error, Permission, Refusal, Result};

/// Pages need these for any visitor, and show only what that visitor may see.
pub async fn get(ctx: &Context) -> Result<Settings> {
    Ok(ctx.read().await?.settings)
}

/// Changes with any setting but the risk table. A form names the one that it started from.
pub fn fingerprint(ctx: &Context, settings: &Settings) -> String {
    ctx.key.hash("settings", serde_json::json!(Settings { risk: None, ..settings.clone() }).to_string())
}

/// Stores all but the risk table, which is the coordinator's.
pub async fn update(ctx: &Context, actor: &Actor, based_on: &str, settings: Settings) -> Result {
    actor.require(Permission::Administer)?;
    Error::unless_empty(settings.faults())?;
    let mut tx = ctx.write().await?;
    let settings = Settings { risk: tx.settings.risk.clone(), ..settings };
    if settings == tx.settings {
        return Ok(());
    }
    if based_on != fingerprint(ctx, &tx.settings) {
        return Err(Refusal::Stale.into());
    }
    tx.store_settings(settings).await?;
    audit::record(&tx, actor, Event::SettingsChanged, None).await?;
    tx.commit().await
}

pub async fn set_risk(ctx: &Context, actor: &Actor, table: RiskTable) -> Result {
    actor.require(Permission::SetRisk)?;
    table.check().map_err(|fault| Error::invalid("risk", fault))?;
    let mut tx = ctx.write().await?;
    tx.store_settings(Settings { risk: Some(table), ..tx.settings.clone() }).await?;
    audit::record(&tx, actor, Event::RiskChanged, None).await?;
    tx.commit().await
}
