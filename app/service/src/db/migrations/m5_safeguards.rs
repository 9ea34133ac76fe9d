//! What keeps results, records and mail with the right people.

use jiff::{SignedDuration, Timestamp};
use sea_orm::sea_query::{Expr, Query};
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbErr, ExprTrait};

use super::ddl::*;
use crate::db::columns::At;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    // An upload of format 1 has marked its pools as run already.
    execute(db, "ALTER TABLE run ADD COLUMN tests text NOT NULL DEFAULT '[]'").await?;
    create(db, "clock_watch", vec![int("id"), text("state")], &[]).await?;
    people(db).await?;
    mail(db).await
}

async fn people(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let additions = "ALTER TABLE person ADD COLUMN address_changed_by text;
        ALTER TABLE person ADD COLUMN staff bigint REFERENCES staff (id);
        UPDATE person SET staff = (SELECT id FROM staff WHERE email_hash = person.email_hash AND roles <> '[]')";
    execute(db, additions).await?;
    // Format 1 distrusted a new address for seven days. Within those, it now waits for confirmation.
    let is_new =
        Expr::col("address_changed_at").gt(At(Timestamp::now() - SignedDuration::from_hours(7 * 24)));
    let is_known = Expr::col("email_hash").is_not_null();
    db.execute(
        Query::update()
            .table("person")
            .value("address_changed_by", r#""system""#)
            .and_where(is_new.and(is_known)),
    )
    .await?;
    execute(db, "ALTER TABLE person DROP COLUMN address_changed_at").await
}

async fn mail(db: &DatabaseTransaction) -> Result<(), DbErr> {
    // Format 1 did not keep the step at which a mail was refused.
    let changes = r#"ALTER TABLE mail ADD COLUMN priority bigint NOT NULL DEFAULT 3;
        ALTER TABLE mail ADD COLUMN setback text;
        UPDATE mail SET priority = CASE
            WHEN urgent THEN 0
            WHEN notice LIKE '{"result"%' OR notice LIKE '{"correction"%' OR notice LIKE '{"tube_rejected"%'
                OR notice LIKE '{"cancelled"%' THEN 1
            WHEN notice = '"address_changed"' OR notice LIKE '{"invitation"%' OR notice LIKE '{"day_reminder"%' THEN 2
            ELSE 3 END;
        UPDATE mail SET setback = '{"step":"recipient","code":' || reply_code || '}' WHERE reply_code IS NOT NULL;
        ALTER TABLE mail DROP COLUMN urgent;
        ALTER TABLE mail DROP COLUMN reply_code;
        DROP INDEX mail_state"#;
    execute(db, changes).await?;
    index(db, "mail_turn", "mail", &["state", "priority", "due_at", "id"]).await?;
    create(db, "mail_pace", vec![int("id"), text("state")], &[]).await
}
