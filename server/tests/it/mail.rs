//! Delivery to a real SMTP server on loopback.

use jiff::SignedDuration;
use protocol::Call;
use service::accounts::{participants, passwords};
use service::mail::{Transport, deliver_due, status};
use service::{PersonId, Role, people, roster};

use crate::support::http::Client;
use crate::support::smtp::Server;
use crate::support::{App, PASSWORD, details};

const NO_SUCH_USER: (u16, &str) = (550, "5.1.1 No such user");
const OVER_QUOTA: (u16, &str) = (550, "5.4.5 Daily sending quota exceeded");

async fn with_a_server() -> (Server, App) {
    let (server, transport) = Server::start();
    (server, App::sending_by(transport).await)
}

async fn add(app: &App, name: &str) -> PersonId {
    roster::add(&app.ctx, &app.staff, &details(name), false).await.unwrap()
}

/// The first admin, who is also a coordinator.
async fn admin(app: &App) -> Client {
    let session = passwords::sign_in(&app.ctx, "ada@example.org", PASSWORD, "").await.unwrap();
    assert!(session.actor.roles().contains(&Role::Admin));
    app.browser(&session.token)
}

async fn deliver_after(app: &App, seconds: i64) {
    app.ctx.clock.advance(SignedDuration::from_secs(seconds));
    deliver_due(&app.ctx, pages::letters::compose).await.unwrap();
}

#[tokio::test]
async fn a_deferred_mail_is_tried_again_later_and_later_as_the_same_message() {
    let (server, app) = with_a_server().await;
    server.record().content_replies.extend([(451, "Later"); 2]);
    add(&app, "Ana").await;
    for (wait, attempts) in [(0, 1), (59, 1), (1, 2), (119, 2), (1, 3), (3600, 3)] {
        deliver_after(&app, wait).await;
        assert_eq!(server.record().offered.len(), attempts);
    }
    assert_eq!(status::counts(&app.ctx, &app.staff).await.unwrap().sent, 1);
    let offered = &server.record().offered;
    assert!(offered.iter().all(|message| message.id() == offered[0].id()));
    assert!(offered[0].text.contains("text/plain") && offered[0].text.contains("text/html"));
}

#[tokio::test]
async fn a_rejected_mail_shows_to_the_coordinator_and_holds_up_no_other() {
    let (server, app) = with_a_server().await;
    server.record().recipient_replies.push_back(NO_SUCH_USER);
    for name in ["Ana", "Ben"] {
        add(&app, name).await;
        deliver_after(&app, 0).await;
    }
    deliver_after(&app, 3600).await;
    let failed = status::failures(&app.ctx, &app.staff, 1).await.unwrap().items;
    assert_eq!(
        Vec::from_iter(failed.iter().map(|mail| (&*mail.name, mail.setback.unwrap().code))),
        [("Ana", Some(550))]
    );
    assert_eq!(server.recipients(), ["ben@example.org"]);

    status::retry(&app.ctx, &app.staff, None).await.unwrap();
    deliver_after(&app, 0).await;
    assert_eq!(status::counts(&app.ctx, &app.staff).await.unwrap().sent, 2);
}

#[tokio::test]
async fn a_refusal_of_our_account_pauses_the_queue_is_shown_and_loses_nothing() {
    let (server, app) = with_a_server().await;
    server.record().content_replies.extend([OVER_QUOTA; 100]);
    for number in 0..10 {
        add(&app, &format!("Person {number}")).await;
    }
    deliver_after(&app, 0).await;
    let before = server.record().offered.len();
    assert!(before <= 3, "one for each connection");
    for (wait, probes) in [(0, 0), (120, 1), (1, 1), (120, 2)] {
        deliver_after(&app, wait).await;
        assert_eq!(server.record().offered.len() - before, probes);
    }
    let browser = admin(&app).await;
    for path in ["/mail", "/admin", "/week"] {
        browser.get(path).await.assert_says("550 5.4.5");
    }
    app.stranger().post("/sign-in", &[("email", "zoe@example.org")]).await.assert_says("not going out");

    server.record().content_replies.clear();
    browser.get("/mail").await.form("/mail/probe").submit(&browser, &[]).await;
    deliver_after(&app, 0).await;
    assert!(!browser.get("/mail").await.text.contains("550"));
    deliver_after(&app, 3600).await;
    let counts = status::counts(&app.ctx, &app.staff).await.unwrap();
    assert_eq!((counts.sent, counts.failed, server.recipients().len()), (10, 0, 10));
}

