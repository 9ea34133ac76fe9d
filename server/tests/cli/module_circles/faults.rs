//! The circles between sibling modules, and the `impl` blocks that could hide one.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::path::Path;

use super::resolve::{Resolver, Target};
use super::tree::{Module, Segments, Tree, read_tree};

/// For each module, the siblings that it or its descendants use, each with one place that does so.
type Uses = BTreeMap<Segments, BTreeMap<Segments, String>>;

/// One message for each fault of the crate that starts at `root_file`.
pub fn faults(root_file: &Path) -> Vec<String> {
    let tree = read_tree(root_file);
    let uses = sibling_uses(&tree);
    let circles: BTreeSet<_> = uses.keys().filter_map(|start| shortest_circle(&uses, start)).collect();
    circles.iter().map(|circle| describe(circle, &uses)).chain(stray_impls(&tree)).collect()
}

fn sibling_uses(tree: &Tree) -> Uses {
    let mut uses = Uses::new();
    let mut resolver = Resolver::new(tree);
    for (user, module) in tree {
        for (path, target) in targets(&mut resolver, user, module) {
            for used in target.passed.iter().chain([&target.module]) {
                // The two paths never part if one module lies inside the other.
                let Some(fork) = user.iter().zip(used).position(|(ours, theirs)| ours != theirs) else {
                    continue;
                };
                let siblings = uses.entry(user[..=fork].to_vec()).or_default();
                let place = || format!("{} names {}", module.file.display(), path.join("::"));
                siblings.entry(used[..=fork].to_vec()).or_insert_with(place);
            }
        }
    }
    uses
}

/// All that a module names, each with the path as it is written.
fn targets<'a>(resolver: &mut Resolver, user: &[String], module: &'a Module) -> Vec<(&'a Segments, Target)> {
    let mut named =
        |path: &'a Segments| resolver.resolve(user, path).into_iter().map(move |target| (path, target));
    let is_variable = |path: &Segments| matches!(&path[..], [name] if module.variables.contains(name));
    let mut targets: Vec<_> = module.imports.iter().flat_map(|import| named(&import.path)).collect();
    let mentioned = module.mentions.iter().filter(|path| !is_variable(path)).flat_map(named);
    // Outside `use`, a path never ends in a module.
    targets.extend(mentioned.filter(|(_, target)| !target.is_module));
    targets
}

/// The shortest circle through `start`, turned so that it begins with its first module by name.
fn shortest_circle<'a>(uses: &'a Uses, start: &'a Segments) -> Option<Vec<&'a Segments>> {
    let mut seen = BTreeSet::new();
    let mut trails = VecDeque::from([vec![start]]);
    while let Some(mut trail) = trails.pop_front() {
        for next in uses.get(*trail.last()?).into_iter().flat_map(BTreeMap::keys) {
            if next == start {
                let first = (0..trail.len()).min_by_key(|&index| trail[index])?;
                trail.rotate_left(first);
                return Some(trail);
            }
            if seen.insert(next) {
                trails.push_back([&trail[..], &[next]].concat());
            }
        }
    }
    None
}

fn describe(circle: &[&Segments], uses: &Uses) -> String {
    let closed = [circle, &circle[..1]].concat();
    let names: Vec<_> = closed.iter().map(|module| module.join("::")).collect();
    let places: Vec<_> = closed.windows(2).map(|edge| uses[edge[0]][edge[1]].as_str()).collect();
    format!("circle: {}\n  {}", names.join(" -> "), places.join("\n  "))
}

/// Whoever calls a method of such an `impl` uses its module without naming it.
fn stray_impls(tree: &Tree) -> Vec<String> {
    let mut messages = Vec::new();
    let mut resolver = Resolver::new(tree);
    for (path, module) in tree {
        for name in &module.inherent_impls {
            let targets = resolver.resolve(path, name);
            let subject = targets.iter().find_map(|target| target.module.first());
            if let Some(subject) = subject.filter(|&subject| path.first() != Some(subject)) {
                let file = module.file.display();
                let name = name.join("::");
                messages
                    .push(format!("hidden dependency: {file} has `impl {name}`, which belongs in {subject}"));
            }
        }
    }
    messages
}
