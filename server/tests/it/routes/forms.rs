//! The forms and links of a page, as a browser sees them. It relies on how Leptos writes HTML.

use axum::http::Method;
use url::form_urlencoded::Serializer;

use crate::support::http::{Client, Reply};

pub type Values = Vec<(String, String)>;

#[derive(Clone)]
pub struct Form {
    pub method: Method,
    pub action: String,
    pub has_file: bool,
    pub controls: Vec<Control>,
}

#[derive(Clone)]
pub struct Control {
    pub name: String,
    pub value: String,
    /// False for a button, and for a box that is not ticked.
    pub is_sent: bool,
}

struct Tag<'a> {
    name: &'a str,
    attributes: &'a str,
    text: &'a str,
}

impl Tag<'_> {
    fn get(&self, attribute: &str) -> Option<String> {
        let (_, rest) = self.attributes.split_once(&format!(" {attribute}=\""))?;
        rest.split('"').next().map(unescaped)
    }

    fn has(&self, flag: &str) -> bool {
        self.attributes.split('"').step_by(2).flat_map(str::split_whitespace).any(|word| word == flag)
    }
}

fn unescaped(text: &str) -> String {
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

fn tags(page: &str) -> impl Iterator<Item = Tag<'_>> {
    page.split('<').filter_map(|piece| piece.split_once('>')).map(|(tag, text)| {
        let (name, attributes) = tag.split_at(tag.find(' ').unwrap_or(tag.len()));
        Tag { name, attributes, text }
    })
}

pub fn links(page: &str) -> Vec<String> {
    tags(page).filter(|tag| tag.name == "a").filter_map(|tag| tag.get("href")).collect()
}

pub fn forms(page: &str) -> Vec<Form> {
    let mut forms: Vec<Form> = Vec::new();
    let mut is_first_option = false;
    for tag in tags(page) {
        if tag.name == "form" {
            let method = tag.get("method").unwrap_or("get".into()).to_uppercase().parse().unwrap();
            let action = tag.get("action").unwrap_or_default();
            forms.push(Form { method, action, has_file: tag.get("enctype").is_some(), controls: Vec::new() });
        }
        let Some(Form { controls, .. }) = forms.last_mut() else { continue };
        let value = tag.get("value").unwrap_or_default();
        let is_box = matches!(tag.get("type").as_deref(), Some("checkbox" | "radio"));
        match (tag.name, tag.get("name")) {
            ("input", Some(name)) => {
                controls.push(Control { name, value, is_sent: !is_box || tag.has("checked") })
            }
            ("button", Some(name)) => controls.push(Control { name, value, is_sent: false }),
            ("select", Some(name)) => controls.push(Control { name, value, is_sent: true }),
            ("textarea", Some(name)) => {
                controls.push(Control { name, value: unescaped(&tag.text[1..]), is_sent: true })
            }
            ("option", _) if is_first_option || tag.has("selected") => {
                controls.last_mut().into_iter().for_each(|select| select.value = value.clone());
            }
            _ => {}
        }
        if matches!(tag.name, "select" | "option") {
            is_first_option = tag.name == "select";
        }
    }
    forms
}

pub fn encoded(values: &Values) -> String {
    Serializer::new(String::new()).extend_pairs(values).finish()
}

impl Form {
    pub fn path(&self) -> &str {
        self.action.split('?').next().unwrap()
    }

    /// The value of `file` is the content of the file.
    pub async fn send(&self, client: &Client, values: &Values) -> Reply {
        if self.method == Method::GET {
            return client.get(&format!("{}?{}", self.path(), encoded(values))).await;
        }
        if !self.has_file {
            return client
                .send(Method::POST, &self.action, "application/x-www-form-urlencoded", encoded(values))
                .await;
        }
        let part = |(name, value): &(String, String)| {
            let file = if name == "file" { "; filename=\"upload.csv\"" } else { "" };
            format!("--x\r\nContent-Disposition: form-data; name=\"{name}\"{file}\r\n\r\n{value}\r\n")
        };
        let body = values.iter().map(part).collect::<String>() + "--x--\r\n";
        client.send(Method::POST, &self.action, "multipart/form-data; boundary=x", body).await
    }
}
