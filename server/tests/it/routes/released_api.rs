//! Today's description of the API contains that of release 1.

use serde_json::{Value, json};

use crate::support::App;

const RELEASED: &str = include_str!("../../files/release-1/openapi.json");
/// Words for people, which may change.
const PROSE: [&str; 6] = ["description", "summary", "info", "example", "examples", "tags"];

/// Who writes the values that a part of the description is about.
#[derive(Clone, Copy, PartialEq)]
enum Writer {
    Client,
    Server,
}

struct Comparison<'a> {
    released: &'a Value,
    today: &'a Value,
}

fn resolved<'a>(document: &'a Value, part: &'a Value) -> &'a Value {
    part["$ref"].as_str().map_or(part, |path| resolved(document, document.pointer(&path[1..]).unwrap()))
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

impl Comparison<'_> {
    /// What a client of the release would miss, or be newly asked for.
    fn breaks(&self, place: &str, old: &Value, new: &Value, writer: Writer) -> Vec<String> {
        let (old, new) = (resolved(self.released, old), resolved(self.today, new));
        match old {
            Value::Object(_) => self.breaks_in_object(place, old, new, writer),
            Value::Array(old_items) => {
                let is_kept = |old: &Value| {
                    items(new).iter().any(|new| self.breaks(place, old, new, writer).is_empty())
                };
                old_items
                    .iter()
                    .filter(|old| !is_kept(old))
                    .map(|old| format!("{place} lost {old}"))
                    .collect()
            }
            _ => Vec::from_iter((old != new).then(|| format!("{place} was {old} and is {new}"))),
        }
    }

    fn breaks_in_object(&self, place: &str, old: &Value, new: &Value, writer: Writer) -> Vec<String> {
        if !new.is_object() {
            return vec![format!("{place} is gone")];
        }
        let mut breaks = Vec::new();
        // Below `properties`, any word is the name of a field.
        let is_keyword = !place.ends_with("/properties");
        for (key, part) in old.as_object().unwrap() {
            let may_change = PROSE.contains(&key.as_str()) || (key == "required" && writer == Writer::Client);
            if !(is_keyword && may_change) {
                let writer = if matches!(key.as_str(), "requestBody" | "parameters") {
                    Writer::Client
                } else {
                    writer
                };
                breaks.extend(self.breaks(&format!("{place}/{key}"), part, &new[key], writer));
            }
        }
        if is_keyword {
            breaks.extend(
                demands(old, new, writer).into_iter().map(|name| format!("{place} now requires {name}")),
            );
        }
        breaks
    }
}

/// The fields, parameters and bodies that a request must have today, and could leave out before.
fn demands(old: &Value, new: &Value, writer: Writer) -> Vec<Value> {
    let required = |part: &Value| {
        let parameters = items(&part["parameters"]).iter().filter(|one| one["required"] == true);
        let mut names: Vec<_> = parameters.map(|one| one["name"].clone()).collect();
        names.extend((part["requestBody"]["required"] == true).then(|| json!("a body")));
        names.extend(items(&part["required"]).iter().filter(|_| writer == Writer::Client).cloned());
        names
    };
    required(new).into_iter().filter(|name| !required(old).contains(name)).collect()
}

fn breaks(released: &Value, today: &Value) -> Vec<String> {
    let comparison = Comparison { released, today };
    // Schemas are compared where they are used, so that one may change its name.
    let parts = ["/paths", "/security", "/components/securitySchemes"];
    let part = |document: &Value, place| document.pointer(place).cloned().unwrap_or_default();
    let of_part =
        |place| comparison.breaks(place, &part(released, place), &part(today, place), Writer::Server);
    parts.into_iter().flat_map(of_part).collect()
}

#[tokio::test]
async fn the_api_has_all_that_release_1_had() {
    let today = App::start().await.stranger().get("/openapi.json").await.json();
    assert_eq!(breaks(&serde_json::from_str(RELEASED).unwrap(), &today), Vec::<String>::new());
}

#[test]
fn the_comparison_finds_each_kind_of_break_and_allows_additions() {
    let released: Value = serde_json::from_str(RELEASED).unwrap();
    let is_break = |place: &str, change: &dyn Fn(&mut Value)| {
        let mut today = released.clone();
        change(today.pointer_mut(place).unwrap());
        !breaks(&released, &today).is_empty()
    };
    let remove =
        |key: &'static str| move |part: &mut Value| drop(part.as_object_mut().unwrap().remove(key).unwrap());
    let push = |value: Value| move |list: &mut Value| list.as_array_mut().unwrap().push(value.clone());
    let body =
        released["paths"]["/api/v1/check-ins"]["post"]["requestBody"]["content"]["application/json"].clone();
    let check_in = &body["schema"]["$ref"].as_str().unwrap()[1..];
    let parameters = "/paths/~1api~1v1~1people/get/parameters";

    assert!(is_break("/paths", &remove("/api/v1/pools")));
    assert!(is_break("/paths/~1api~1v1~1runs", &remove("post")));
    assert!(is_break(parameters, &|list| drop(list.as_array_mut().unwrap().pop())));
    assert!(is_break(parameters, &push(json!({ "name": "site", "in": "query", "required": true }))));
    assert!(is_break(&format!("{check_in}/properties"), &remove("tube")));
    assert!(is_break(&format!("{check_in}/properties/tube/type"), &|kind| *kind = json!("integer")));
    assert!(is_break(&format!("{check_in}/required"), &push(json!("site"))));
    let with_values = |values: Value| json!({ "paths": { "/calls": { "enum": values } } });
    assert!(!breaks(&with_values(json!(["yes", "no"])), &with_values(json!(["yes"]))).is_empty());

    assert!(!is_break(parameters, &push(json!({ "name": "site", "in": "query", "required": false }))));
    assert!(
        !is_break(&format!("{check_in}/properties"), &|fields| fields["site"] = json!({ "type": "string" }))
    );
}
