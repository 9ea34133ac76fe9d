//! A mail server, as its URL describes it.

use std::time::Duration;

use lettre::Address;
use lettre::transport::smtp::authentication::Credentials;
use lettre::transport::smtp::client::{Tls, TlsParameters};
use lettre::transport::smtp::extension::ClientId;
use lettre::transport::smtp::{SMTP_PORT, SUBMISSION_PORT, SUBMISSIONS_PORT};
use percent_encoding::percent_decode_str;
use url::{Host, Url};

/// For all steps of one mail together.
pub const LONGEST_SEND: Duration = Duration::from_secs(60);

/// It does not quote the URL, which holds a password.
const BAD_URL: &str =
    "the SMTP URL must look like smtps://user:password@host or smtp://host:587?tls=required";

pub struct Server {
    pub host: String,
    pub port: u16,
    pub tls: Tls,
    pub credentials: Option<Credentials>,
    /// What we call ourselves in the greeting.
    pub own_name: ClientId,
    pub sender: Address,
    pub patience: Duration,
}

impl Server {
    pub fn new(url: &str, sender: &str, public_url: &Url) -> Result<Self, String> {
        let sender = mailbox_address(sender)
            .ok_or_else(|| format!("the sender \"{sender}\" is not an email address"))?;
        let url = Url::parse(url).map_err(|_| BAD_URL)?;
        let host = url.host_str().ok_or(BAD_URL)?.trim_matches(['[', ']']).to_owned();
        let option = |name| url.query_pairs().find(|(key, _)| key == name).map(|(_, value)| value);
        let secure =
            || TlsParameters::new(host.clone()).map_err(|error| format!("cannot set up TLS: {error}"));
        let (tls, usual_port) = match (url.scheme(), option("tls").as_deref()) {
            ("smtp", None) => (Tls::None, SMTP_PORT),
            ("smtp", Some("required")) => (Tls::Required(secure()?), SUBMISSION_PORT),
            ("smtp", Some("opportunistic")) => (Tls::Opportunistic(secure()?), SUBMISSION_PORT),
            ("smtps", _) => (Tls::Wrapper(secure()?), SUBMISSIONS_PORT),
            _ => return Err(BAD_URL.into()),
        };
        let patience = option("timeout").map_or(Some(LONGEST_SEND), |seconds| {
            seconds.parse().ok().filter(|&seconds| seconds > 0).map(Duration::from_secs)
        });
        let patience = patience.filter(|patience| *patience <= LONGEST_SEND).ok_or_else(|| {
            format!("the SMTP URL's timeout must be from 1 to {} seconds", LONGEST_SEND.as_secs())
        })?;
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        Ok(Self {
            port: url.port().unwrap_or(usual_port),
            credentials: url
                .password()
                .map(|secret| Credentials::new(decoded(url.username()), decoded(secret))),
            own_name: own_name(url.path().trim_matches('/'), public_url),
            host,
            tls,
            sender,
            patience,
        })
    }
}

fn own_name(chosen: &str, public_url: &Url) -> ClientId {
    match public_url.host() {
        _ if !chosen.is_empty() => ClientId::Domain(chosen.into()),
        Some(Host::Domain(domain)) => ClientId::Domain(domain.into()),
        Some(Host::Ipv4(address)) => ClientId::Ipv4(address),
        Some(Host::Ipv6(address)) => ClientId::Ipv6(address),
        None => ClientId::default(),
    }
}

/// With its domain in ASCII, which every server takes.
pub fn mailbox_address(text: &str) -> Option<Address> {
    match text.rsplit_once('@')? {
        (user, domain) if !domain.is_ascii() => {
            Address::new(user, Host::parse(domain).ok()?.to_string()).ok()
        }
        _ => text.parse().ok(),
    }
}
