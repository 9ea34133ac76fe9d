//! The conversation with a mail server. We lead it step by step, since the step at which a server
//! refuses says whether one mail is at fault, or our account.

use std::error::Error as _;

use lettre::transport::smtp::authentication::DEFAULT_MECHANISMS;
use lettre::transport::smtp::client::{AsyncSmtpConnection, Tls};
use lettre::transport::smtp::commands::{Data, Mail, Rcpt};
use lettre::transport::smtp::extension::{Extension, MailBodyParameter, MailParameter};
use lettre::{Address, Message};
use protocol::{Blame, Setback, SmtpStep};
use tokio::time::{Instant, timeout, timeout_at};

use super::server::Server;
use super::{Failure, UNUSABLE_ADDRESS};

type SmtpError = lettre::transport::smtp::Error;

/// Kept from one mail to the next only after a success. After anything else, a reply may still be
/// on its way, and would be taken for the next mail's.
#[derive(Default)]
pub struct Connection(Option<AsyncSmtpConnection>);

struct Fault {
    failure: Failure,
    /// With the server's words.
    detail: String,
}

impl Connection {
    pub(super) async fn send(&mut self, server: &Server, message: &Message) -> Result<(), Failure> {
        let talk = Talk::begin(server);
        let mut outcome = Err(None);
        if let Some(kept) = self.0.take() {
            // Servers close a connection that has idled, or has carried enough mail.
            let is_news = |fault: &Fault| fault.failure.0.may_concern_the_mail();
            outcome = talk.deliver(kept, message).await.map_err(|fault| Some(fault).filter(is_news));
        }
        let outcome = match outcome {
            Ok(connection) => Ok(connection),
            Err(Some(fault)) => Err(fault),
            Err(None) => async { talk.deliver(talk.open().await?, message).await }.await,
        };
        self.0 = Some(outcome.map_err(|Fault { failure, detail }| {
            // Without a reply there are no words of the server, which could quote an address.
            if !failure.0.may_concern_the_mail() && failure.0.code.is_none() {
                tracing::warn!("cannot use the mail server: {detail}");
            }
            failure
        })?);
        Ok(())
    }

    pub async fn close(&mut self) {
        if let Some(mut connection) = self.0.take() {
            _ = timeout(std::time::Duration::from_secs(1), connection.quit()).await;
        }
    }
}

/// Begins a mail to our own address, and leaves before its content.
pub(super) async fn rehearse(server: &Server) -> Result<(), String> {
    let talk = Talk::begin(server);
    let rehearsal = async {
        let mut connection = talk.open().await?;
        let addressed = talk.address(&mut connection, &server.sender, false).await;
        Connection(Some(connection)).close().await;
        // The sender's address need not take mail.
        addressed.or_else(|fault| if fault.failure.1 == Blame::Server { Err(fault) } else { Ok(()) })
    };
    rehearsal.await.map_err(|Fault { failure, detail }| format!("{}: {detail}", failure.0))
}

struct Talk<'a> {
    server: &'a Server,
    deadline: Instant,
}

impl<'a> Talk<'a> {
    fn begin(server: &'a Server) -> Self {
        Self { server, deadline: Instant::now() + server.patience }
    }

    async fn open(&self) -> Result<AsyncSmtpConnection, Fault> {
        let Server { host, port, tls, credentials, own_name, patience, .. } = self.server;
        let wrapper = if let Tls::Wrapper(parameters) = tls { Some(parameters.clone()) } else { None };
        let connecting =
            AsyncSmtpConnection::connect_tokio1((&**host, *port), Some(*patience), own_name, wrapper, None);
        let mut connection = self.step(SmtpStep::Connection, connecting).await?;
        let upgrade = match tls {
            Tls::Required(parameters) => Some(parameters),
            Tls::Opportunistic(parameters) if connection.can_starttls() => Some(parameters),
            _ => None,
        };
        if let Some(parameters) = upgrade {
            self.step(SmtpStep::Encryption, connection.starttls(parameters.clone(), own_name)).await?;
        }
        if let Some(credentials) = credentials {
            self.step(SmtpStep::SignIn, connection.auth(DEFAULT_MECHANISMS, credentials)).await?;
        }
        Ok(connection)
    }

    async fn deliver(
        &self,
        mut connection: AsyncSmtpConnection,
        message: &Message,
    ) -> Result<AsyncSmtpConnection, Fault> {
        let content = String::from_utf8_lossy(&message.formatted()).replace("\r\n.", "\r\n..");
        for recipient in message.envelope().to() {
            self.address(&mut connection, recipient, !content.is_ascii()).await?;
        }
        self.step(SmtpStep::Content, connection.command(Data)).await?;
        // In one write with its final dot, which TCP would otherwise hold back for 40 ms.
        self.step(SmtpStep::Content, connection.command(content + "\r\n.\r\n")).await?;
        Ok(connection)
    }

    async fn address(
        &self,
        connection: &mut AsyncSmtpConnection,
        recipient: &Address,
        has_eight_bits: bool,
    ) -> Result<(), Fault> {
        let sender = &self.server.sender;
        let offers = |extension| connection.server_info().supports_feature(extension);
        let needs_utf8 = [sender, recipient].iter().any(|address| !address.user().is_ascii());
        if !recipient.user().is_ascii() && !offers(Extension::SmtpUtfEight) {
            return Err(Fault { failure: UNUSABLE_ADDRESS, detail: "the server lacks SMTPUTF8".into() });
        }
        let eight_bits = has_eight_bits && offers(Extension::EightBitMime);
        let options = [
            needs_utf8.then_some(MailParameter::SmtpUtfEight),
            eight_bits.then_some(MailParameter::Body(MailBodyParameter::EightBitMime)),
        ];
        let from = Mail::new(Some(sender.clone()), options.into_iter().flatten().collect());
        self.step(SmtpStep::Sender, connection.command(from)).await?;
        self.step(SmtpStep::Recipient, connection.command(Rcpt::new(recipient.clone(), Vec::new())))
            .await
            .map(drop)
    }

    async fn step<T>(
        &self,
        step: SmtpStep,
        work: impl Future<Output = Result<T, SmtpError>>,
    ) -> Result<T, Fault> {
        match timeout_at(self.deadline, work).await {
            Ok(outcome) => outcome.map_err(|error| fault(step, &error)),
            Err(_) => {
                Err(Fault { failure: Setback::without_reply(step), detail: "it does not answer".into() })
            }
        }
    }
}

fn fault(step: SmtpStep, error: &SmtpError) -> Fault {
    let detail = error.source().map_or_else(|| error.to_string(), ToString::to_string);
    // The library connects, starts TLS for `smtps` and greets in one call.
    let step = match step {
        SmtpStep::Connection if error.status().is_some() => SmtpStep::Greeting,
        SmtpStep::Connection if detail.contains("certificate") => SmtpStep::Encryption,
        step => step,
    };
    let failure = match error.status() {
        Some(code) => Setback::from_reply(step, code.into(), &detail),
        None => Setback::without_reply(step),
    };
    Fault { failure, detail }
}
