//! Whether a change was asked for by one of our own pages.

use axum::http::HeaderMap;
use axum::http::header::{HOST, ORIGIN, REFERER};
use url::Url;

/// Every browser names the source of a POST. A request that names none comes from a script, which
/// no other site can make send a user's cookie.
pub fn is_ours(headers: &HeaderMap, public_url: &Url) -> bool {
    let header = |name: &str| headers.get(name).map(|value| value.to_str().unwrap_or_default());
    if header("sec-fetch-site").is_some_and(|site| !matches!(site, "same-origin" | "none")) {
        return false;
    }
    let Some(source) = header(ORIGIN.as_str()).or(header(REFERER.as_str())) else { return true };
    Url::parse(source).is_ok_and(|source| {
        let requested =
            header(HOST.as_str()).map(|host| Url::parse(&format!("{}://{host}", public_url.scheme())));
        source.origin() == public_url.origin()
            || requested.is_some_and(|url| url.is_ok_and(|url| url.origin() == source.origin()))
    })
}
