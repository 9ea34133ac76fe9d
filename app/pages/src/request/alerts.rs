//! What has stopped working, for those who would otherwise count on it.

use protocol::Outage;
use service::clock_watch::{self, Jump};
use service::mail::status;
use service::{Actor, Context, Permission, Result};

#[derive(Clone, Copy, Default)]
pub struct Alerts {
    pub mail_outage: Option<Outage>,
    pub clock_jump: Option<Jump>,
}

impl Alerts {
    /// None but for the staff who run the weeks.
    pub(super) async fn load(ctx: &Context, actor: &Actor) -> Result<Self> {
        if !actor.may(Permission::VouchForClock) {
            return Ok(Self::default());
        }
        Ok(Self { mail_outage: status::outage(ctx).await?, clock_jump: clock_watch::jump(ctx, actor).await? })
    }
}
