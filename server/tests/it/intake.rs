use protocol::{Call, Clearance, WeekLimits};
use service::access::status;
use service::lab::{Rejection, check_in, pooling, runs, tubes};
use service::{Error, FieldFault, Refusal, invitations, people, roster, schedule};

use crate::support::{App, MONDAY, Participant, WEEK, details, instant, refusal};

/// Monday 09:40. One test, with three invitees, and two people who came too late to be planned.
async fn open_desk() -> (App, Vec<Participant>, [Participant; 2]) {
    let app = App::on_mondays(1).await;
    let invited = app.crowd(3).await;
    app.publish(WEEK).await;
    let others = [app.enrolled("Walk One").await, app.enrolled("Walk Two").await];
    app.at("2027-01-11 09:40").await;
    app.mail().await;
    (app, invited, others)
}

#[tokio::test]
async fn a_walk_in_takes_only_a_place_that_no_invitee_holds() {
    let (app, invited, [first, second]) = open_desk().await;
    assert_eq!(refusal(app.check_in(&first).await), Refusal::NoPlace);
    invitations::decline(&app.ctx, &invited[0].actor, MONDAY).await.unwrap();
    assert_eq!(refusal(app.check_in(&app.newcomer("Not Enrolled").await).await), Refusal::NotEnrolled);
    assert!(app.check_in(&first).await.unwrap().is_walk_in);
    assert_eq!(refusal(app.check_in(&second).await), Refusal::NoPlace);
    assert!(!app.check_in(&invited[1]).await.unwrap().is_walk_in);
}

#[tokio::test]
async fn a_tubes_code_serves_once_unless_the_slip_is_undone() {
    let (app, invited, _) = open_desk().await;
    let take = async |who: usize| check_in::check_in(&app.ctx, &app.staff, invited[who].id, " t-1 ").await;
    let slip = take(0).await.unwrap();
    assert!(matches!(take(1).await, Err(Error::Invalid(faults)) if faults[0].1 == FieldFault::TubeUsed));
    tubes::undo(&app.ctx, &app.staff, slip.id).await.unwrap();
    assert_eq!(take(1).await.unwrap().code, "T-1");
    assert_eq!(status::own(&app.ctx, &invited[0].actor).await.unwrap().invitations, [MONDAY]);
}

#[tokio::test]
async fn a_late_tube_takes_a_spare_place_until_the_pool_is_run() {
    let (app, invited, _) = open_desk().await;
    app.check_in(&invited[0]).await.unwrap();
    app.at("2027-01-11 12:05").await;
    let late = app.check_in(&invited[1]).await.unwrap();
    assert_eq!(late.pool.unwrap().1, app.tests().await[0].code);
    assert_eq!(app.mailed().await, ["Person C"]);

    pooling::start_run(&app.ctx, &app.staff, MONDAY).await.unwrap();
    assert_eq!(refusal(app.check_in(&invited[2]).await), Refusal::TooLate);
    app.report(&[Call::Negative]).await;
    let until = [instant("2027-01-14 09:40"), instant("2027-01-14 12:05")].map(Some);
    assert_eq!(app.entry_of(&app.tests().await[0]).await, until);
}

#[tokio::test]
async fn a_rejected_tube_leaves_its_pool_and_its_owner_is_told() {
    let (app, _) = App::with_two_pools().await;
    let tube = app.tests().await[0].tubes[0].clone();
    tubes::reject(&app.ctx, &app.staff, tube.id, Rejection::Leaked).await.unwrap();
    let [mail] = &app.mail().await[..] else { panic!("one mail") };
    assert_eq!(Some(&mail.name), tube.person.name.as_ref());
    assert!(mail.content.text.contains("The tube leaked"));

    app.report(&[Call::Negative, Call::Negative]).await;
    assert_eq!(service::access::gate::check(&app.ctx, &app.staff, tube.person.id).await.unwrap().until, None);
    assert_eq!(app.mail().await.len(), 5);
}

