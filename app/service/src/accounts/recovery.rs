//! The way back in for a locked-out admin. It takes no actor: whoever can call it holds the key.

use protocol::Language;

use super::schema::staff;
use super::staff::NewMember;
use super::throttle::Try;
use super::{LinkPurpose, links, second_factor, sessions};
use crate::audit::{self, Event};
use crate::people::{checked_email, email_hash};
use crate::{Actor, Context, Result, Role};

/// Makes the address an admin's, takes its second factor away, and gives a link that sets its password.
pub async fn recover_admin(ctx: &Context, email: &str) -> Result<String> {
    let email = checked_email(email)?;
    let tx = ctx.write().await?;
    let address = email_hash(&tx, &email);
    let mut member = match tx.find(staff::by_email_hash(&address)).await? {
        Some(member) => member,
        None => {
            let new = NewMember { name: email.clone(), email, language: Language::default() };
            super::staff::add(&tx, new, [Role::Admin].into(), None).await?
        }
    };
    member.roles.0.insert(Role::Admin);
    tx.update(&member).await?;
    second_factor::forget(&tx, member.id).await?;
    sessions::end_all(&tx, member.id).await?;
    Try::Password.forget(&tx, &address).await?;
    audit::record(&tx, &Actor::system(), Event::AdminRecovered, Some(member.id.0)).await?;
    let link =
        links::issue(&tx, LinkPurpose::SetPassword, Some(member.id.0), links::SHORT_LIFE, None).await?;
    tx.commit().await.map(|()| link)
}
