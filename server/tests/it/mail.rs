//! Delivery to a real SMTP server on loopback.

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use jiff::SignedDuration;
use mailin::{Action, Handler, Response, SessionBuilder};
use service::mail::{Transport, deliver_due, status};
use service::{Role, people, roster};

use crate::support::{App, details};

/// Answers each message with the next of its codes, and then with 250.
#[derive(Clone, Default)]
struct Server {
    codes: Arc<Mutex<Vec<u16>>>,
    messages: Arc<Mutex<Vec<String>>>,
    incoming: Vec<u8>,
}

impl Handler for Server {
    fn data(&mut self, bytes: &[u8]) -> std::io::Result<()> {
        self.incoming.extend(bytes);
        Ok(())
    }

    fn data_end(&mut self) -> Response {
        self.messages.lock().unwrap().push(String::from_utf8(std::mem::take(&mut self.incoming)).unwrap());
        Response::custom(self.codes.lock().unwrap().pop().unwrap_or(250), "Said".into())
    }
}

impl Server {
    async fn answering(codes: &[u16]) -> (Self, App) {
        let server =
            Self { codes: Arc::new(Mutex::new(codes.iter().rev().copied().collect())), ..Self::default() };
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("smtp://{}", listener.local_addr().unwrap());
        let handler = server.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let handler = handler.clone();
                std::thread::spawn(move || handler.talk(stream));
            }
        });
        (server, App::sending_by(Transport::smtp(&url, "testing@example.edu").unwrap()).await)
    }

    fn talk(self, mut stream: std::net::TcpStream) -> std::io::Result<()> {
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

    fn message_ids(&self) -> Vec<String> {
        let id = |message: &String| {
            message.split("Message-ID:").nth(1).unwrap().split('>').next().unwrap().to_owned()
        };
        self.messages.lock().unwrap().iter().map(id).collect()
    }
}

async fn deliver_after(app: &App, seconds: i64) {
    app.ctx.clock.advance(SignedDuration::from_secs(seconds));
    deliver_due(&app.ctx, pages::letters::compose).await.unwrap();
}

#[tokio::test]
async fn a_deferred_mail_is_tried_again_later_and_later_as_the_same_message() {
    let (server, app) = Server::answering(&[451, 451]).await;
    roster::add(&app.ctx, &app.staff, &details("Ana"), false).await.unwrap();
    for (wait, attempts) in [(0, 1), (59, 1), (1, 2), (119, 2), (1, 3), (3600, 3)] {
        deliver_after(&app, wait).await;
        assert_eq!(server.message_ids().len(), attempts);
    }
    assert!(server.message_ids().iter().all(|id| *id == server.message_ids()[0]));
    assert_eq!(status::counts(&app.ctx, &app.staff).await.unwrap().sent, 1);
    let message = server.messages.lock().unwrap().remove(0);
    assert!(message.contains("text/plain") && message.contains("text/html"));
}

#[tokio::test]
async fn a_rejected_mail_shows_to_the_coordinator_and_holds_up_no_other() {
    let (server, app) = Server::answering(&[550]).await;
    for name in ["Ana", "Ben"] {
        roster::add(&app.ctx, &app.staff, &details(name), false).await.unwrap();
    }
    deliver_after(&app, 0).await;
    deliver_after(&app, 3600).await;
    let failed = status::failures(&app.ctx, &app.staff, 1).await.unwrap().items;
    assert_eq!(
        Vec::from_iter(failed.iter().map(|mail| (&*mail.name, mail.reply_code))),
        [("Ana", Some(550))]
    );
    assert_eq!(server.message_ids().len(), 2);

    status::retry(&app.ctx, &app.staff, None).await.unwrap();
    deliver_after(&app, 0).await;
    assert_eq!(status::counts(&app.ctx, &app.staff).await.unwrap().sent, 2);
}

#[tokio::test]
async fn a_name_adds_no_header() {
    let (server, app) = Server::answering(&[]).await;
    app.set(|settings| settings.name = "Lab\r\nBcc: eve@example.org".into()).await;
    let hostile = people::Details { name: "Ana\r\nCc: eve@example.org".into(), ..details("Ana") };
    roster::add(&app.ctx, &app.staff, &hostile, false).await.unwrap();
    deliver_after(&app, 0).await;
    let message = server.messages.lock().unwrap().remove(0);
    let mut headers = message.lines().take_while(|line| !line.is_empty());
    assert!(!headers.any(|line| line.starts_with("Bcc") || line.starts_with("Cc")));
}

#[tokio::test]
async fn without_a_server_mail_goes_to_a_folder_and_the_admin_is_told() {
    let folder = tempfile::tempdir().unwrap();
    let app = App::sending_by(Transport::folder(folder.path().join("mail"))).await;
    roster::add(&app.ctx, &app.staff, &details("Ana"), false).await.unwrap();
    deliver_after(&app, 0).await;
    assert_eq!(folder.path().join("mail").read_dir().unwrap().count(), 1);

    let admin =
        service::accounts::passwords::sign_in(&app.ctx, "ada@example.org", crate::support::PASSWORD, "")
            .await
            .unwrap();
    assert!(admin.actor.roles().contains(&Role::Admin));
    assert!(app.browser(&admin.token).get("/admin").await.text.contains("No mail is being sent"));
}

#[tokio::test]
async fn a_dead_old_address_is_no_failure_of_the_new_one() {
    let (server, app) = Server::answering(&[550]).await;
    let id = roster::add(&app.ctx, &app.staff, &details("Ana"), false).await.unwrap();
    app.database.column::<i64>("UPDATE person SET consented_to = 1, declined = true RETURNING id").await;
    let revision = people::get(&app.ctx, &app.staff, id).await.unwrap().revision;
    let moved = people::Details { email: "new@example.org".into(), ..details("Ana") };
    roster::update(&app.ctx, &app.staff, id, revision, &moved).await.unwrap();
    deliver_after(&app, 0).await;
    assert!(server.messages.lock().unwrap()[0].contains("ana@example.org"));
    assert_eq!(status::counts(&app.ctx, &app.staff).await.unwrap().failed, 0);
}
