//! Follows a path through imports and re-exports to the module that defines what it names.

use std::collections::BTreeSet;

use super::tree::{Segments, Tree};

/// One thing that a path names. A name can be a module and a function at once.
#[derive(Clone)]
pub struct Target {
    /// The module itself, or the one that defines the item.
    pub module: Segments,
    pub is_module: bool,
    /// The modules that the path and its re-exports go through.
    pub passed: Vec<Segments>,
}

impl Target {
    fn new(module: &[String], is_module: bool) -> Self {
        Self { module: module.to_vec(), is_module, passed: Vec::new() }
    }

    fn after(mut self, earlier: &Self) -> Self {
        self.passed.extend(earlier.passed.iter().chain([&earlier.module]).cloned());
        self
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Module,
    Anything,
}

pub struct Resolver<'a> {
    tree: &'a Tree,
    /// Every name that a module defines or imports. No other is worth a search through the globs.
    names: BTreeSet<&'a str>,
    /// The names being looked up, since imports may refer to each other.
    pending: Vec<Segments>,
}

impl<'a> Resolver<'a> {
    pub fn new(tree: &'a Tree) -> Self {
        let imported = tree.values().flat_map(|module| &module.imports).flat_map(|import| &import.name);
        let defined = tree.values().flat_map(|module| &module.items).chain(tree.keys().flatten());
        Self { tree, names: imported.chain(defined).map(String::as_str).collect(), pending: Vec::new() }
    }

    /// What `path` names when it is written in module `from`. Nothing, if it starts in another crate.
    pub fn resolve(&mut self, from: &[String], path: &[String]) -> Vec<Target> {
        self.follow(from, path, Wanted::Anything)
    }

    fn follow(&mut self, from: &[String], path: &[String], wanted: Wanted) -> Vec<Target> {
        let Some((name, prefix)) = path.split_last() else { return vec![Target::new(from, true)] };
        // Only a module or a type can stand before `::`, and types have capitals.
        let is_in_module = prefix.last().is_some_and(|owner| owner.starts_with(char::is_lowercase));
        let mut targets = Vec::new();
        for owner in self.follow(from, prefix, if is_in_module { Wanted::Module } else { Wanted::Anything }) {
            let found =
                if owner.is_module { self.look_up(&owner.module, name, from, wanted) } else { Vec::new() };
            if found.is_empty() && !prefix.is_empty() {
                // A variant, an associated item, or something that a macro defines.
                targets.push(Target { is_module: false, ..owner });
            } else {
                targets.extend(found.into_iter().map(|target| target.after(&owner)));
            }
        }
        targets.retain(|target| target.is_module || wanted == Wanted::Anything);
        targets
    }

    /// What `name` means in `module`, to the code of `viewer`.
    fn look_up(&mut self, module: &[String], name: &str, viewer: &[String], wanted: Wanted) -> Vec<Target> {
        match name {
            "crate" => return vec![Target::new(&[], true)],
            "self" => return vec![Target::new(module, true)],
            "super" => return vec![Target::new(&module[..module.len() - 1], true)],
            _ if !self.names.contains(name) => return Vec::new(),
            _ => {}
        }
        let full_name = [module, &[name.to_owned()]].concat();
        let contents = &self.tree[module];
        let mut found = Vec::new();
        found.extend(self.tree.contains_key(&full_name).then(|| Target::new(&full_name, true)));
        if wanted == Wanted::Module && !found.is_empty() {
            return found;
        }
        found.extend(contents.items.contains(name).then(|| Target::new(module, false)));
        if self.pending.contains(&full_name) {
            return found;
        }
        self.pending.push(full_name);
        let visible =
            contents.imports.iter().filter(|import| !import.is_private || viewer.starts_with(module));
        for import in visible.clone().filter(|import| import.name.as_deref() == Some(name)) {
            found.extend(self.follow(module, &import.path, wanted));
        }
        let shadows_globs = contents.items.contains(name)
            || visible.clone().any(|import| import.name.as_deref() == Some(name));
        for glob in visible.filter(|import| import.name.is_none() && !shadows_globs) {
            for source in &self.follow(module, &glob.path, Wanted::Module) {
                let targets = self.look_up(&source.module, name, module, wanted);
                found.extend(targets.into_iter().map(|target| target.after(source)));
            }
        }
        self.pending.pop();
        found
    }
}
