use protocol::Call;
use service::Role;
use service::access::gate::{self, Scan};
use service::access::{reports, status};

use crate::support::{App, MONDAY, WEEK, instant};

#[tokio::test]
async fn a_pass_holds_no_name_and_fails_if_altered_revoked_or_expired() {
    let (app, people) = App::with_two_pools().await;
    assert_eq!(status::own(&app.ctx, &people[0].actor).await.unwrap().pass, None);
    app.report(&[Call::Negative, Call::Negative]).await;
    let pass = async |who: usize| status::own(&app.ctx, &people[who].actor).await.unwrap().pass.unwrap();
    let (first, second, end) = (pass(0).await, pass(1).await, instant("2027-01-14 09:40"));
    let scan = async |text: &str| gate::scan(&app.ctx, &app.staff, text).await.unwrap();
    assert!(!first.contains("PERSON"));
    assert!(matches!(scan(&first.to_lowercase()).await, Scan::Checked(found) if found.until == Some(end)));

    let longer = first.replace(&end.as_second().to_string(), &(end.as_second() + 1).to_string());
    assert!(matches!(scan(&longer).await, Scan::NotGenuine));
    reports::report_positive(&app.ctx, &people[0].actor, MONDAY).await.unwrap();
    assert!(matches!(scan(&first).await, Scan::Checked(found) if found.until.is_none()));

    app.ctx.clock.set(instant("2027-01-14 09:39"));
    assert!(matches!(scan(&second).await, Scan::Checked(found) if found.until == Some(end)));
    app.ctx.clock.set(end);
    assert!(matches!(scan(&second).await, Scan::Expired(_)));
}

#[tokio::test]
async fn the_gate_cannot_tell_one_no_from_another() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Call::Positive]).await;
    reports::report_positive(&app.ctx, &people[0].actor, MONDAY).await.unwrap();
    app.newcomer("Person Z").await;
    let gate = app.browser(&app.member("Gus", &[Role::Gate]).await.token);
    let mut pages = Vec::new();
    for letter in "ABCDEFZ".chars() {
        let page = gate.post("/gate", &[("text", &format!("person.{letter}@example.org"))]).await.text;
        assert!(page.contains(&format!("Person {letter}")));
        pages.push(page.replace(&format!("Person {letter}"), ""));
    }
    pages.dedup();
    assert_eq!(pages.len(), 1);
}

#[tokio::test]
async fn a_name_gets_no_answer_until_someone_is_chosen() {
    let app = App::on_mondays(1).await;
    let joanna = app.enrolled("Joanna Smithson").await;
    app.publish(WEEK).await;
    app.at("2027-01-11 09:40").await;
    let lab = app.signed_in("Lee", Role::Lab).await;
    assert_eq!(lab.post("/lab/find", &[("text", "Anna Smith")]).await.status, 200, "the desk lists her too");
    assert_eq!(lab.post("/lab/find", &[("text", "smithson")]).await.status, 303);
    app.check_in(&joanna).await.unwrap();
    app.at("2027-01-11 12:00").await;
    app.report(&[Call::Negative]).await;

    let gate = app.signed_in("Gus", Role::Gate).await;
    let says_yes = async |field, value: &str| {
        let page = gate.post("/gate", &[(field, value)]).await.text;
        let answer = page.split(r#"id="answer""#).nth(1).unwrap().split("data-offline").next().unwrap();
        assert!(answer.contains("Joanna Smithson"));
        answer.contains("Yes")
    };
    assert!(!says_yes("text", "Anna Smith").await && !says_yes("text", "Joanna Smithson").await);
    assert!(says_yes("person", &joanna.id.to_string()).await && says_yes("text", &joanna.email).await);
}
