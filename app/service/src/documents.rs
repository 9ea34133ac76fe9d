//! The versions of the consent form and the survey. An old version is never changed or deleted.

use std::sync::Arc;

use jiff::Timestamp;
use protocol::{ConsentForm, Document, Survey};
use sea_orm::{ColumnTrait, QuerySelect};

use crate::context::{ReadTx, WriteTx};
use crate::db::{At, table};
use crate::{Actor, Context, Error, Permission, Result};

table! {
    document = "document", i64 {
        pub kind: String,
        pub version: i64,
        pub source: String,
        pub created_at: At,
    }
    unique by_version(kind: Kind, version: Version)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Consent,
    Survey,
}

impl Kind {
    pub fn code(self) -> &'static str {
        match self {
            Self::Consent => "consent",
            Self::Survey => "survey",
        }
    }

    pub(crate) fn versions(self) -> sea_orm::Select<document::Entity> {
        document::newest(document::Column::Kind.eq(self.code()))
    }
}

pub struct Version {
    pub number: i64,
    pub source: String,
    pub created_at: Timestamp,
}

/// Stores the default texts as version 1, so that a later release cannot change what was agreed to.
pub(crate) async fn install_defaults(ctx: &Context) -> Result {
    let tx = ctx.write().await?;
    for (kind, source) in [(Kind::Consent, ConsentForm::DEFAULT), (Kind::Survey, Survey::DEFAULT)] {
        if tx.count(kind.versions()).await? == 0 {
            store(&tx, kind, 1, source).await?;
        }
    }
    tx.commit().await
}

pub async fn current(ctx: &Context, actor: &Actor, kind: Kind) -> Result<Version> {
    actor.require(Permission::Administer)?;
    let row = ctx.read().await?.first(kind.versions()).await?.ok_or(Error::NotFound)?;
    Ok(Version { number: row.version, source: row.source, created_at: row.created_at.0 })
}

/// The information sheet is public.
pub async fn information(ctx: &Context) -> Result<ConsentForm> {
    let tx = ctx.read().await?;
    consent_form(&tx, consent_version(&tx).await?).await.map(Arc::unwrap_or_clone)
}

pub(crate) async fn store(tx: &WriteTx, kind: Kind, version: i64, source: &str) -> Result<i64> {
    let (id, kind, source) = (tx.new_id(), kind.code().into(), source.into());
    tx.insert(&document::Model { id, kind, version, source, created_at: At(tx.now) }).await?;
    Ok(id)
}

pub(crate) async fn current_version(tx: &ReadTx, kind: Kind) -> Result<i64> {
    let versions = kind.versions().select_only().column(document::Column::Version);
    tx.values(versions.into_tuple()).await?.first().copied().ok_or(Error::NotFound)
}

/// The one that people are asked to agree to now.
pub(crate) async fn consent_version(tx: &ReadTx) -> Result<i64> {
    current_version(tx, Kind::Consent).await
}

pub(crate) async fn consent_form(tx: &ReadTx, version: i64) -> Result<Arc<ConsentForm>> {
    load(tx, Kind::Consent, version).await
}

pub(crate) async fn survey(tx: &ReadTx, version: i64) -> Result<Arc<Survey>> {
    load(tx, Kind::Survey, version).await
}

async fn load<D: Document + Send + Sync + 'static>(tx: &ReadTx, kind: Kind, version: i64) -> Result<Arc<D>> {
    if let Some(document) = tx.ctx.documents.get(version) {
        return Ok(document);
    }
    let row = tx.find(document::by_version(kind.code(), version)).await?;
    let unreadable = || Error::internal(format!("version {version} of the {} is unreadable", kind.code()));
    let document = Arc::new(row.and_then(|row| D::parse(&row.source).ok()).ok_or_else(unreadable)?);
    tx.ctx.documents.keep(version, document.clone());
    Ok(document)
}
