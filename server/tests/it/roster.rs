use serde_json::json;
use service::people::{self, Details, Query};
use service::privacy::withdrawal;
use service::roster;
use service::roster::import::{self, Preview};
use service::{Refusal, Role};

use crate::support::{App, details, list, refusal};

async fn preview(app: &App, file: &str) -> Preview {
    import::preview(&app.ctx, &app.staff, list(file), words::languages()).await.unwrap()
}

async fn load(app: &App, file: &str) {
    import::apply(&app.ctx, &app.staff, &preview(app, file).await.ticket.unwrap(), &Default::default())
        .await
        .unwrap();
}

async fn search(app: &App, text: &str) -> Vec<String> {
    let found =
        people::list(&app.ctx, &app.staff, &Query { text: text.into(), ..Query::default() }).await.unwrap();
    found.items.into_iter().map(|person| person.details.name).collect()
}

#[tokio::test]
async fn an_import_is_previewed_applied_and_harmless_to_repeat() {
    let app = App::start().await;
    let file = "Nombre;Correo;Matrícula;Idioma\nInés Núñez;ines@example.org;007;es\nBen Brook;ben@example.org;008;\n";
    assert_eq!(preview(&app, file).await.comparison.new.len(), 2);
    assert!(search(&app, "").await.is_empty());

    load(&app, file).await;
    let subjects: Vec<_> = app.mail().await.into_iter().map(|mail| mail.content.subject).collect();
    assert_eq!(
        subjects,
        ["Te invitamos a participar en Poolwise", "You are invited to take part in Poolwise"]
    );
    load(&app, file).await;
    assert!(app.mail().await.is_empty());

    let again = preview(&app, &file.replace("Ben Brook", "Benjamin Brook")).await.comparison;
    assert_eq!((again.new.len(), again.changed.len(), again.unchanged), (0, 1, 1));
    assert_eq!(search(&app, "NUNEZ ines").await, ["Inés Núñez"]);
}

#[tokio::test]
async fn a_faulty_file_names_its_rows_and_cannot_be_applied() {
    let app = App::start().await;
    let shown = preview(
        &app,
        "Staff list\n\nname,email\nAna,ana@example.org\nBen,ben.example.org\nAnna,ANA@example.org\n",
    )
    .await;
    let rows: Vec<_> = shown.comparison.faults.faults.iter().map(|fault| fault.row).collect();
    assert_eq!((rows, shown.ticket), (vec![Some(5), Some(6)], None));
}

#[tokio::test]
async fn the_template_imports_cleanly() {
    let app = App::start().await;
    load(&app, &String::from_utf8(import::template()).unwrap()).await;
    assert_eq!(search(&app, "").await, ["Made-up Person"]);
}

#[tokio::test]
async fn an_edit_from_a_stale_page_overwrites_nothing() {
    let app = App::start().await;
    let id = app.newcomer("Ana").await.id;
    let revision = people::get(&app.ctx, &app.staff, id).await.unwrap().revision;
    let in_group = |group: &str| Details { group: Some(group.into()), ..details("Ana") };
    roster::update(&app.ctx, &app.staff, id, revision, &in_group("Physics")).await.unwrap();
    assert_eq!(
        refusal(roster::update(&app.ctx, &app.staff, id, revision, &in_group("Law")).await),
        Refusal::Stale
    );
    assert_eq!(search(&app, "physics").await, ["Ana"]);
}

#[tokio::test]
async fn what_users_write_stays_text() {
    let app = App::start().await;
    let hostile = "</textarea></title><script>\"x\"</script>";
    app.set(|settings| (settings.name, settings.contact) = (hostile.into(), hostile.into())).await;
    let id = roster::add(&app.ctx, &app.staff, &Details { name: hostile.into(), ..details("Ana") }, false)
        .await
        .unwrap();
    assert!(!app.mail().await[0].content.html.contains("<script"));

    let browser = app.browser(&app.member("Cy", &[Role::Coordinator, Role::Admin]).await.token);
    for path in
        ["/people", &format!("/people/{id}"), "/admin/settings", "/about", "/people?q=%22%3E%3Cscript%3E"]
    {
        let page = browser.get(path).await.text;
        assert!(page.contains("&lt;script") && !page.contains("<script>"), "{path}");
    }
}

#[tokio::test]
async fn an_address_that_is_given_out_again_does_not_carry_its_earlier_holders_data() {
    let app = App::start().await;
    load(&app, "name,email,institutional_id\nJuan García,jg@example.org,100\n").await;
    let reissued = "name,email,institutional_id\nJulia García,jg@example.org,200\n";
    assert!(preview(&app, reissued).await.ticket.is_none());
    let renumbered = preview(&app, &reissued.replace("Julia García", "juan garcia")).await;
    assert!(renumbered.ticket.is_some() && renumbered.comparison.changed.len() == 1);

    let without_id = format!("{}Juan García,juan@example.org,100\n", reissued.replace("200", ""));
    assert_eq!(preview(&app, &without_id).await.comparison.new.len(), 1);
    load(&app, &format!("{reissued}Juan García,juan@example.org,100\n")).await;
    assert_eq!(search(&app, "garcia").await, ["Juan García", "Julia García"]);
}

