//! Staff accounts and their roles.

use service::accounts::second_factor;
use service::accounts::staff::{self, Member, NewMember};
use service::{Role, Roles, StaffId};

use crate::web::messages;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let members = staff::list(&v.ctx, &v.actor).await?;
    let f = v.form("");
    let invite = f.with(all![
        f.text("name", say!(v.l, people.name)).required(),
        f.email(say!(v.l, accounts.email)),
        f.select(
            "language",
            say!(v.l, people.language),
            messages::languages(),
            v.settings.language.code().into()
        ),
        role_boxes(&v, f, &Roles::new()),
        submit(say!(v.l, admin.send_invitation)),
    ]);
    Page::new(say!(v.l, site.nav_staff)).with(all![columns(all![
        card(say!(v.l, admin.accounts), members.iter().map(|one| member(&v, one)).collect()),
        card(say!(v.l, admin.invite), all![invite]),
    ])])
}

fn member(v: &Visit, member: &Member) -> AnyView {
    let f = v.form("/roles").about("id", member.id);
    let roles = f.guarded(
        say!(v.l, admin.change_roles),
        say!(v.l, admin.roles_text),
        all![hidden("id", member.id), role_boxes(v, f, &member.roles), quiet(say!(v.l, admin.save_roles))],
    );
    let waiting = (!member.has_password).then(|| {
        v.form("/again").inline(all![
            hidden("id", member.id),
            badge(Tone::Warn, say!(v.l, admin.no_password)),
            quiet(say!(v.l, admin.invite_again)),
        ])
    });
    let factor = member.has_second_factor.then(|| {
        v.form("/factor").guarded(
            say!(v.l, admin.reset_factor),
            say!(v.l, admin.reset_factor_text),
            all![hidden("id", member.id), danger(say!(v.l, admin.reset_now))],
        )
    });
    block(
        "passage entry",
        all![
            subheading(member.name.clone()),
            hint(format!("{} · {}", member.email, messages::roles(v.l, &member.roles))),
            waiting,
            roles,
            factor,
        ],
    )
}

pub fn role_boxes(v: &Visit, f: Form, held: &Roles) -> AnyView {
    let option = |role: Role| {
        let duty = match role {
            Role::Coordinator => say!(v.l, admin.duty_coordinator),
            Role::Lab => say!(v.l, admin.duty_lab),
            Role::Gate => say!(v.l, admin.duty_gate),
            Role::Researcher => say!(v.l, admin.duty_researcher),
            _ => say!(v.l, admin.duty_admin),
        };
        (role.code().to_owned(), format!("{}: {duty}", messages::role(v.l, role)))
    };
    let held: Vec<_> = held.iter().map(|role| role.code().to_owned()).collect();
    f.checkboxes("roles", say!(v.l, admin.roles), Role::STAFF.map(option).into(), &held)
}

pub async fn invite(v: Visit) -> Outcome {
    let (name, email) = (v.form.get("name").into(), v.form.get("email").into());
    let new = NewMember { name, email, language: v.form.choice::<words::Available>("language")?.0 };
    staff::invite(&v.ctx, &v.actor, new, v.form.choices("roles")?).await?;
    v.stay(say!(v.l, site.mail_queued))
}

pub async fn set_roles(v: Visit) -> Outcome {
    staff::set_roles(&v.ctx, &v.actor, StaffId(v.form.parse("id")?), v.form.choices("roles")?).await?;
    v.stay(say!(v.l, site.saved))
}

pub async fn invite_again(v: Visit) -> Outcome {
    staff::invite_again(&v.ctx, &v.actor, StaffId(v.form.parse("id")?)).await?;
    v.stay(say!(v.l, site.mail_queued))
}

pub async fn reset_factor(v: Visit) -> Outcome {
    second_factor::reset(&v.ctx, &v.actor, StaffId(v.form.parse("id")?)).await?;
    v.stay(say!(v.l, site.saved))
}
