//! `poolwise check`

use anyhow::{Result, anyhow, bail, ensure};
use clap::Args;
use protocol::{Outage, SmtpStep};
use service::Condition;
use url::Url;

use super::hosting;
use super::mailing::Mailing;
use super::storage::Storage;

/// Try the key, the database and the mail server, and say what is wrong. It changes and sends nothing
#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    storage: Storage,

    #[command(flatten)]
    mailing: Mailing,

    /// Where users reach the service. Its host is the name that we give the mail server
    #[arg(long, value_name = "URL", env = "POOLWISE_PUBLIC_URL", value_parser = hosting::public_url, default_value = "http://localhost")]
    public_url: Url,
}

pub async fn run(Arguments { storage, mailing, public_url }: Arguments) -> Result<()> {
    let key = storage.existing_key();
    // Without the key, any other still shows whether the database can be reached.
    let stand_in = key.as_ref().map_or_else(|_| service::Key::generate(), Clone::clone);
    let (condition, has_key) =
        (async { Ok(service::inspect(&storage.database_url()?, &stand_in).await) }.await, key.is_ok());
    let is_wrong_key = matches!(condition, Ok(Err(service::StartError::WrongKey)));
    let database = condition.and_then(|condition| match condition {
        _ if is_wrong_key => Ok("it answers"),
        Ok(Condition::Current) => Ok("it answers, and is up to date"),
        Ok(Condition::Older) => Ok("it answers, and the next start will upgrade it"),
        Ok(Condition::Empty) => Ok("it answers, and is empty"),
        Err(error) => Err(anyhow!("{error}")),
    });
    let key = match key {
        _ if has_key && is_wrong_key => Err(anyhow!("{}", service::StartError::WrongKey)),
        key => key.map(|_| "it can be read"),
    };

    let findings =
        [("key", key), ("database", database), ("mail", mail(&mailing, &storage, &public_url).await)];
    for (part, finding) in &findings {
        match finding {
            Ok(state) => println!("ok     {part}: {state}"),
            Err(fault) => println!("wrong  {part}: {fault:#}"),
        }
    }
    ensure!(findings.iter().all(|(_, finding)| finding.is_ok()), "something is wrong");
    Ok(())
}

async fn mail(mailing: &Mailing, storage: &Storage, public_url: &Url) -> Result<&'static str> {
    let transport = mailing.transport(storage, public_url)?;
    ensure!(transport.folder_path().is_none(), "there is no --smtp-url, so no mail is sent");
    transport.check().await.map_err(|reason| anyhow!("cannot use the server: {reason}"))?;
    // A quota may show only once a mail's content has been sent, which this command never does.
    if let Ok(Some(Outage { since, setback })) = service::mail::stored_outage(&storage.database_url()?).await
        && setback.step == SmtpStep::Content
    {
        bail!("no mail has gone out since {since:.0}: {setback}");
    }
    Ok("the server accepts us")
}
