//! Where mail goes: an SMTP server, a folder, or memory.

mod server;
mod smtp;

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use jiff::Timestamp;
use lettre::{Address, Message};
use protocol::{Blame, Setback, SmtpStep};
use url::Url;

pub(crate) use server::{LONGEST_SEND, mailbox_address};
pub(crate) use smtp::Connection;

use crate::MailId;
use server::Server;

const KEPT_IN_MEMORY: usize = 2000;
/// Microsoft 365 allows no more.
const SMTP_CONNECTIONS: usize = 3;

pub struct Transport(Kind);

enum Kind {
    Smtp(Box<Server>),
    Folder(PathBuf),
    Memory(Mutex<VecDeque<Kept>>),
}

#[derive(Clone, Debug)]
pub struct Composed {
    pub subject: String,
    pub text: String,
    pub html: String,
    pub calendar: Option<CalendarFile>,
}

#[derive(Clone, Debug)]
pub struct CalendarFile {
    /// Of RFC 5546, such as `PUBLISH`. The attachment's type repeats it.
    pub method: &'static str,
    pub text: String,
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

pub(crate) type Failure = (Setback, Blame);

/// An address that cannot be put on an envelope for this server.
pub(crate) const UNUSABLE_ADDRESS: Failure =
    (Setback { step: SmtpStep::Recipient, code: None, status: None }, Blame::Recipient);

impl Transport {
    /// `url` is such as `smtps://user:password@host` or `smtp://host:587?tls=required`. We greet the
    /// server with the host of `public_url`.
    pub fn smtp(url: &str, sender: &str, public_url: &Url) -> Result<Self, String> {
        Ok(Self(Kind::Smtp(Box::new(Server::new(url, sender, public_url)?))))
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
            Kind::Smtp(server) => server.sender.clone(),
            _ => Address::new_dangerous("poolwise", "localhost"),
        }
    }

    /// How many mails may be under way at once.
    pub(crate) fn connections(&self) -> usize {
        if let Kind::Smtp(_) = self.0 { SMTP_CONNECTIONS } else { 1 }
    }

    pub(crate) async fn send(
        &self,
        connection: &mut Connection,
        message: Message,
        copy: Kept,
    ) -> Result<(), Failure> {
        match &self.0 {
            Kind::Smtp(server) => connection.send(server, &message).await,
            Kind::Folder(path) => {
                let file = path.join(format!("{:08}-to-{}.eml", copy.id.0, copy.recipient));
                tokio::fs::create_dir_all(path)
                    .await
                    .and(tokio::fs::write(file, message.formatted()).await)
                    .map_err(|error| {
                        tracing::warn!("cannot write to the mail folder: {error}");
                        Setback::without_reply(SmtpStep::Connection)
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

    /// Takes every step of sending a mail but the last.
    pub async fn check(&self) -> Result<(), String> {
        if let Kind::Smtp(server) = &self.0 { smtp::rehearse(server).await } else { Ok(()) }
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
