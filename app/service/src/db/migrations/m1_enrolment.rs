//! People, accounts, mail and the audit log.

use sea_orm::{DatabaseTransaction, DbErr};

use super::ddl::*;

pub async fn up(db: &DatabaseTransaction) -> Result<(), DbErr> {
    records(db).await?;
    accounts(db).await?;
    people(db).await
}

async fn records(db: &DatabaseTransaction) -> Result<(), DbErr> {
    create(db, "programme", vec![int("id"), text("key_check"), int("last_id"), text("settings")], &[])
        .await?;
    let document = vec![int("id"), text("kind"), int("version"), text("source"), int("created_at")];
    create(db, "document", document, &[]).await?;
    let mail = vec![
        int("id"),
        int("recipient"),
        text("notice"),
        boolean("urgent"),
        text("state"),
        int("attempts"),
        int_null("reply_code"),
        int("queued_at"),
        int("due_at"),
    ];
    create(db, "mail", mail, &["recipient", "state"]).await?;
    let audit = vec![int("id"), int("at"), text("agent"), text("event"), int_null("subject")];
    create(db, "audit", audit, &["event", "subject"]).await
}

async fn accounts(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let staff = vec![
        int("id"),
        text_uniq("email_hash"),
        blob("identity"),
        text("language"),
        text("roles"),
        text_null("password_hash"),
    ];
    create(db, "staff", staff, &[]).await?;
    let session = vec![text("id"), int_null("staff"), int_null("person"), int("expires_at")];
    create(db, "session", session, &["staff", "person", "expires_at"]).await?;
    let link = vec![
        text("id"),
        text("purpose"),
        int_null("owner"),
        text_null("code_hash"),
        int("tries"),
        int("expires_at"),
    ];
    create(db, "link", link, &["owner", "expires_at"]).await?;
    let token = vec![
        int("id"),
        text("name"),
        text_uniq("token_hash"),
        text("roles"),
        int("created_at"),
        boolean("revoked"),
    ];
    create(db, "api_token", token, &[]).await?;
    create(db, "throttle", vec![text("id"), int("tries"), int("expires_at")], &["expires_at"]).await
}

async fn people(db: &DatabaseTransaction) -> Result<(), DbErr> {
    let person = vec![
        int("id"),
        text_uniq("code"),
        blob_null("identity"),
        text_null("email_hash").unique_key().take(),
        text_null("institutional_id_hash").unique_key().take(),
        text_null("group_name"),
        text("language"),
        boolean("active"),
        int("revision"),
        int_null("consented_to"),
        boolean("declined"),
        boolean("survey_done"),
        boolean("tokens_placed"),
        int("created_at"),
        int("reminded_at"),
        int_null("address_changed_at"),
    ];
    create(db, "person", person, &["revision"]).await?;
    create(db, "suppressed", vec![text("id")], &[]).await?;
    create(db, "consent", vec![int("id"), int("person"), blob("record")], &["person"]).await?;
    let response = vec![
        int("id"),
        int("person"),
        text("wave"),
        int("survey_version"),
        blob("answers"),
        int("next_page"),
        int_null("submitted_at"),
    ];
    create(db, "response", response, &["person"]).await?;
    create(db, "placing", vec![int("id"), int("person"), text("from_week"), text("tokens")], &["person"])
        .await?;
    create(db, "absence", vec![int("id"), int("person"), text("first_day")], &["person"]).await
}
