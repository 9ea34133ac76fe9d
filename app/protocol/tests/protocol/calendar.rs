use jiff::Timestamp;
use jiff::civil::date;
use poolwise_protocol::{Day, Settings, TokenFault, Tokens};

fn in_zone(zone: &str) -> Settings {
    Settings { time_zone: zone.into(), ..Settings::default() }
}

fn at(instant: &str) -> Timestamp {
    instant.parse().unwrap()
}

#[test]
fn tokens_freeze_twelve_hours_before_the_local_week() {
    let settings = in_zone("Pacific/Auckland");
    let calendar = settings.calendar();
    assert_eq!(calendar.freeze(date(2026, 6, 7)), at("2026-06-06T12:00+12:00"));
    assert_eq!(calendar.open_week(at("2026-06-06T11:59:59+12:00")), date(2026, 6, 7));
    assert_eq!(calendar.open_week(at("2026-06-06T12:00+12:00")), date(2026, 6, 14));
}

#[test]
fn intake_keeps_its_hours_when_the_clocks_change() {
    let settings = in_zone("Europe/Madrid");
    assert_eq!(settings.calendar().intake_opens(date(2026, 3, 29)), at("2026-03-29T08:00+02:00"));
    assert_eq!(settings.calendar().reminder(date(2026, 3, 29)), at("2026-03-28T18:00+01:00"));
}

#[test]
fn a_week_can_start_on_any_day() {
    let settings =
        Settings { week_starts_on: Day::Wed, lab_days: [Day::Mon, Day::Thu].into(), ..in_zone("UTC") };
    let calendar = settings.calendar();
    assert_eq!(calendar.week_of(date(2026, 6, 9)), date(2026, 6, 3));
    assert_eq!(calendar.lab_dates(date(2026, 6, 3)), [date(2026, 6, 4), date(2026, 6, 8)]);
    assert_eq!(calendar.uncovered_days(), [Day::Mon, Day::Thu, Day::Sun]);
}

#[test]
fn tokens_are_limited_and_go_on_lab_days() {
    let check =
        |placed: &[(Day, u32)]| placed.iter().copied().collect::<Tokens>().check(&Settings::default());
    assert_eq!(check(&[(Day::Sun, 4), (Day::Thu, 6), (Day::Fri, 0)]), Ok(()));
    assert_eq!(check(&[(Day::Sun, 5), (Day::Thu, 6)]), Err(TokenFault::TooMany { placed: 11, allowed: 10 }));
    assert!(check(&[(Day::Sun, u32::MAX), (Day::Mon, 2)]).is_err());
    assert_eq!(check(&[(Day::Fri, 1)]), Err(TokenFault::NoLabDay));
}
