use poolwise_tables::{Note, clean_email, fold, read_people};

use crate::{join, languages, summary};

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
fn a_program_s_own_numbering_is_no_id() {
    let numbered = "ID,Name,Email\n1,Ana,a@x.mx\n2,Bo,b@x.mx";
    check(numbered, "Ana|a@x.mx; Bo|b@x.mx", "");
    assert_eq!(
        read_people(numbered.as_bytes(), &languages(&["en", "es"])).unwrap().notes,
        [Note::NotAnId { column: "ID".into() }]
    );
    check("ID,Completion time,Name,Email\n17,9:02,Ana,a@x.mx", "Ana|a@x.mx", "");
    check("id,name,email\n90bcd78f-1112-4b79-2b3c-79d9b2013280,Ana,a@x.mx", "Ana|a@x.mx", "");
    check(&numbered.replace("ID", "Student ID"), "Ana|a@x.mx|1; Bo|b@x.mx|2", "");
    check(&numbered.replace('2', "40"), "Ana|a@x.mx|1; Bo|b@x.mx|40", "");
}

#[test]
fn a_rounded_id_is_refused() {
    let file = "name;email;matrícula\nAna;a@x.mx;2,02E+12\nBo;b@x.mx;2E+12\nCy;c@x.mx;12E345";
    check(file, "Cy|c@x.mx|12E345", "2 RoundedId; 3 RoundedId");
}

#[test]
fn closed_accounts_are_left_out_and_counted() {
    for (header, open, closed) in [
        ("Enabled", "True", "False"),
        ("accountEnabled", "VERDADERO", "FALSO"),
        ("Block credential", "False", "True"),
        ("suspended", "", "1"),
        ("Status", "On leave", "Terminated"),
    ] {
        let file = format!("name,email,{header}\nAna,a@x.mx,{open}\nBo,,{closed}\n");
        check(&file, "Ana|a@x.mx", "");
        let people = read_people(file.as_bytes(), &languages(&["en", "es"])).unwrap();
        let note = Note::LeftOut { row: 3, name: "Bo".into(), column: header.into(), text: closed.into() };
        assert_eq!((people.left_out, people.notes), (1, vec![note]));
    }
}

#[test]
fn a_login_stands_in_only_if_it_is_an_address() {
    let file = "name,mail,userPrincipalName\nAna,,a@x.mx\nBo,,bo\nCy,,c_y.mx#EXT#@x.mx\nDi,d@x.mx,other@x.mx";
    check(file, "Ana|a@x.mx; Di|d@x.mx", "3 MissingValue; 4 MissingValue");
    check("name,Surname,sn,EmailAddress,mail\nAna,Paz,Paz,a@x.mx,a@x.mx", "Ana Paz|a@x.mx", "");
}

#[test]
fn an_unknown_language_is_noted_once() {
    let people =
        read_people(b"name,email,language\nAna,a@x.mx,fr\nBo,b@x.mx,fr\n", &languages(&["en", "es"]))
            .unwrap();
    assert_eq!((people.rows.len(), people.notes), (2, vec![Note::LanguageUnknown { text: "fr".into() }]));
}

#[test]
fn faults_do_not_hide_good_rows() {
    check(
        "name,email,id,language\nAna,a@x.mx,1\n,b@x.mx\nCy\nDi,d@\nEd,A@X.mx,1\nFay,f@x.mx,,fr\nGil,g@x.mx",
        "Ana|a@x.mx|1; Fay|f@x.mx; Gil|g@x.mx",
        "3 MissingValue; 4 MissingValue; 5 InvalidEmail; 6 Repeated; 6 Repeated",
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

#[test]
fn a_language_is_taken_only_while_it_is_on_offer() {
    let file =
        b"name,email,language\nAna,a@example.org,Spanish\nLuc,l@example.org,fr-CA\nRui,r@example.org,pt_br";
    let people = read_people(file, &languages(&["en", "fr", "pt-BR"])).unwrap();
    assert_eq!(Vec::from_iter(people.rows.iter().filter_map(|row| row.language.as_deref())), ["fr", "pt-BR"]);
    assert_eq!(people.notes, [Note::LanguageUnknown { text: "Spanish".into() }]);
}
