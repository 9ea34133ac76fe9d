use jiff::SignedDuration;
use service::accounts::second_factor::{self, State};
use service::accounts::{Session, passwords, recovery, staff};
use service::{Refusal, Role};

use crate::support::{App, PASSWORD, refusal, token_in};

const LEE: &str = "lee@example.org";

/// Turns it on, and gives what the app would show at any time.
async fn add(app: &App, member: &Session) -> impl Fn(&App) -> String + use<> {
    second_factor::begin(&app.ctx, &member.actor).await.unwrap();
    let State::Pending { secret, address } = second_factor::state(&app.ctx, &member.actor).await.unwrap()
    else {
        panic!("pending")
    };
    assert!(address.contains(&format!("secret={secret}")));
    let generator = totp_rs::Builder::new()
        .with_secret(totp_rs::Secret::try_from_base32(secret).unwrap())
        .build()
        .unwrap();
    let code = move |app: &App| generator.generate(app.ctx.now().as_second() as u64).to_string();
    assert_eq!(
        refusal(second_factor::confirm(&app.ctx, &member.actor, "").await),
        Refusal::WrongSecondFactor
    );
    second_factor::confirm(&app.ctx, &member.actor, &code(app)).await.unwrap();
    app.ctx.clock.advance(SignedDuration::from_secs(30));
    code
}

#[tokio::test]
async fn neither_the_password_nor_the_mailbox_is_enough_and_a_code_works_once() {
    let app = App::start().await;
    let code = add(&app, &app.member("Lee", &[Role::Lab]).await).await;
    let sign_in = async |code: &str| passwords::sign_in(&app.ctx, LEE, PASSWORD, code).await;
    assert_eq!(refusal(sign_in("").await), Refusal::WrongPassword);
    assert!(sign_in(&code(&app)).await.is_ok());
    assert_eq!(refusal(sign_in(&code(&app)).await), Refusal::WrongPassword);

    passwords::request_reset(&app.ctx, LEE).await.unwrap();
    let token = token_in(&app.mail().await[0]);
    assert_eq!(
        refusal(passwords::set_by_link(&app.ctx, &token, PASSWORD, "").await),
        Refusal::WrongSecondFactor
    );
    app.ctx.clock.advance(SignedDuration::from_secs(30));
    assert!(passwords::set_by_link(&app.ctx, &token, PASSWORD, &code(&app)).await.is_ok());
    assert_eq!(refusal(passwords::set_by_link(&app.ctx, &token, PASSWORD, "").await), Refusal::LinkSpent);

    second_factor::reset(&app.ctx, &app.staff, staff::list(&app.ctx, &app.staff).await.unwrap()[1].id)
        .await
        .unwrap();
    assert!(sign_in("").await.is_ok());
}

#[tokio::test]
async fn where_it_is_required_staff_reach_nothing_else_until_they_have_one() {
    let app = App::start().await;
    let lee = app.member("Lee", &[Role::Lab]).await;
    app.set(|settings| settings.require_second_factor = true).await;
    assert_eq!(app.browser(&lee.token).get("/lab").await.header("location"), "/staff/account");
    assert!(app.browser(&lee.token).get("/staff/account").await.text.contains("requires a second factor"));

    let code = add(&app, &lee).await;
    let session = passwords::sign_in(&app.ctx, LEE, PASSWORD, &code(&app)).await.unwrap();
    assert_eq!(app.browser(&session.token).get("/lab").await.status, 200);
}

#[tokio::test]
async fn recovery_makes_an_admin_and_clears_their_second_factor() {
    let app = App::start().await;
    let _code = add(&app, &app.member("Lee", &[Role::Lab]).await).await;
    for (email, roles) in [(LEE, [Role::Lab, Role::Admin].into()), ("new@example.org", [Role::Admin].into())]
    {
        let link = recovery::recover_admin(&app.ctx, email).await.unwrap();
        let session =
            passwords::set_by_link(&app.ctx, link.rsplit('/').next().unwrap(), PASSWORD, "").await.unwrap();
        assert_eq!(*session.actor.roles(), roles);
    }
}
