//! Where mail goes: an SMTP server, a folder, or memory.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use jiff::Timestamp;
use lettre::{Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};

use crate::{MailId, Result};

pub(crate) const SEND_TIMEOUT: Duration = Duration::from_secs(60);
const KEPT_IN_MEMORY: usize = 2000;

pub struct Transport(Kind);

enum Kind {
    Smtp { client: AsyncSmtpTransport<Tokio1Executor>, sender: Address },
    Folder(PathBuf),
    Memory(Mutex<VecDeque<Kept>>),
}

#[derive(Clone, Debug)]
pub struct Composed {
    pub subject: String,
    pub text: String,
    pub html: String,
    /// An iCalendar file.
    pub calendar: Option<String>,
}

/// A mail that stayed in memory.
#[derive(Clone, Debug)]
pub struct Kept {
    pub id: MailId,
    pub recipient: i64,
    pub at: Timestamp,
    pub name: String,
    pub email: String,
    pub content: Composed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Failure {
    /// Nothing is getting through, whoever it is for.
    Unreachable(Option<u16>),
    Deferred(u16),
    Rejected(Option<u16>),
}

impl Transport {
    /// `url` is such as `smtps://user:password@host` or `smtp://host:587?tls=required`.
    pub fn smtp(url: &str, sender: &str) -> Result<Self, String> {
        let sender =
            sender.parse().map_err(|_| format!("the sender \"{sender}\" is not an email address"))?;
        // The library's message may quote the URL, which holds a password.
        let builder = AsyncSmtpTransport::<Tokio1Executor>::from_url(url).map_err(|_| {
            "the SMTP URL must look like smtps://user:password@host or smtp://host:587?tls=required"
                .to_owned()
        })?;
        Ok(Self(Kind::Smtp { client: builder.timeout(Some(SEND_TIMEOUT)).build(), sender }))
    }

    pub fn folder(path: PathBuf) -> Self {
        Self(Kind::Folder(path))
    }

    /// Sends nothing, and keeps the latest mails for [`Self::kept`].
    pub fn memory() -> Self {
        Self(Kind::Memory(Mutex::default()))
    }

    pub fn folder_path(&self) -> Option<&Path> {
        if let Kind::Folder(path) = &self.0 { Some(path) } else { None }
    }

    /// Oldest first.
    pub fn kept(&self) -> Vec<Kept> {
        self.in_memory().map(|kept| kept.iter().cloned().collect()).unwrap_or_default()
    }

    fn in_memory(&self) -> Option<MutexGuard<'_, VecDeque<Kept>>> {
        let Kind::Memory(kept) = &self.0 else { return None };
        Some(kept.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub(crate) fn sender(&self) -> Address {
        match &self.0 {
            Kind::Smtp { sender, .. } => sender.clone(),
            _ => Address::new_dangerous("poolwise", "localhost"),
        }
    }

    pub(crate) async fn send(&self, message: Message, copy: Kept) -> Result<(), Failure> {
        match &self.0 {
            Kind::Smtp { client, .. } => match tokio::time::timeout(SEND_TIMEOUT, client.send(message)).await
            {
                Ok(sent) => sent.map(drop).map_err(|error| classify(&error)),
                Err(_) => Err(Failure::Unreachable(None)),
            },
            Kind::Folder(path) => {
                let file = path.join(format!("{:08}-to-{}.eml", copy.id.0, copy.recipient));
                tokio::fs::create_dir_all(path)
                    .await
                    .and(tokio::fs::write(file, message.formatted()).await)
                    .map_err(|error| {
                        tracing::warn!("cannot write to the mail folder: {error}");
                        Failure::Unreachable(None)
                    })
            }
            Kind::Memory(_) => {
                if let Some(mut kept) = self.in_memory() {
                    kept.push_back(copy);
                    let surplus = kept.len().saturating_sub(KEPT_IN_MEMORY);
                    kept.drain(..surplus);
                }
                Ok(())
            }
        }
    }

    /// Greets the mail server and signs in, without sending anything.
    pub async fn check(&self) -> Result<(), String> {
        let Kind::Smtp { client, .. } = &self.0 else { return Ok(()) };
        match tokio::time::timeout(SEND_TIMEOUT, client.test_connection()).await {
            Ok(Ok(true)) => Ok(()),
            Ok(Err(error)) => Err(error.to_string()),
            Ok(Ok(false)) | Err(_) => Err("it does not answer".into()),
        }
    }

    /// Deletes the copies that we hold of one recipient's mail, or of everyone's.
    pub(crate) async fn forget(&self, recipient: Option<i64>) -> std::io::Result<()> {
        if let Some(mut kept) = self.in_memory() {
            kept.retain(|mail| recipient.is_some_and(|id| mail.recipient != id));
        }
        if let Some(path) = self.folder_path().filter(|path| path.exists()) {
            let ending = recipient.map_or(".eml".into(), |id| format!("-to-{id}.eml"));
            let mut files = tokio::fs::read_dir(path).await?;
            while let Some(file) = files.next_entry().await? {
                if file.file_name().to_string_lossy().ends_with(&ending) {
                    tokio::fs::remove_file(file.path()).await?;
                }
            }
        }
        Ok(())
    }
}

fn classify(error: &lettre::transport::smtp::Error) -> Failure {
    match error.status().map(u16::from) {
        // The server is closing or our credentials are wrong: no fault of this mail.
        code @ Some(421 | 454 | 530 | 534 | 535 | 538) => Failure::Unreachable(code),
        Some(code @ ..500) => Failure::Deferred(code),
        Some(code) => Failure::Rejected(Some(code)),
        None if error.is_client() && error.to_string().contains("SMTPUTF8") => Failure::Rejected(None),
        None => {
            // Without a reply there are no words of the server, which could quote an address.
            tracing::warn!("cannot reach the mail server: {error}");
            Failure::Unreachable(None)
        }
    }
}