#[tokio::test]
async fn results_reach_nobody_before_release_and_no_subject_gives_one_away() {
    let (app, _) = App::with_two_pools().await;
    app.enter(&[Call::Negative, Call::Positive]).await;
    assert_eq!((app.entry_of(&app.tests().await[0]).await, app.mail().await.len()), (vec![None; 3], 0));

    app.release_all(false).await.unwrap();
    let mails = app.mail().await;
    assert_eq!(mails.len(), 6);
    assert!(mails.iter().all(|mail| mail.content.subject == "About your sample of Monday 11 January"));
    let cleared =
        mails.iter().filter(|mail| mail.content.text.contains("You can come in until Thursday 09:40"));
    assert_eq!(cleared.count(), 3);
}

#[tokio::test]
async fn a_setting_keeps_the_result_out_of_the_body() {
    let (app, _) = App::with_two_pools().await;
    app.set(|settings| settings.results_in_mail = false).await;
    app.report(&[Call::Negative, Call::Positive]).await;
    let mut texts: Vec<_> =
        app.mail().await.into_iter().map(|mail| mail.content.text.replace(&mail.name, "")).collect();
    texts.dedup();
    assert_eq!(texts.len(), 1);
}

#[tokio::test]
async fn retests_are_released_together_and_all_negative_needs_confirming() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Call::Negative, Call::Positive]).await;
    app.enter(&[Call::Negative, Call::Negative]).await;
    assert_eq!(refusal(app.release_all(true).await), Refusal::RetestsIncomplete);
    app.enter(&[Call::Negative; 3]).await;
    assert_eq!(refusal(app.release_all(false).await), Refusal::AllRetestsNegative);
    assert_eq!(app.release_all(true).await.unwrap(), 3);
    assert_eq!(app.entry_of(&app.tests().await[1]).await, [Some(instant("2027-01-14 09:40")); 3]);
}

#[tokio::test]
async fn an_invalid_test_is_run_again_and_an_unclear_retest_leads_to_a_test_alone() {
    let (app, people) = App::with_two_pools().await;
    app.report(&[Call::Invalid, Call::Negative]).await;
    assert_eq!(
        Vec::from_iter(app.open_tests().await.iter().map(|test| (test.tubes.len(), test.repeats))),
        [(3, 1)]
    );
    app.report(&[Call::Inconclusive]).await;
    let unclear = app.open_tests().await[0].tubes[0].person.id;
    let unclear = people.iter().find(|person| person.id == unclear).unwrap();
    app.report(&[Call::Inconclusive, Call::Negative, Call::Negative]).await;
    assert_eq!(status::own(&app.ctx, &unclear.actor).await.unwrap().clearance, Clearance::NeedsNewSample);

    app.publish(protocol::days_after(WEEK, 7)).await;
    app.at("2027-01-18 09:00").await;
    for person in &people {
        _ = app.check_in(person).await;
    }
    app.at("2027-01-18 12:00").await;
    let mut pools: Vec<_> = app.open_tests().await.iter().map(|test| app.names_in(test)).collect();
    pools.sort_by_key(Vec::len);
    assert_eq!((&pools[0], pools[1].len()), (&vec![unclear.name.clone()], 3));
}

#[tokio::test]
async fn no_late_tube_joins_a_pool_whose_file_is_in() {
    let (app, invited, _) = open_desk().await;
    app.check_in(&invited[0]).await.unwrap();
    app.at("2027-01-11 12:05").await;
    let file = crate::runs::export(&[(&app.tests().await[0].code, "NaN")]);
    let run = runs::upload(&app.ctx, &app.staff, vec![runs::Export::new("run.csv", file)], "").await.unwrap();
    assert_eq!(refusal(app.check_in(&invited[1]).await), Refusal::TooLate);
    runs::discard(&app.ctx, &app.staff, run).await.unwrap();
    app.check_in(&invited[1]).await.unwrap();
}

