//! Time-based one-time codes for staff (RFC 6238, with SHA-1, six digits and 30 seconds).

use sea_orm::ColumnTrait;
use totp_rs::{Builder, Totp};
use url::form_urlencoded::byte_serialize;

use super::schema::{Secret, second_factor, staff};
use super::throttle::Try;
use super::{Session, sessions};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::Sealed;
use crate::keys::random_bytes;
use crate::{Actor, Context, Permission, Refusal, Result, StaffId};

impl Secret {
    fn generator(&self) -> Totp {
        Builder::new().with_secret(self.0).with_skew(1).build_noncompliant()
    }
}

pub enum State {
    Off,
    /// For the authenticator app: `address` as a QR code, or `secret` typed.
    Pending {
        address: String,
        secret: String,
    },
    On,
}

pub async fn state(ctx: &Context, actor: &Actor) -> Result<State> {
    let (tx, id) = (ctx.read().await?, actor.staff_id()?);
    let row = match tx.find(second_factor::by_id(id)).await? {
        None => return Ok(State::Off),
        Some(row) if row.confirmed => return Ok(State::On),
        Some(row) => row,
    };
    let secret = row.secret.open(tx.key(), id)?.generator().secret().to_base32();
    let email = tx.get(staff::by_id(id)).await?.identity.open(tx.key(), id)?.email;
    let account: String = byte_serialize(email.as_bytes()).collect();
    Ok(State::Pending {
        address: format!("otpauth://totp/Poolwise:{account}?secret={secret}&issuer=Poolwise"),
        secret,
    })
}

/// Makes a secret, which counts only once a code has confirmed it.
pub async fn begin(ctx: &Context, actor: &Actor) -> Result {
    let (id, tx) = (actor.staff_id()?, ctx.write().await?);
    if tx.find(second_factor::by_id(id)).await?.is_none() {
        let secret = Sealed::new(tx.key(), id, &Secret(random_bytes()));
        tx.insert(&second_factor::Model { id, secret, confirmed: false, last_step: 0 }).await?;
    }
    tx.commit().await
}

/// Ends all of the actor's sessions, and gives them a new one.
pub async fn confirm(ctx: &Context, actor: &Actor, code: &str) -> Result<Session> {
    let (id, tx) = (actor.staff_id()?, ctx.write().await?);
    let row = tx.find(second_factor::by_id(id)).await?.filter(|row| !row.confirmed).ok_or(Refusal::Stale)?;
    if !spend(&tx, row, code).await? {
        return Err(Refusal::WrongSecondFactor.into());
    }
    sessions::end_all(&tx, id).await?;
    let member = tx.get(staff::by_id(id)).await?;
    sessions::enter(tx, &member, Event::SecondFactorAdded).await
}

pub async fn remove(ctx: &Context, actor: &Actor, code: &str) -> Result {
    let (id, tx) = (actor.staff_id()?, ctx.write().await?);
    Try::Password.count(&tx, &tx.get(staff::by_id(id)).await?.email_hash).await?;
    if !admits(&tx, id, code).await? {
        return tx.commit().await.and(Err(Refusal::WrongSecondFactor.into()));
    }
    forget(&tx, id).await?;
    audit::record(&tx, actor, Event::SecondFactorRemoved, Some(id.0)).await?;
    tx.commit().await
}

/// For someone who lost their phone.
pub async fn reset(ctx: &Context, actor: &Actor, id: StaffId) -> Result {
    actor.require(Permission::Administer)?;
    let tx = ctx.write().await?;
    tx.get(staff::by_id(id)).await?;
    forget(&tx, id).await?;
    sessions::end_all(&tx, id).await?;
    audit::record(&tx, actor, Event::SecondFactorRemoved, Some(id.0)).await?;
    tx.commit().await
}

/// True for a right code, which it spends, and for anyone without a second factor.
pub(super) async fn admits(tx: &WriteTx, id: StaffId, code: &str) -> Result<bool> {
    match tx.find(second_factor::by_id(id)).await?.filter(|row| row.confirmed) {
        Some(row) => spend(tx, row, code).await,
        None => Ok(true),
    }
}

pub(super) async fn forget(tx: &WriteTx, id: StaffId) -> Result {
    tx.delete(second_factor::Entity, second_factor::Column::Id.eq(id)).await
}

async fn spend(tx: &WriteTx, row: second_factor::Model, code: &str) -> Result<bool> {
    let digits: String = code.chars().filter(char::is_ascii_digit).collect();
    let step =
        row.secret.open(tx.key(), row.id)?.generator().check(&digits, tx.now.as_second().unsigned_abs());
    let Some(last_step) = step.map(|step| step as i64).filter(|&step| step > row.last_step) else {
        return Ok(false);
    };
    tx.update(&second_factor::Model { confirmed: true, last_step, ..row }).await.map(|()| true)
}

pub(super) async fn holders(tx: &ReadTx) -> Result<Vec<StaffId>> {
    let confirmed = tx.all(second_factor::with(second_factor::Column::Confirmed.eq(true))).await?;
    Ok(confirmed.into_iter().map(|row| row.id).collect())
}
