//! The versions of the consent form and the survey. An old version is never changed or deleted.

use jiff::Timestamp;
use protocol::{ConsentForm, Document, Language, Survey};
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

use crate::audit::{self, Event};
use crate::db::tables::document;
use crate::db::{At, Tx};
use crate::{Actor, Context, Error, FieldFault, Permission, Refusal, Result};

const MAX_SOURCE_CHARS: usize = 200_000;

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

    fn versions(self) -> sea_orm::Select<document::Entity> {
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
    load(&tx, Kind::Consent, current_version(&tx, Kind::Consent).await?).await
}

/// Makes the text the next version after `based_on`. Gives whether it differed from the current one.
pub async fn replace(
    ctx: &Context,
    actor: &Actor,
    kind: Kind,
    based_on: i64,
    source: &str,
    languages: &[Language],
) -> Result<bool> {
    actor.require(Permission::Administer)?;
    if source.chars().count() > MAX_SOURCE_CHARS {
        return Err(Error::invalid("source", FieldFault::TooLong { max: MAX_SOURCE_CHARS }));
    }
    let source = source.replace("\r\n", "\n");
    let tx = ctx.write().await?;
    let version = current_version(&tx, kind).await?;
    let (is_same, event) = match kind {
        Kind::Consent => (
            parse::<ConsentForm>(&source, languages)? == load(&tx, kind, version).await?,
            Event::ConsentFormReplaced,
        ),
        Kind::Survey => {
            (parse::<Survey>(&source, languages)? == load(&tx, kind, version).await?, Event::SurveyReplaced)
        }
    };
    if is_same {
        return Ok(false);
    }
    if version != based_on {
        return Err(Refusal::Stale.into());
    }
    let id = store(&tx, kind, version + 1, &source).await?;
    audit::record(&tx, actor, event, Some(id)).await?;
    tx.commit().await?;
    Ok(true)
}

fn parse<D: Document>(source: &str, languages: &[Language]) -> Result<D> {
    D::parse_new(source, languages).map_err(|faults| {
        Error::Invalid(faults.into_iter().map(|fault| ("source".into(), fault.into())).collect())
    })
}

async fn store(tx: &Tx<'_>, kind: Kind, version: i64, source: &str) -> Result<i64> {
    let (id, kind, source) = (tx.new_id(), kind.code().into(), source.into());
    tx.insert(&document::Model { id, kind, version, source, created_at: At(tx.now) }).await?;
    Ok(id)
}

pub(crate) async fn current_version(tx: &Tx<'_>, kind: Kind) -> Result<i64> {
    let versions = kind.versions().select_only().column(document::Column::Version);
    versions.into_tuple().one(&tx.db).await?.ok_or(Error::NotFound)
}

pub(crate) async fn load<D: Document>(tx: &Tx<'_>, kind: Kind, version: i64) -> Result<D> {
    let row = tx.only(kind.versions().filter(document::Column::Version.eq(version))).await?;
    let document = row.and_then(|row| D::parse(&row.source).ok());
    document.ok_or_else(|| Error::Internal(format!("version {version} of the {} is unreadable", kind.code())))
}
