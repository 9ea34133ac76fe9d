//! An address opens an account only once it is known to be that person's.

use protocol::Call;
use service::accounts::{participants, passwords};
use service::{Actor, Role, people, roster};

use crate::support::http::Client;
use crate::support::{App, PASSWORD, details, token_in};

const NEW: &str = "mine@example.org";

async fn link_for(app: &App, email: &str) -> String {
    participants::request_link(&app.ctx, email).await.unwrap();
    app.mailed_token("/sign-in/link/").await
}

async fn sign_in_at(app: &App, email: &str) -> Client {
    app.browser(&participants::sign_in_by_link(&app.ctx, &link_for(app, email).await).await.unwrap().token)
}

async fn is_shut_out(browser: &Client) -> bool {
    let mut replies =
        vec![browser.post("/me/data/download", &[]).await, browser.post("/me/data/withdraw", &[]).await];
    for path in ["/me", "/me/pass", "/me/history", "/me/survey", "/me/consent/copy", "/me/days"] {
        replies.push(browser.get(path).await);
    }
    replies.iter().all(|reply| reply.header("location") == "/address")
}

#[tokio::test]
async fn a_new_address_sees_nothing_until_the_old_one_confirms_it() {
    let (app, people) = App::with_two_pools().await;
    app.change_address(&app.staff, people[0].id, NEW).await;
    let [asking] = &app.mail().await[..] else { panic!("one mail") };
    assert!(asking.email == people[0].email && asking.content.text.contains(NEW));
    app.report(&[Call::Negative, Call::Negative]).await;
    let result = app.mail().await.into_iter().find(|mail| mail.email == NEW).unwrap();
    assert!(!result.content.text.contains("Negative"));
    let browser = sign_in_at(&app, NEW).await;
    assert!(is_shut_out(&browser).await && !browser.get("/address").await.text.contains("Person A"));

    let link = format!("/address/{}", token_in(asking));
    let page = app.stranger().get(&link).await;
    assert!(is_shut_out(&browser).await, "opening the link confirms nothing");
    page.form(&link).submit(&app.stranger(), &[]).await;
    browser.get("/me").await.assert_says("You can come in");
}

#[tokio::test]
async fn a_second_member_of_staff_can_confirm_it_and_the_first_cannot() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    let changer = app.member("Cy", &[Role::Coordinator]).await;
    let second = app.signed_in("Di", Role::Admin).await;
    app.change_address(&changer.actor, ana.id, NEW).await;
    let browser = sign_in_at(&app, NEW).await;

    second.get("/admin").await.assert_says("1 new address waits");
    let form = second.get("/staff/addresses").await.form("/staff/addresses");
    assert_eq!(form.submit(&app.browser(&changer.token), &[]).await.status, 409);
    assert!(is_shut_out(&browser).await);
    form.submit(&second, &[]).await;
    browser.get("/me").await.assert_says("Hello, Ana");
}

#[tokio::test]
async fn a_second_change_is_confirmed_neither_by_the_first_address_nor_by_an_older_page() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    let second = app.signed_in("Di", Role::Admin).await;
    app.change_address(&app.staff, ana.id, NEW).await;
    let link = format!("/address/{}", token_in(&app.mail().await[0]));
    let form = second.get("/staff/addresses").await.form("/staff/addresses");

    app.change_address(&app.staff, ana.id, "other@example.org").await;
    assert_eq!(Vec::from_iter(app.mail().await.into_iter().map(|mail| mail.email)), [ana.email]);
    assert_eq!(
        [form.submit(&second, &[]).await.status, app.stranger().post(&link, &[]).await.status],
        [409; 2]
    );
    assert!(!people::get(&app.ctx, &app.staff, ana.id).await.unwrap().address_is_confirmed);
}

async fn by_password(app: &App) -> (String, Actor) {
    let session = passwords::sign_in(&app.ctx, "cy@example.org", PASSWORD, "").await.unwrap();
    (session.token, session.actor)
}

#[tokio::test]
async fn a_staff_account_is_tied_to_a_participant_by_a_mailed_link_and_not_by_the_address() {
    let app = App::start().await;
    let ana = app.enrolled("Ana").await;
    let coordinator = app.member("Cy", &[Role::Coordinator]).await.actor;
    app.change_address(&coordinator, ana.id, "cy@example.org").await;
    assert!(by_password(&app).await.1.own_id().is_err());
    app.change_address(&coordinator, ana.id, &ana.email).await;

    let own = roster::add(&app.ctx, &app.staff, &details("Cy"), false).await.unwrap();
    let (session, actor) = by_password(&app).await;
    assert!(actor.own_id().is_err());
    let link = format!("/sign-in/link/{}", link_for(&app, "cy@example.org").await);
    app.browser(&session).post(&link, &[]).await;
    assert_eq!(by_password(&app).await.1.own_id().unwrap(), own);
    assert_eq!(app.browser(&session).get("/people").await.status, 200);
}
