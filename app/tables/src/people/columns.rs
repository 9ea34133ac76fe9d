//! What offices, directories and course systems call their columns.

use crate::Column;

pub(crate) const COLUMNS: &[Column] = &[
    NAME,
    GIVEN_NAME,
    FAMILY_NAME,
    SECOND_FAMILY_NAME,
    EMAIL,
    LOGIN,
    INSTITUTIONAL_ID,
    GROUP,
    LANGUAGE,
    ENABLED,
    BLOCKED,
    STATUS,
];

#[rustfmt::skip]
pub(super) const NAME: Column = Column::text("name")
    .synonyms(&["full name", "nombre completo", "nombre y apellidos", "nombre y apellido", "apellidos y nombre"])
    .fallbacks(&[
        "display name", "person", "persona", "participant", "participante", "nombre para mostrar",
        "student name", "employee name", "legal name", "student", "estudiante", "alumno", "worker",
    ]);

#[rustfmt::skip]
pub(super) const GIVEN_NAME: Column = Column::text("given_name")
    .synonyms(&[
        "given names", "first name", "first names", "forename", "nombre", "nombres", "nombre(s)",
        "nombre de pila", "primer nombre",
    ])
    .aliases(&["preferred name - first name", "preferred first name", "legal name - first name", "legal first name"]);

#[rustfmt::skip]
pub(super) const FAMILY_NAME: Column = Column::text("family_name")
    .synonyms(&[
        "last name", "surname", "surnames", "apellido", "apellidos", "apellido paterno",
        "primer apellido", "apellido 1",
    ])
    .aliases(&["sn", "preferred name - last name", "preferred last name", "legal name - last name", "legal last name"]);

pub(super) const SECOND_FAMILY_NAME: Column = Column::text("second_family_name").synonyms(&[
    "second surname",
    "apellido materno",
    "segundo apellido",
    "apellido 2",
]);

#[rustfmt::skip]
pub(super) const EMAIL: Column = Column::text("email")
    .synonyms(&[
        "email address", "correo", "correo electrónico", "correo-e", "dirección de correo",
        "dirección de correo electrónico",
    ])
    .aliases(&[
        "mail", "primary email", "primary smtp address", "email - primary work", "primary work email",
        "email - work", "e-mail 1 - value",
    ])
    .fallbacks(&[
        "institutional email", "correo institucional", "work email", "contact email", "student email",
        "windows email address",
    ]);

/// Stands in for an address that is missing, if it is one.
#[rustfmt::skip]
pub(super) const LOGIN: Column = Column::text("login").aliases(&[
    "user principal name", "upn", "nombre principal de usuario", "sis login id", "login id", "username",
    "nombre de usuario",
]);

#[rustfmt::skip]
pub(super) const INSTITUTIONAL_ID: Column = Column::text("institutional_id")
    .synonyms(&[
        "student id", "employee id", "staff id", "student number", "staff number", "id institucional",
        "identificador institucional", "matrícula", "número de empleado", "número de cuenta",
    ])
    .aliases(&["employee number", "sis user id", "id number", "número de id", "worker id", "id de empleado"])
    .fallbacks(&["id", "identifier", "identificador", "code", "código", "clave"]);

#[rustfmt::skip]
pub(super) const GROUP: Column = Column::text("group")
    .synonyms(&["grupo"])
    .fallbacks(&[
        "team", "equipo", "department", "departamento", "dept", "division", "división", "unit",
        "unidad", "area", "class", "clase", "supervisory organization", "section", "sección",
    ]);

#[rustfmt::skip]
pub(super) const LANGUAGE: Column = Column::text("language")
    .synonyms(&["lang", "locale", "preferred language", "idioma", "lengua", "idioma preferido"]);

#[rustfmt::skip]
pub(super) const ENABLED: Column = Column::text("enabled")
    .synonyms(&["account enabled", "active", "is active", "active status", "activo", "habilitado", "cuenta habilitada"])
    .repeatable();

#[rustfmt::skip]
pub(super) const BLOCKED: Column = Column::text("suspended")
    .synonyms(&[
        "block credential", "blocked", "sign-in blocked", "disabled", "account disabled", "deleted", "terminated",
        "archived", "suspendido", "bloqueado", "bloquear credencial",
    ])
    .repeatable();

#[rustfmt::skip]
pub(super) const STATUS: Column = Column::text("status")
    .synonyms(&["account status", "worker status", "employee status", "employment status", "estado", "estatus"])
    .repeatable();
