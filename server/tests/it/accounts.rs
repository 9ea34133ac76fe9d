use jiff::SignedDuration;
use service::accounts::{participants, passwords, sessions, staff};
use service::mail::Transport;
use service::{Refusal, Role};

use crate::support::{App, Database, ORIGIN, PASSWORD, config, refusal, token_in};

#[tokio::test]
async fn opening_a_link_spends_nothing_and_its_button_works_once() {
    let app = App::start().await;
    let ana = app.newcomer("Ana").await;
    app.stranger().with("host", "other.example").post("/sign-in", &[("email", " ANA@Example.org ")]).await;
    let path = format!("/sign-in/link/{}", token_in(&app.mail().await[0]));

    assert_eq!(app.stranger().get(&path).await.status, 200);
    let reply = app.stranger().post(&path, &[]).await;
    let cookie = reply.header("set-cookie");
    assert!(["HttpOnly", "SameSite=Lax", "Secure"].iter().all(|flag| cookie.contains(flag)), "{cookie}");
    let home = app.stranger().with("cookie", cookie.split(';').next().unwrap()).get("/me").await;
    assert!(home.text.contains(&format!("Hello, {}", ana.name)));
    assert!(!app.stranger().post(&path, &[]).await.header("set-cookie").contains("session"));
}

#[tokio::test]
async fn a_link_runs_out_after_thirty_minutes() {
    let app = App::start().await;
    participants::request_link(&app.ctx, &app.newcomer("Ana").await.email).await.unwrap();
    let token = token_in(&app.mail().await[0]);
    app.ctx.clock.advance(SignedDuration::from_mins(30));
    assert_eq!(refusal(participants::sign_in_by_link(&app.ctx, &token).await), Refusal::LinkSpent);
}

#[tokio::test]
async fn a_code_survives_four_wrong_guesses_and_not_five() {
    let app = App::start().await;
    let ana = app.newcomer("Ana").await;
    for (guesses, works) in [(4, true), (5, false)] {
        participants::request_link(&app.ctx, &ana.email).await.unwrap();
        let text = app.mail().await.remove(0).content.text;
        let code = text.lines().find(|line| line.parse::<u32>().is_ok()).unwrap();
        for _ in 0..guesses {
            assert_eq!(
                refusal(participants::sign_in_by_code(&app.ctx, &ana.email, "1").await),
                Refusal::WrongCode
            );
        }
        assert_eq!(participants::sign_in_by_code(&app.ctx, &ana.email, code).await.is_ok(), works);
    }
}

#[tokio::test]
async fn no_reply_tells_whether_an_address_is_known() {
    let app = App::start().await;
    app.newcomer("Ana").await;
    for (path, known) in
        [("/sign-in", "ana"), ("/sign-in/code", "ana"), ("/staff/sign-in", "ada"), ("/staff/reset", "ada")]
    {
        let ask = async |name: &str| {
            let email = format!("{name}@example.org");
            let reply =
                app.stranger().post(path, &[("email", &email), ("code", "1"), ("password", "wrong")]).await;
            (reply.status, reply.header("set-cookie").to_owned(), reply.text.replace(&email, ""))
        };
        assert_eq!(ask(known).await, ask("zoe").await, "{path}");
    }
}

#[tokio::test]
async fn limits_hold_for_one_address_and_spare_the_others() {
    let app = App::start().await;
    let ask = async |name: &str| {
        app.stranger().post("/sign-in", &[("email", &format!("{name}@example.org"))]).await.status
    };
    for _ in 0..5 {
        assert_eq!(ask("ana").await, 200);
    }
    assert_eq!((ask("ana").await, ask("ben").await), (429, 200));

    for _ in 0..10 {
        assert_eq!(
            refusal(passwords::sign_in(&app.ctx, "ada@example.org", "wrong", "").await),
            Refusal::WrongPassword
        );
    }
    assert_eq!(
        refusal(passwords::sign_in(&app.ctx, "ada@example.org", PASSWORD, "").await),
        Refusal::TooManyTries
    );
    app.ctx.clock.advance(SignedDuration::from_mins(15));
    assert!(passwords::sign_in(&app.ctx, "ada@example.org", PASSWORD, "").await.is_ok());
}