#[tokio::test]
async fn links_and_results_go_before_bulk_mail() {
    let (app, people) = App::with_two_pools().await;
    add(&app, "Bulk").await;
    app.report(&[Call::Negative]).await;
    participants::request_link(&app.ctx, &people[0].email).await.unwrap();
    let subjects: Vec<_> = app.mail().await.iter().map(|mail| mail.content.subject[..5].to_owned()).collect();
    assert_eq!(subjects, ["Sign ", "About", "About", "About", "You a"]);
}

#[tokio::test]
async fn the_providers_rate_is_kept() {
    let (server, app) = with_a_server().await;
    app.set(|settings| settings.mails_per_minute = 6).await;
    for name in ["Ana", "Ben", "Cy"] {
        add(&app, name).await;
    }
    for (wait, sent) in [(0, 1), (9, 1), (1, 2), (10, 3)] {
        deliver_after(&app, wait).await;
        assert_eq!(server.recipients().len(), sent);
    }
}

#[tokio::test]
async fn we_greet_with_the_public_host_and_write_domains_in_ascii() {
    let (server, app) = with_a_server().await;
    let abroad = people::Details { email: "ana@bücher.example".into(), ..details("Ana") };
    roster::add(&app.ctx, &app.staff, &abroad, false).await.unwrap();
    deliver_after(&app, 0).await;
    assert_eq!(server.recipients(), ["ana@xn--bcher-kva.example"]);
    assert_eq!(server.record().greetings, ["testing.example.edu"]);
}

#[tokio::test]
async fn a_corrected_address_gets_its_mail_and_is_not_shown_as_rejected() {
    let (server, app) = with_a_server().await;
    server.record().recipient_replies.push_back(NO_SUCH_USER);
    let id = add(&app, "Ana").await;
    deliver_after(&app, 0).await;
    app.change_address(&app.staff, id, "right@example.org").await;
    assert_eq!(status::failures(&app.ctx, &app.staff, 1).await.unwrap().total, 0);
    deliver_after(&app, 0).await;
    assert_eq!(server.recipients(), ["right@example.org"]);
}

#[tokio::test]
async fn a_name_adds_no_header() {
    let (server, app) = with_a_server().await;
    app.set(|settings| settings.name = "Lab\r\nBcc: eve@example.org".into()).await;
    let hostile = people::Details { name: "Ana\r\nCc: eve@example.org".into(), ..details("Ana") };
    roster::add(&app.ctx, &app.staff, &hostile, false).await.unwrap();
    deliver_after(&app, 0).await;
    let message = server.record().accepted.remove(0).text;
    let mut headers = message.lines().take_while(|line| !line.is_empty());
    assert!(!headers.any(|line| line.starts_with("Bcc") || line.starts_with("Cc")));
}

#[tokio::test]
async fn without_a_server_mail_goes_to_a_folder_and_the_admin_is_told() {
    let folder = tempfile::tempdir().unwrap();
    let app = App::sending_by(Transport::folder(folder.path().join("mail"))).await;
    add(&app, "Ana").await;
    deliver_after(&app, 0).await;
    assert_eq!(folder.path().join("mail").read_dir().unwrap().count(), 1);
    admin(&app).await.get("/admin").await.assert_says("No mail is being sent");
}

#[tokio::test]
async fn a_dead_old_address_is_no_failure_of_the_new_one() {
    let (server, app) = with_a_server().await;
    server.record().content_replies.push_back(NO_SUCH_USER);
    let id = add(&app, "Ana").await;
    app.database.execute("UPDATE person SET consented_to = 1, declined = true").await;
    app.change_address(&app.staff, id, "new@example.org").await;
    deliver_after(&app, 0).await;
    assert_eq!(server.record().offered[0].recipient, "ana@example.org");
    assert_eq!(status::counts(&app.ctx, &app.staff).await.unwrap().failed, 0);
}

#[tokio::test]
async fn one_mail_that_is_always_refused_is_no_outage_once_another_has_gone() {
    let (server, app) = with_a_server().await;
    let refuse_the_next = || server.record().content_replies.push_back((554, "5.7.1 Looks like spam"));
    refuse_the_next();
    add(&app, "Ana").await;
    deliver_after(&app, 0).await;
    add(&app, "Ben").await;
    deliver_after(&app, 10).await;
    refuse_the_next();
    deliver_after(&app, 60).await;
    assert_eq!(status::outage(&app.ctx).await.unwrap(), None);
    assert_eq!(server.record().offered.len(), 3);
}
