//! A real SMTP server on loopback, which can be told to refuse.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader};
use std::net::{IpAddr, TcpListener, TcpStream};
use std::sync::{Arc, Mutex, MutexGuard};

use mailin::{Action, Handler, Response, SessionBuilder, response};
use service::mail::Transport;

use super::ORIGIN;

#[derive(Default)]
pub struct Record {
    /// For the next recipients. After them it says 250.
    pub recipient_replies: VecDeque<(u16, &'static str)>,
    /// The same, for the next messages.
    pub content_replies: VecDeque<(u16, &'static str)>,
    /// What clients called themselves.
    pub greetings: Vec<String>,
    /// Every message that was sent to the end.
    pub offered: Vec<Message>,
    /// Those of them that got 250.
    pub accepted: Vec<Message>,
}

#[derive(Clone, Default)]
pub struct Message {
    pub recipient: String,
    pub text: String,
}

impl Message {
    pub fn id(&self) -> &str {
        self.text.split("Message-ID:").nth(1).unwrap().split('>').next().unwrap()
    }
}

#[derive(Clone, Default)]
pub struct Server {
    record: Arc<Mutex<Record>>,
    incoming: Message,
}

fn reply(scripted: Option<(u16, &str)>) -> Response {
    scripted.map_or(response::OK, |(code, words)| Response::custom(code, words.into()))
}

impl Handler for Server {
    fn helo(&mut self, _: IpAddr, name: &str) -> Response {
        self.record().greetings.push(name.into());
        response::OK
    }

    fn rcpt(&mut self, recipient: &str) -> Response {
        self.incoming.recipient = recipient.into();
        reply(self.record().recipient_replies.pop_front())
    }

    fn data(&mut self, line: &[u8]) -> std::io::Result<()> {
        self.incoming.text.push_str(std::str::from_utf8(line).unwrap());
        Ok(())
    }

    fn data_end(&mut self) -> Response {
        let message = std::mem::take(&mut self.incoming);
        let mut record = self.record();
        let refusal = record.content_replies.pop_front();
        record.accepted.extend(refusal.is_none().then(|| message.clone()));
        record.offered.push(message);
        reply(refusal)
    }
}

impl Server {
    pub fn start() -> (Self, Transport) {
        let (server, listener) = (Self::default(), TcpListener::bind("127.0.0.1:0").unwrap());
        let url = format!("smtp://{}", listener.local_addr().unwrap());
        let handler = server.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let handler = handler.clone();
                std::thread::spawn(move || handler.talk(stream));
            }
        });
        (server, Transport::smtp(&url, "testing@example.edu", &ORIGIN.parse().unwrap()).unwrap())
    }

    pub fn record(&self) -> MutexGuard<'_, Record> {
        self.record.lock().unwrap()
    }

    pub fn recipients(&self) -> Vec<String> {
        self.record().accepted.iter().map(|message| message.recipient.clone()).collect()
    }

    fn talk(self, mut stream: TcpStream) -> std::io::Result<()> {
        stream.set_nodelay(true)?;
        let mut session = SessionBuilder::new("test").build(stream.peer_addr()?.ip(), self);
        let (mut reader, mut line) = (BufReader::new(stream.try_clone()?), Vec::new());
        session.greeting().write_to(&mut stream)?;
        while reader.read_until(b'\n', &mut line)? > 0 {
            let response = session.process(&std::mem::take(&mut line));
            if response.action != Action::NoReply {
                response.write_to(&mut stream)?;
            }
            // This library would take the QUIT after a refusal for more of the message.
            if response.is_error {
                break;
            }
        }
        Ok(())
    }
}
