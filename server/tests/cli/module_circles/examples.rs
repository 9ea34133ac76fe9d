//! The check itself, on small made-up crates.

use std::fs;

/// The faults of a crate with these files, of which one is `lib.rs`.
fn faults_of_files(files: &[(&str, &str)]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in files {
        let file = folder.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, source).unwrap();
    }
    let faults = super::faults::faults(&folder.path().join("lib.rs"));
    let prefix = format!("{}/", folder.path().display());
    faults.iter().map(|fault| fault.replace('\\', "/").replace(&prefix.replace('\\', "/"), "")).collect()
}

/// The first line of each fault of a crate in one file.
fn headlines(source: &str) -> Vec<String> {
    let faults = faults_of_files(&[("lib.rs", source)]);
    faults.iter().map(|fault| fault.lines().next().unwrap().to_owned()).collect()
}

/// The faults of a crate in which `b` uses `a`, with more code in the root and in `a`.
fn with_b_using_a(in_root: &str, in_a: &str) -> Vec<String> {
    let b = "use crate::a::A; pub struct B; pub fn make() {} ids!(Id);";
    headlines(&format!("{in_root} mod a {{ pub struct A; {in_a} }} mod b {{ {b} }}"))
}

#[test]
fn a_circle_is_named_with_a_file_and_a_path_for_each_step() {
    let faults = faults_of_files(&[
        ("lib.rs", "mod a; mod b; mod c; mod d;"),
        ("a.rs", "use crate::b::B; pub struct A;"),
        ("b/mod.rs", "mod inner; pub struct B;"),
        ("b/inner.rs", "fn f() { crate::c::make() }"),
        ("c.rs", "mod inner; pub fn make() {}"),
        ("c/inner.rs", "use super::super::{a::A, d};"),
        ("d.rs", ""),
    ]);
    let expected = "circle: a -> b -> c -> a
  a.rs names crate::b::B
  b/inner.rs names crate::c::make
  c/inner.rs names super::super::a::A";
    assert_eq!(faults, [expected]);
}

#[test]
fn every_way_to_name_a_sibling_counts() {
    for in_a in [
        "use crate::b;",
        "use crate::b::{self as other};",
        "use crate::b::*;",
        "fn f() { use super::b::B; }",
        "fn f(_: Vec<self::super::b::B>) {}",
        "fn f() { view! { <p class=crate::b::make()/> } }",
        "fn f() { view! { <crate::b::B/> } }",
        "macro_rules! m { () => { $crate::b::make() } }",
        "#[route(body = crate::b::B)] fn f() {}",
        "use super::*; fn f() { b::make() }",
    ] {
        assert_eq!(with_b_using_a("", in_a), ["circle: a -> b -> a"], "{in_a}");
    }
}

#[test]
fn a_re_export_hides_no_circle() {
    for (in_root, in_a) in [
        ("pub use b::B;", "use crate::B;"),
        ("pub use b::B as Other;", "fn f() { crate::Other::new() }"),
        ("pub use b::*;", "use crate::B;"),
        ("pub use b::*;", "use crate::Id;"),
        ("use b::make;", "use super::*; fn f() { make() }"),
        ("mod prelude { pub use crate::b::*; }", "use crate::prelude::*; fn f(_: B) {}"),
    ] {
        let circles = with_b_using_a(in_root, in_a);
        assert!(circles.contains(&"circle: a -> b -> a".to_owned()), "{in_root} {in_a}: {circles:?}");
    }
}

#[test]
fn a_circle_below_the_top_level_is_found() {
    let source = "mod lab {
        pub use runs::Run;
        mod runs { pub struct Run(super::wells::Well); }
        mod wells { pub struct Well(Box<super::Run>); }
    }";
    assert_eq!(headlines(source), ["circle: lab::runs -> lab::wells -> lab::runs"]);
}

#[test]
fn what_is_no_use_of_a_sibling_makes_no_circle() {
    for (in_root, in_a) in [
        ("", ""),
        ("pub struct Shared(a::A, b::B);", "use crate::Shared;"),
        ("", "mod child { use super::A; pub struct C; } use child::C;"),
        ("", "#[cfg(test)] mod tests { use crate::b::B; }"),
        ("", "use other_crate::b::B; /** See [`crate::b`]. */ fn f() {}"),
        ("pub use b::*;", "use super::*; struct B; fn f(b: B, make: u8) { g(b, make); m!(b, x.Id) }"),
        ("pub use a::*; pub use c::*; mod c { pub use super::*; }", "use crate::Unknown;"),
    ] {
        assert_eq!(with_b_using_a(in_root, in_a), [""; 0], "{in_root} {in_a}");
    }
}

#[test]
fn methods_stay_in_the_subject_of_their_type() {
    let source = "pub use db::Tx;
        mod db { pub struct Tx; mod queries { impl super::Tx {} } }
        mod mail { impl Send for crate::Tx {} }
        mod lab { use crate::Tx; impl Tx {} }";
    assert_eq!(headlines(source), ["hidden dependency: lib.rs has `impl Tx`, which belongs in db"]);
}