#[tokio::test]
async fn two_people_can_swap_addresses() {
    let app = App::start().await;
    load(&app, "name,email,institutional_id\nAna,one@example.org,1\nBen,two@example.org,2\n").await;
    load(&app, "name,email,institutional_id\nAna,two@example.org,1\nBen,one@example.org,2\n").await;
    assert_eq!([search(&app, "one@").await, search(&app, "two@").await], [["Ben"], ["Ana"]]);
}

#[tokio::test]
async fn someone_who_withdrew_is_known_by_their_id_under_another_address() {
    let app = App::start().await;
    let ana = Details { institutional_id: Some("7".into()), ..details("Ana") };
    let id = roster::add(&app.ctx, &app.staff, &ana, false).await.unwrap();
    withdrawal::withdraw_on_behalf(&app.ctx, &app.staff, id).await.unwrap();
    let file = "name,email,institutional_id\nAna,ana@new.example.org,7\n";
    assert_eq!(preview(&app, file).await.comparison.withdrawn, [2]);
    let moved = Details { email: "ana@new.example.org".into(), ..ana.clone() };
    assert!(roster::add(&app.ctx, &app.staff, &moved, false).await.is_err());

    roster::add(&app.ctx, &app.staff, &ana, true).await.unwrap();
    assert_eq!(preview(&app, file).await.comparison.changed.len(), 1);
}

const FIRST_LIST: &str = "ID,Name,Email\n1,Ana Ruiz,ana@example.org\n";

/// Imports on the page, and gives the roster's names afterwards.
async fn answering(file: &str, answer: &[(&str, &str)]) -> Vec<String> {
    let app = App::start().await;
    load(&app, &FIRST_LIST.replace("ID", "institutional_id")).await;
    let browser = app.signed_in("Cy", Role::Coordinator).await;
    let preview =
        browser.get("/people/import").await.form("/people/import").submit(&browser, &[("file", file)]).await;
    preview.assert_says("the same person as Ana Ruiz?");
    preview.form("/people/import/apply").submit(&browser, answer).await;
    search(&app, "").await
}

#[tokio::test]
async fn the_preview_asks_about_a_row_that_shares_only_an_id_or_only_an_address() {
    let same_id = "institutional_id,Name,Email\n1,Ben Brook,ben@example.org\n";
    assert_eq!(answering(same_id, &[]).await, ["Ana Ruiz"]);
    assert_eq!(answering(same_id, &[("row_2", "another")]).await, ["Ana Ruiz", "Ben Brook"]);
    assert_eq!(answering(same_id, &[("row_2", "same")]).await, ["Ben Brook"]);

    let same_address = "Name,Email\nAda Rey,ana@example.org\n";
    assert_eq!(answering(same_address, &[("row_2", "another")]).await, ["Ana Ruiz"]);
    assert_eq!(answering(same_address, &[("row_2", "same")]).await, ["Ada Rey"]);
}

#[tokio::test]
async fn a_running_number_or_a_null_gives_nobody_anothers_record() {
    for id in ["1", "NULL"] {
        let app = App::start().await;
        load(&app, &FIRST_LIST.replace('1', id)).await;
        let shown = preview(&app, &format!("ID,Name,Email\n{id},Ben Brook,ben@example.org\n")).await;
        assert!(shown.comparison.changed.is_empty(), "{id}");
        let answers = import::Answers { otherwise: Some(false), ..Default::default() };
        import::apply(&app.ctx, &app.staff, &shown.ticket.unwrap(), &answers).await.unwrap();
        assert_eq!(search(&app, "").await, ["Ana Ruiz", "Ben Brook"], "{id}");
    }
}

#[tokio::test]
async fn the_api_refuses_an_entry_that_may_be_another_person_unless_it_is_told() {
    let app = App::start().await;
    let api = app.api(Role::Coordinator).await;
    let sync = async |name: &str, same_person: Option<bool>| {
        let email = details(name).email;
        let person =
            json!({ "name": name, "email": email, "institutional_id": "7", "same_person": same_person });
        api.post_json("/api/v1/people/sync", json!({ "people": [person] })).await
    };
    assert_eq!(sync("Ana", None).await.json()["new"], 1);
    sync("Ben", None).await.assert_says("may be someone other than Ana");
    assert_eq!(sync("Ben", Some(false)).await.json()["new"], 1);
    assert_eq!(sync("Anita", Some(true)).await.json()["changed"], 1);
    assert_eq!(search(&app, "").await, ["Anita", "Ben"]);
}
