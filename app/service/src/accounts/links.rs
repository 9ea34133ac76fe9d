//! Single-use links and codes. Each is made when its mail is sent, and only its hash is stored.

use jiff::SignedDuration;
use sea_orm::{ColumnTrait, ExprTrait};

use super::LinkPurpose;
use super::schema::link;
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json};
use crate::keys::{random_bytes, random_token};
use crate::{Context, Error, Refusal, Result};

pub const SHORT_LIFE: SignedDuration = SignedDuration::from_mins(30);
pub const LONG_LIFE: SignedDuration = SignedDuration::from_hours(7 * 24);
const CODE_TRIES: i64 = 5;

impl LinkPurpose {
    fn path(self) -> &'static str {
        match self {
            Self::SignIn => "/sign-in/link",
            Self::SetPassword => "/staff/password",
            Self::FirstAdmin => "/setup",
            Self::ConfirmAddress => "/address",
        }
    }

    /// Looks without spending, since mail scanners open links too.
    pub async fn check(self, ctx: &Context, token: &str) -> Result {
        find(&ctx.read().await?, self, token).await.map(drop)
    }
}

/// Stores a new link, and gives its address.
pub async fn issue(
    tx: &WriteTx,
    purpose: LinkPurpose,
    owner: Option<i64>,
    life: SignedDuration,
    code: Option<&str>,
) -> Result<String> {
    let token = random_token();
    tx.insert(&link::Model {
        id: tx.key().hash("link", &token),
        purpose: Json(purpose),
        owner,
        code_hash: code.map(|code| tx.key().hash("code", code)),
        tries: 0,
        expires_at: At(tx.now + life),
    })
    .await?;
    Ok(tx.ctx.link(&format!("{}/{token}", purpose.path())))
}

pub fn new_code() -> String {
    format!("{:08}", u64::from_le_bytes(random_bytes()) % 100_000_000)
}

pub async fn find(tx: &ReadTx, purpose: LinkPurpose, token: &str) -> Result<link::Model> {
    let link = tx.find(link::by_id(tx.key().hash("link", token))).await?;
    let usable = link.filter(|link| link.purpose.0 == purpose && link.expires_at.0 > tx.now);
    usable.ok_or(Refusal::LinkSpent.into())
}

/// Spends the link, with its owner's others of that purpose, and gives the owner.
pub async fn spend(tx: &WriteTx, purpose: LinkPurpose, token: &str) -> Result<i64> {
    let owner = find(tx, purpose, token).await?.owner.ok_or(Error::NotFound)?;
    spend_all(tx, purpose, owner).await.map(|()| owner)
}

/// Whether the code is one of the owner's. A wrong one counts against each of them.
pub async fn spend_code(tx: &WriteTx, owner: i64, code: &str) -> Result<bool> {
    let digits: String = code.chars().filter(char::is_ascii_digit).collect();
    let hash = Some(tx.key().hash("code", digits));
    let mut links = tx.all(link::with(link::Column::Owner.eq(owner))).await?;
    links.retain(|link| link.code_hash.is_some() && link.tries < CODE_TRIES && link.expires_at.0 > tx.now);
    if links.iter().any(|link| link.code_hash == hash) {
        return spend_all(tx, LinkPurpose::SignIn, owner).await.map(|()| true);
    }
    for link in links {
        tx.update(&link::Model { tries: link.tries + 1, ..link }).await?;
    }
    Ok(false)
}

async fn spend_all(tx: &WriteTx, purpose: LinkPurpose, owner: i64) -> Result {
    tx.delete(link::Entity, link::Column::Owner.eq(owner).and(link::Column::Purpose.eq(Json(purpose)))).await
}

pub async fn revoke(tx: &WriteTx, owner: impl Into<i64>) -> Result {
    tx.delete(link::Entity, link::Column::Owner.eq(owner.into())).await
}
