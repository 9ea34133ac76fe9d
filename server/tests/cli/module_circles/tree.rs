//! A crate's modules, each with the names that it defines, imports and mentions.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Item, UseTree, Visibility};

/// A path, cut at each `::`.
pub type Segments = Vec<String>;

/// Each module by its path from the crate's root, whose own path is empty.
pub type Tree = BTreeMap<Segments, Module>;

#[derive(Default)]
pub struct Module {
    pub file: PathBuf,
    pub items: BTreeSet<String>,
    pub imports: Vec<Import>,
    /// The paths outside `use` items.
    pub mentions: BTreeSet<Segments>,
    /// The types that get an `impl` without a trait here.
    pub inherent_impls: Vec<Segments>,
    /// Names that patterns bind. Standing alone, such a name is taken for a variable.
    pub variables: BTreeSet<String>,
}

pub struct Import {
    pub path: Segments,
    /// `None` for a glob.
    pub name: Option<String>,
    pub is_private: bool,
}

/// Reads the crate that starts at `root_file`, without its `#[cfg(test)]` modules.
pub fn read_tree(root_file: &Path) -> Tree {
    let mut tree = Tree::new();
    add_module(&mut tree, &[], &parse(root_file), root_file, root_file.parent().unwrap());
    tree
}

fn parse(file: &Path) -> Vec<Item> {
    let source = std::fs::read_to_string(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    syn::parse_file(&source).unwrap_or_else(|error| panic!("{}: {error}", file.display())).items
}

/// Adds a module and its descendants, whose files are in `folder`.
fn add_module(tree: &mut Tree, path: &[String], items: &[Item], file: &Path, folder: &Path) {
    let module = tree.entry(path.to_vec()).or_default();
    module.file = file.to_owned();
    for item in items {
        module.items.extend(defined_names(item));
        module.visit_item(item);
    }
    for item in items {
        let Item::Mod(child) = item else { continue };
        if child.attrs.iter().any(is_cfg_test) {
            continue;
        }
        let name = child.ident.to_string();
        let child_folder = folder.join(name.trim_start_matches("r#"));
        let child_path = [path, &[name]].concat();
        if let Some((_, items)) = &child.content {
            add_module(tree, &child_path, items, file, &child_folder);
        } else {
            let flat = child_folder.with_extension("rs");
            let child_file = if flat.exists() { flat } else { child_folder.join("mod.rs") };
            add_module(tree, &child_path, &parse(&child_file), &child_file, &child_folder);
        }
    }
}

fn is_cfg_test(attribute: &syn::Attribute) -> bool {
    attribute.path().is_ident("cfg") && attribute.parse_args::<syn::Ident>().is_ok_and(|name| name == "test")
}

fn defined_names(item: &Item) -> Vec<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Macro(syn::ItemMacro { ident: Some(name), .. }) => name,
        // Macros are not expanded. One that defines types, as in `ids!(UserId, RunId)`, names them.
        Item::Macro(call) => {
            let words = call.mac.tokens.clone().into_iter().map(|token| token.to_string());
            return words.filter(|word| word.starts_with(char::is_uppercase)).collect();
        }
        _ => return Vec::new(),
    };
    vec![name.to_string()]
}

fn segments(path: &syn::Path) -> Segments {
    path.segments.iter().map(|segment| segment.ident.to_string()).collect()
}

impl Module {
    fn add_imports(&mut self, prefix: &[String], tree: &UseTree, is_private: bool) {
        let extended = |last: &syn::Ident| -> Segments {
            prefix
                .iter()
                .cloned()
                .chain((last != "self" || prefix.is_empty()).then(|| last.to_string()))
                .collect()
        };
        let (path, name) = match tree {
            UseTree::Path(step) => return self.add_imports(&extended(&step.ident), &step.tree, is_private),
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.add_imports(prefix, tree, is_private));
            }
            UseTree::Name(leaf) => (extended(&leaf.ident), extended(&leaf.ident).pop()),
            UseTree::Rename(leaf) => (extended(&leaf.ident), Some(leaf.rename.to_string())),
            UseTree::Glob(_) => (prefix.to_vec(), None),
        };
        self.imports.push(Import { path, name, is_private });
    }

    /// Finds the paths among the arguments of a macro or an attribute, which have no fixed grammar.
    fn add_mentions(&mut self, tokens: TokenStream) {
        let mut paths: Vec<Segments> = Vec::new();
        let mut punctuation = String::new();
        for token in tokens {
            match token {
                TokenTree::Punct(mark) => {
                    punctuation.push(mark.as_char());
                    if mark.spacing() == Spacing::Alone && !matches!(punctuation.as_str(), "::" | ".") {
                        punctuation.clear();
                    }
                    continue;
                }
                TokenTree::Ident(name) => match (punctuation.as_str(), paths.last_mut()) {
                    ("::", Some(path)) => path.push(name.to_string()),
                    (".", _) => {}
                    _ => paths.push(vec![name.to_string()]),
                },
                TokenTree::Group(group) => self.add_mentions(group.stream()),
                TokenTree::Literal(_) => {}
            }
            punctuation.clear();
        }
        self.mentions.extend(paths);
    }
}

impl Visit<'_> for Module {
    // A child is a module of its own.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if item.leading_colon.is_none() {
            self.add_imports(&[], &item.tree, matches!(item.vis, Visibility::Inherited));
        }
    }

    fn visit_item_impl(&mut self, item: &syn::ItemImpl) {
        if let (None, syn::Type::Path(target)) = (&item.trait_, &*item.self_ty) {
            self.inherent_impls.push(segments(&target.path));
        }
        visit::visit_item_impl(self, item);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.leading_colon.is_none() {
            self.mentions.insert(segments(path));
        }
        visit::visit_path(self, path);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.variables.insert(pattern.ident.to_string());
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.add_mentions(call.tokens.clone());
        visit::visit_macro(self, call);
    }

    fn visit_meta_list(&mut self, list: &syn::MetaList) {
        self.add_mentions(list.tokens.clone());
    }
}
