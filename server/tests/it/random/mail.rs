//! A mail server that refuses now and then, and the count of what reached it.

use std::collections::BTreeSet;

use jiff::SignedDuration;
use rand::RngExt;
use service::mail::{deliver_due, status};

use super::Game;

impl Game {
    pub async fn deliver_with_faults(&mut self) {
        let (fault, times) = (self.dice.random_range(0..8), self.dice.random_range(1..5));
        let fault = [(451, "4.3.0 Later"), (421, "4.3.2 Closing"), (550, "5.4.5 Quota")].get(fault).copied();
        self.server.record().content_replies = fault.into_iter().cycle().take(times).collect();
        self.deliver().await;
        self.done.extend(status::outage(&self.mailer).await.unwrap().map(|_| "outage"));
    }

    async fn deliver(&self) {
        deliver_due(&self.mailer, pages::letters::compose).await.unwrap();
    }

    /// `sent_before` went out before the game, and not to its server.
    pub async fn check_that_no_mail_is_lost(&self, sent_before: usize) {
        self.server.record().content_replies.clear();
        self.app.ctx.clock.advance(SignedDuration::from_hours(1));
        self.deliver().await;
        let counts = status::counts(&self.app.ctx, &self.app.staff).await.unwrap();
        assert_eq!(counts.waiting, 0);
        // Only the note of a missed day goes stale within an outage of this length.
        let failed = status::failures(&self.app.ctx, &self.app.staff, 1).await.unwrap().items;
        assert!(
            failed.iter().all(|mail| matches!(mail.notice, service::mail::Notice::Missed { .. })),
            "{failed:?}"
        );

        let accepted = &self.server.record().accepted;
        let distinct: BTreeSet<_> = accepted.iter().map(|message| message.id()).collect();
        assert_eq!([accepted.len(), distinct.len()], [counts.sent - sent_before; 2]);
    }
}
