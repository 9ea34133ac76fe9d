//! The forms and links of a page, as a browser sees them. It relies on how Leptos writes HTML.

use axum::http::Method;
use url::form_urlencoded::Serializer;

use super::http::{Client, Reply};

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

    /// Sends what the page holds, but for the fields that are typed or ticked here.
    pub async fn submit(&self, client: &Client, typed: &[(&str, &str)]) -> Reply {
        for (name, _) in typed {
            assert!(self.controls.iter().any(|control| control.name == *name), "the form has no {name}");
        }
        let is_kept =
            |control: &&Control| control.is_sent && typed.iter().all(|(name, _)| *name != control.name);
        let kept = self.controls.iter().filter(is_kept).map(|control| (&*control.name, &*control.value));
        let values = kept.chain(typed.iter().copied()).map(|(name, value)| (name.into(), value.into()));
        self.send(client, &values.collect()).await
    }

    pub fn value(&self, name: &str) -> &str {
        &self.controls.iter().find(|control| control.name == name).unwrap().value
    }

    /// Each value of `file` is the content of a file.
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

impl Reply {
    /// The first of the page's forms that is sent to this path.
    #[track_caller]
    pub fn form(&self, path: &str) -> Form {
        let found = forms(&self.text).into_iter().find(|form| form.path() == path);
        found.unwrap_or_else(|| panic!("no form for {path} in {}", self.text))
    }

    #[track_caller]
    pub fn assert_says(&self, text: &str) {
        assert!(self.text.contains(text), "no \"{text}\" in {}", self.text);
    }
}

impl Client {
    /// The page that a redirect leads to, with its message.
    pub async fn follow(&self, reply: &Reply) -> Reply {
        assert_eq!(reply.status, 303, "{}", reply.text);
        let cookie = reply.header("set-cookie").split(';').next().unwrap();
        self.with("cookie", cookie).get(reply.header("location")).await
    }
}
