use jiff::civil::date;
use poolwise_words::Dates;
use protocol::{Day, Language, Settings};

/// What `show` gives in English, in Spanish, and in a language without texts.
fn shown(show: impl Fn(&Dates) -> String) -> [String; 3] {
    let settings = Settings { time_zone: "America/Mexico_City".into(), ..Settings::default() };
    let now = "2026-12-20T12:00:00Z".parse().expect("a timestamp");
    let languages = ["en", "es", "tlh"].map(|code| Language::from_code(code).expect("a well-formed tag"));
    languages.map(|language| show(&Dates::new(language, &settings, now)))
}

#[test]
fn a_moment_is_told_in_the_language_and_the_programmes_zone() {
    let english = "Thursday 24 December, 09:40";
    let moment = shown(|dates| dates.moment("2026-12-24T15:40:00Z".parse().unwrap()));
    assert_eq!(moment, [english, "jueves 24 de diciembre a las 09:40", english]);
}

#[test]
fn another_year_is_named() {
    let [english, spanish, _] = shown(|dates| dates.day(date(2027, 3, 3)));
    assert_eq!([english, spanish], ["Wednesday 3 March 2027", "miércoles 3 de marzo de 2027"]);
}

#[test]
fn every_weekday_has_its_name() {
    let [english, spanish, _] = shown(|dates| Day::ALL.map(|day| dates.weekday(day)).join(" "));
    assert_eq!(english, "Monday Tuesday Wednesday Thursday Friday Saturday Sunday");
    assert_eq!(spanish, "lunes martes miércoles jueves viernes sábado domingo");
}

#[test]
fn a_short_month_has_three_letters() {
    let [english, spanish, _] = shown(|dates| {
        (1..=12).map(|month| dates.short(date(2026, month, 1))).collect::<String>().replace('1', "")
    });
    assert_eq!(english, " Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec");
    assert_eq!(spanish, " ene feb mar abr may jun jul ago sep oct nov dic");
}
