use poolwise_tables::{clean_email, fold, read_people};
use protocol::Language;

use crate::{join, summary};

#[track_caller]
fn check(file: &str, rows: &str, faults: &str) {
    let people = read_people(file.as_bytes(), &languages(&["en", "es"])).expect("the header is complete");
    let found = people.rows.into_iter().map(|person| {
        let optional = [person.institutional_id, person.group, person.language].into_iter().flatten();
        [person.name, person.email].into_iter().chain(optional).collect::<Vec<_>>().join("|")
    });
    assert_eq!((join(found), summary(&people.faults)), (rows.to_owned(), faults.to_owned()));
}

#[test]
fn names_whole_or_in_parts() {
    for file in [
        "Name,E-mail\nAna Ruiz Paz,ANA@example.org",
        "First name,Last name,Email address\nAna,Ruiz Paz,mailto:ana@example.org",
        "Nombre;Apellido paterno;Apellido materno;Correo\nAna;Ruiz;Paz;Ana <ana@example.org>",
        "Name,Surname,Email\nAna,Ruiz Paz,ana@example.org",
        "Full name,Surname,Email\nAna Ruiz Paz,Ruiz,ana@example.org\n\nTotal: 1",
    ] {
        check(file, "Ana Ruiz Paz|ana@example.org", "");
    }
}

#[test]
fn optional_columns() {
    let file = "Nombre;Correo electrónico;Matrícula;Idioma\nAna;a@x.mx;007;Inglés\nBo;b@x.mx;;es-MX";
    check(file, "Ana|a@x.mx|007|en; Bo|b@x.mx|es", "");
}

#[test]
fn a_word_for_no_value_is_no_id() {
    for id in [
        "NULL", "null", "\\N", "N/A", "#N/A", "NA", "<NA>", "None", "-", "?", "0", "000", "0.0", "s/n", "TBD",
    ] {
        check(
            &format!("name,email,student id\nAna,a@x.mx,{id}\nBo,b@x.mx,{id}"),
            "Ana|a@x.mx; Bo|b@x.mx",
            "",
        );
    }
    for id in ["007", "10", "NA1", "Nullman", "N", "0-1"] {
        check(&format!("name,email,student id\nAna,a@x.mx,{id}"), &format!("Ana|a@x.mx|{id}"), "");
    }
    check(
        "name,email,group\nAna,a@x.mx,NULL\nBo,b@x.mx,NA\nCy,c@x.mx,0",
        "Ana|a@x.mx; Bo|b@x.mx|NA; Cy|c@x.mx|0",
        "",
    );
}

#[test]
fn faults_do_not_hide_good_rows() {
    check(
        "name,email,id,language\nAna,a@x.mx,1\n,b@x.mx\nCy\nDi,d@\nEd,A@X.mx,1\nFay,f@x.mx,,fr\nGil,g@x.mx",
        "Ana|a@x.mx|1; Gil|g@x.mx",
        "3 MissingValue; 4 MissingValue; 5 InvalidEmail; 6 Repeated; 6 Repeated; 7 UnknownLanguage",
    );
    assert_eq!(summary(&read_people(b"name,group\nAna,1", &[]).unwrap_err()), "1 MissingColumn");
}

#[test]
fn an_address_is_exactly_one_address() {
    assert_eq!(clean_email(" O'Neil+x@Example.org\n").as_deref(), Some("o'neil+x@example.org"));
    for text in [
        "",
        "ana",
        "ana@example",
        "a b@x.mx",
        "a@x.mx\nb",
        "a@x.mx,b@x.mx",
        "a@x.mx; B <b@x.mx>",
        "A <a@x.mx>, B <b@x.mx>",
        "a@x..mx",
        "a@x,y.mx",
    ] {
        assert_eq!(clean_email(text), None, "{text:?}");
    }
}

#[test]
fn folding_drops_case_and_accents() {
    assert_eq!(fold("NÚÑEZ, Zoë"), "nunez, zoe");
}

fn languages(codes: &[&str]) -> Vec<Language> {
    codes.iter().filter_map(|code| Language::from_code(code)).collect()
}

#[test]
fn a_language_is_taken_only_while_it_is_on_offer() {
    let file =
        b"name,email,language\nAna,a@example.org,Spanish\nLuc,l@example.org,fr-CA\nRui,r@example.org,pt_br";
    let people = read_people(file, &languages(&["en", "fr", "pt-BR"])).unwrap();
    assert_eq!(Vec::from_iter(people.rows.iter().filter_map(|row| row.language.as_deref())), ["fr", "pt-BR"]);
    assert_eq!(summary(&people.faults), "2 UnknownLanguage");
}
