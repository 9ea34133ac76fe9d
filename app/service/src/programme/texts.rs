//! Replacing the consent form or the survey.

use protocol::{ConsentForm, Document, Language, Survey};
use sea_orm::ColumnTrait;

use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::documents::{self, Kind};
use crate::outbox::Notice;
use crate::people::Stage;
use crate::people::schema::person;
use crate::{Actor, Context, Error, FieldFault, Permission, Refusal, Result};

const MAX_SOURCE_CHARS: usize = 200_000;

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
    let tx = ctx.read().await?;
    let version = documents::current_version(&tx, kind).await?;
    let (is_same, event) = match kind {
        Kind::Consent => (
            parse::<ConsentForm>(&source, languages)? == *documents::consent_form(&tx, version).await?,
            Event::ConsentFormReplaced,
        ),
        Kind::Survey => (
            parse::<Survey>(&source, languages)? == *documents::survey(&tx, version).await?,
            Event::SurveyReplaced,
        ),
    };
    drop(tx);
    if is_same {
        return Ok(false);
    }
    let tx = ctx.write().await?;
    let current = tx.first(kind.versions()).await?.ok_or(Error::NotFound)?;
    if current.source == source {
        return Ok(false);
    }
    if current.version != based_on {
        return Err(Refusal::Stale.into());
    }
    let id = documents::store(&tx, kind, based_on + 1, &source).await?;
    if kind == Kind::Consent {
        ask_again(&tx, based_on + 1).await?;
    }
    audit::record(&tx, actor, event, Some(id)).await?;
    tx.commit().await?;
    Ok(true)
}

fn parse<D: Document>(source: &str, languages: &[Language]) -> Result<D> {
    D::parse_new(source, languages).map_err(|faults| {
        Error::Invalid(faults.into_iter().map(|fault| ("source".into(), fault.into())).collect())
    })
}

/// Nobody is invited until they have agreed to the new form, so all who had agreed must hear of it.
async fn ask_again(tx: &WriteTx, version: i64) -> Result {
    for person in tx.all(person::with(person::Column::ConsentedTo.is_not_null())).await? {
        if person.stage(version) == Stage::NeedsConsent {
            person.remind(tx, Notice::NewConsent { version }).await?;
        }
    }
    Ok(())
}
