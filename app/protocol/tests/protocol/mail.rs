use jiff::{SignedDuration, Timestamp};
use poolwise_protocol::SmtpStep::{Content, Greeting, Recipient, Sender, SignIn};
use poolwise_protocol::{Blame, MailPace, Setback};

/// The codes mean what RFC 5321 and RFC 3463 say.
#[test]
fn only_a_refusal_of_the_recipient_is_final() {
    let replies = [
        (Recipient, 550, "5.1.1 No such user", Blame::Recipient),
        (Recipient, 550, "No such user here", Blame::Recipient),
        (Recipient, 550, "5.1.1 <sender.limit@example.org>: unknown", Blame::Recipient),
        (Recipient, 552, "5.2.2 Mailbox over quota", Blame::Recipient),
        (Recipient, 550, "5.4.1 Recipient address rejected: access denied", Blame::Recipient),
        (Content, 550, "5.1.1 No such user", Blame::Recipient),
        (Recipient, 450, "4.2.0 Greylisted", Blame::ThisMail),
        (Content, 451, "4.3.0 Try again", Blame::ThisMail),
        (Greeting, 554, "No service here", Blame::Server),
        (SignIn, 550, "5.7.30 Basic authentication is not supported", Blame::Server),
        (SignIn, 535, "5.7.8 Bad credentials", Blame::Server),
        (Sender, 553, "5.7.1 Not owned by this user", Blame::Server),
        (Recipient, 553, "5.7.1 Sender address rejected", Blame::Server),
        (Recipient, 554, "5.7.1 Relay access denied", Blame::Server),
        (Recipient, 550, "5.4.5 Daily sending quota exceeded", Blame::Server),
        (Content, 550, "5.4.5 Daily sending quota exceeded", Blame::Server),
        (Content, 554, "5.2.2 Mailbox full", Blame::Server),
        (Content, 421, "4.3.2 Shutting down", Blame::Server),
    ];
    for (step, code, words, blame) in replies {
        assert_eq!(Setback::from_reply(step, code, words).1, blame, "{code} {words} at {step:?}");
    }
}

#[test]
fn an_outage_is_probed_ever_more_slowly_and_ends_with_the_first_success() {
    let (start, (setback, _)) = (Timestamp::UNIX_EPOCH, Setback::without_reply(Greeting));
    let at = |seconds| start + SignedDuration::from_secs(seconds);
    let mut pace = MailPace::default();
    for (seconds, pause) in [(0, 10), (60, 30), (3600, 120)] {
        pace = pace.failing(at(seconds), setback);
        assert_eq!(pace.wait(at(seconds)), Some(SignedDuration::from_secs(pause)));
    }
    assert_eq!(pace.outage.map(|outage| outage.since), Some(start));
    assert_eq!(pace.wait(at(-86_400)), None, "a pause that a wrong clock set holds nothing up");
    assert_eq!(pace.working(at(3720), 0), MailPace::default());
}

#[test]
fn any_rate_is_reached_on_a_clock_of_whole_seconds() {
    for per_minute in [1, 6, 45, 60, 100, 600] {
        let (mut pace, mut sent) = (MailPace::default(), 0);
        for now in (0..60).map(|second| Timestamp::UNIX_EPOCH + SignedDuration::from_secs(second)) {
            while pace.wait(now).is_none() {
                (pace, sent) = (pace.sending(now, per_minute), sent + 1);
            }
        }
        assert_eq!(sent, per_minute);
    }
}