#[tokio::test]
async fn a_tube_with_too_little_for_the_repeat_does_not_share_its_result() {
    let (app, _) = App::with_two_pools().await;
    app.report(&[Call::Invalid, Call::Negative]).await;
    let pool = &app.tests().await[0];
    assert_eq!(refusal(tubes::undo(&app.ctx, &app.staff, pool.tubes[0].id).await), Refusal::AlreadyRun);
    tubes::reject(&app.ctx, &app.staff, pool.tubes[0].id, Rejection::TooLittle).await.unwrap();
    app.report(&[Call::Negative]).await;
    let until = Some(instant("2027-01-14 09:40"));
    assert_eq!(app.entry_of(pool).await, [None, until, until]);
}

#[tokio::test]
async fn a_top_up_takes_no_test_from_a_tube_that_came_early() {
    let app = App::on_mondays(1).await;
    let invited = app.enrolled("Ana").await;
    app.publish(WEEK).await;
    let walk_in = app.enrolled("Ben").await;
    app.at("2027-01-11 07:45").await;
    invitations::decline(&app.ctx, &invited.actor, MONDAY).await.unwrap();
    app.check_in(&walk_in).await.unwrap();
    let limits = WeekLimits { tests: 2, pool_size: 3, daily_min: 0, daily_max: 10 };
    assert_eq!(refusal(schedule::draft(&app.ctx, &app.staff, WEEK, limits).await), Refusal::NoDayLeft);
    app.at("2027-01-11 12:00").await;
    assert_eq!(app.names_in(&app.tests().await[0]), ["Ben"]);
}

#[tokio::test]
async fn someone_whose_tube_was_rejected_did_come_and_may_bring_another() {
    let (app, invited, _) = open_desk().await;
    let mut taken = Vec::new();
    for person in &invited {
        taken.push(app.check_in(person).await.unwrap().id);
    }
    tubes::reject(&app.ctx, &app.staff, taken[0], Rejection::Leaked).await.unwrap();
    app.at("2027-01-11 12:00").await;
    tubes::reject(&app.ctx, &app.staff, taken[1], Rejection::Leaked).await.unwrap();
    tubes::undo(&app.ctx, &app.staff, app.check_in(&invited[0]).await.unwrap().id).await.unwrap();

    let figures = schedule::overview::week(&app.ctx, &app.staff, None).await.unwrap().figures;
    assert_eq!((figures.came, figures.missed), (3, 0));
    assert!(!app.check_in(&invited[1]).await.unwrap().is_walk_in);
}

#[tokio::test]
async fn a_code_that_means_something_else_is_no_tubes_code() {
    let (app, invited, _) = open_desk().await;
    let with_card = people::Details { institutional_id: Some("S-4711".into()), ..details("Zenobia Quill") };
    roster::add(&app.ctx, &app.staff, &with_card, false).await.unwrap();
    let own_code = status::own(&app.ctx, &invited[0].actor).await.unwrap().code;
    let of_people = ["s-4711", "Quill", &own_code].map(|code| (code, FieldFault::NamesAPerson));
    let of_the_lab = ["P270111N01", "P261231-04R2", "ntc"].map(|code| (code, FieldFault::NamesAPool));
    for (code, fault) in of_people.into_iter().chain(of_the_lab) {
        let outcome = check_in::check_in(&app.ctx, &app.staff, invited[0].id, code).await;
        assert!(matches!(outcome, Err(Error::Invalid(faults)) if faults[0].1 == fault), "{code}");
    }
}

#[tokio::test]
async fn after_the_closing_an_undone_tube_can_be_replaced_and_nobody_is_called_absent() {
    let (app, invited, _) = open_desk().await;
    let slip = app.check_in(&invited[0]).await.unwrap();
    app.at("2027-01-11 12:05").await;
    app.mail().await;
    tubes::undo(&app.ctx, &app.staff, slip.id).await.unwrap();
    app.at("2027-01-11 12:06").await;
    assert!(app.mail().await.is_empty());
    assert!(status::own(&app.ctx, &invited[0].actor).await.unwrap().history.is_empty());

    assert!(app.check_in(&invited[0]).await.unwrap().pool.is_some());
    app.report(&[Call::Negative]).await;
    assert_eq!(app.entry_of(&app.tests().await[0]).await, [Some(instant("2027-01-14 12:06"))]);
}
