use jiff::civil::date;
use protocol::Call;
use service::audit::Event;
use service::audit_log::{self, Filter};
use service::lab::worksheet;
use service::people::{self, Details};
use service::privacy::{own_data, withdrawal};
use service::roster::{self, import};
use service::{Error, Role, access, accounts};

use crate::support::{App, WEEK, details, list};

fn holds(bytes: &[u8], wanted: impl AsRef<[u8]>) -> bool {
    bytes.windows(wanted.as_ref().len()).any(|window| window.eq_ignore_ascii_case(wanted.as_ref()))
}

#[tokio::test]
async fn the_database_holds_no_name_address_or_answer() {
    let app = App::on_mondays(1).await;
    let ana = app
        .enrolled_with(
            "Zenobia Quill",
            &[("department", "Xylophones"), ("gender", "female"), ("dependants", "2")],
        )
        .await;
    let with_id = Details {
        institutional_id: Some("ID-99173".into()),
        group: Some("Seismology".into()),
        ..details("Yorick Vane")
    };
    roster::add(&app.ctx, &app.staff, &with_id, false).await.unwrap();
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    app.check_in(&ana).await.unwrap();
    app.at("2027-01-11 12:00").await;
    app.report(&[Call::Negative]).await;
    app.try_to_correct(app.tests().await[0].seen, Call::Positive, "Quill's tube was swapped").await.unwrap();
    app.mail().await;

    let stored = app.database.bytes().await;
    assert!(holds(&stored, "Seismology"), "groups are not sealed, so the search can find what is there");
    for secret in [
        "Zenobia",
        "Quill",
        "Yorick",
        "Ada Admin",
        "@example.org",
        "ID-99173",
        "Xylophones",
        "\"gender\":",
        "utility\":",
        &ana.session,
    ] {
        assert!(!holds(&stored, secret), "{secret}");
    }
}

#[tokio::test]
async fn withdrawal_erases_the_identity_and_leaves_pool_mates_their_results() {
    let (app, people) = App::with_two_pools().await;
    let leaver = &people[0];
    let sealed = app
        .database
        .column::<Vec<u8>>(&format!("SELECT identity FROM person WHERE id = {}", leaver.id))
        .await
        .remove(0);
    assert!(holds(&app.database.bytes().await, &sealed));
    app.enter(&[Call::Negative, Call::Negative]).await;
    app.release_all(false).await.unwrap();
    withdrawal::withdraw(&app.ctx, &leaver.actor).await.unwrap();

    assert!(!holds(&app.database.bytes().await, &sealed), "not even the sealed identity is left");
    assert!(app.browser(&leaver.session).get("/me").await.asks_to_sign_in());
    assert!(matches!(people::get(&app.ctx, &app.staff, leaver.id).await, Err(Error::NotFound)));
    assert_eq!(access::gate::list(&app.ctx, &app.staff).await.unwrap().len(), 5);

    accounts::participants::request_link(&app.ctx, &leaver.email).await.unwrap();
    let file = format!("name,email\n{},{}\n", leaver.name, leaver.email.to_uppercase());
    let again =
        import::preview(&app.ctx, &app.staff, list(&file), words::languages()).await.unwrap().comparison;
    assert_eq!((again.new.len(), again.withdrawn), (0, vec![2]));
    service::mail::deliver_due(&app.ctx, pages::letters::compose).await.unwrap();
    assert!(app.ctx.transport.kept().iter().all(|mail| mail.email != leaver.email));
}

#[tokio::test]
async fn the_unpooled_tube_of_someone_who_withdraws_is_to_be_destroyed() {
    let app = App::on_mondays(1).await;
    let people = app.crowd(2).await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    let (tube, _) = (app.check_in(&people[0]).await.unwrap(), app.check_in(&people[1]).await.unwrap());
    withdrawal::withdraw(&app.ctx, &people[0].actor).await.unwrap();
    app.at("2027-01-11 12:00").await;

    assert_eq!(app.names_in(&app.tests().await[0]), ["Person B"]);
    let spent = worksheet::to_destroy(&app.ctx, &app.staff).await.unwrap();
    assert_eq!(
        Vec::from_iter(spent.into_iter().map(|tube| (tube.code, tube.person.name))),
        [(tube.code, None)]
    );
}

#[tokio::test]
async fn the_audit_log_does_not_name_staff_for_what_they_do_as_participants() {
    let app = App::start().await;
    let lee = app.enrolled("Lee").await;
    let as_staff = app.member("Lee", &[Role::Lab]).await.actor;
    access::reports::report_positive(&app.ctx, &as_staff, date(2027, 1, 7)).await.unwrap();
    own_data::download(&app.ctx, &as_staff).await.unwrap();
    for event in [Event::TestReported, Event::DataDownloaded] {
        let filter = Filter { event: Some(event), ..Filter::default() };
        let log = String::from_utf8(audit_log::export(&app.ctx, &app.staff, &filter).await.unwrap()).unwrap();
        assert!(log.contains(&format!("person,{},", lee.id)) && !log.contains("Lee"), "{log}");
    }
}