#[tokio::test]
async fn a_lost_role_a_new_password_and_signing_out_end_sessions() {
    let app = App::start().await;
    let is_live = async |token: &str| sessions::resolve(&app.ctx, Some(token)).await.unwrap().0.is_some();
    let first = app.member("Lee", &[Role::Lab, Role::Gate]).await;
    let id = staff::list(&app.ctx, &app.staff).await.unwrap()[1].id;
    assert!(is_live(&first.token).await);
    staff::set_roles(&app.ctx, &app.staff, id, None, [Role::Lab].into()).await.unwrap();
    assert!(!is_live(&first.token).await);

    let second = passwords::sign_in(&app.ctx, "lee@example.org", PASSWORD, "").await.unwrap();
    passwords::request_reset(&app.ctx, "lee@example.org").await.unwrap();
    let third = passwords::set_by_link(&app.ctx, &token_in(&app.mail().await[0]), "another good phrase", "")
        .await
        .unwrap();
    assert_eq!((is_live(&second.token).await, is_live(&third.token).await), (false, true));
    app.browser(&third.token).post("/sign-out", &[]).await;
    assert!(!is_live(&third.token).await);
}

#[tokio::test]
async fn the_last_admin_stays_and_no_second_first_admin_is_offered() {
    let app = App::start().await;
    let id = staff::list(&app.ctx, &app.staff).await.unwrap()[0].id;
    assert_eq!(
        refusal(staff::set_roles(&app.ctx, &app.staff, id, None, [Role::Lab].into()).await),
        Refusal::LastAdmin
    );
    assert_eq!(staff::first_admin_link(&app.ctx).await.unwrap(), None);
}

#[tokio::test]
async fn a_form_from_another_site_changes_nothing() {
    let app = App::start().await;
    let browser = app.browser(&app.newcomer("Ana").await.session).with("host", "testing.example.edu");
    let foreign = [
        ("origin", "https://other.example.edu"),
        ("origin", "http://testing.example.edu"),
        ("origin", "null"),
        ("referer", "https://other.example/testing.example.edu"),
        ("sec-fetch-site", "same-site"),
    ];
    for (header, value) in foreign {
        assert_eq!(browser.with(header, value).post("/me/data/withdraw", &[]).await.status, 403, "{value}");
    }
    browser.get("/me/data/withdraw").await;
    assert_eq!(browser.get("/me").await.status, 200);
    browser.with("origin", ORIGIN).post("/me/data/withdraw", &[]).await;
    assert!(browser.get("/me").await.asks_to_sign_in());
}

#[tokio::test]
async fn signing_in_leads_only_to_our_own_pages() {
    let app = App::start().await;
    for (next, goes_to) in [
        ("/risk", "/risk"),
        ("//other.example", "/"),
        ("/%5Cother.example", "/"),
        ("https://other.example", "/"),
    ] {
        let form = [("email", "ada@example.org"), ("password", PASSWORD)];
        assert_eq!(
            app.stranger().post(&format!("/staff/sign-in?next={next}"), &form).await.header("location"),
            goes_to
        );
    }
}

#[tokio::test]
async fn pages_carry_a_policy_and_are_not_cached() {
    let reply = App::start()
        .await
        .stranger()
        .with("accept-language", "fr, es-MX;q=0.8, en;q=0.5")
        .get("/sign-in")
        .await;
    assert!(reply.header("content-security-policy").contains("default-src 'self'"));
    assert_eq!(reply.header("cache-control"), "no-store");
    assert!(reply.text.contains(r#"<html lang="es">"#));
}

#[tokio::test]
async fn the_first_admins_link_dies_once_an_admin_is_made_another_way() {
    let database = Database::new().await;
    let ctx = service::start(config(&database, Transport::memory())).await.unwrap();
    let link = staff::first_admin_link(&ctx).await.unwrap().unwrap();
    service::accounts::recovery::recover_admin(&ctx, "ada@example.org").await.unwrap();
    let new =
        staff::NewMember { name: "Bo".into(), email: "bo@example.org".into(), language: Default::default() };
    let created = staff::create_first_admin(&ctx, link.rsplit('/').next().unwrap(), new, PASSWORD).await;
    assert_eq!(refusal(created), Refusal::LinkSpent);
}
