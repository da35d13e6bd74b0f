//! The readers' files import each other in no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The text of each module, by its path under `files::read`, such as `table::rows`.
fn gather(folder: &Path, prefix: &str, modules: &mut BTreeMap<String, String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let module = if name == "mod" { prefix.into() } else { format!("{prefix}::{name}") };
        if path.is_dir() {
            gather(&path, &module, modules);
        } else {
            modules.insert(module, std::fs::read_to_string(&path).unwrap());
        }
    }
}

/// The modules that one names in its `use` lines, or as a child before `::`.
fn imports(module: &str, modules: &BTreeMap<String, String>) -> BTreeSet<String> {
    let lines = modules[module].lines().filter(|line| !line.trim_start().starts_with("//"));
    let code = lines.collect::<Vec<_>>().join(" ");
    let parent = module.rsplit_once("::").map_or("", |(parent, _)| parent);
    let mut paths = Vec::new();
    for statement in code.split(" use ").skip(1).map(|rest| rest.split(';').next().unwrap()) {
        let path = statement.replace("crate::files::read", "read").replace("super", parent);
        let (start, items) = path.split_once('{').unwrap_or((&path, ""));
        paths.extend(
            items
                .split([',', '}'])
                .filter(|item| items.is_empty() || !item.trim().is_empty())
                .map(|item| format!("{start}{}", item.trim())),
        );
    }
    let is_used_child = |other: &&String| {
        other
            .strip_prefix(&format!("{module}::"))
            .is_some_and(|child| code.contains(&format!("{child}::")))
    };
    let owner = |path: &String| {
        let holds = |other: &&String| format!("{path}::").starts_with(&format!("{other}::"));
        modules.keys().filter(holds).max_by_key(|other| other.len())
    };
    paths.iter().filter_map(owner).chain(modules.keys().filter(is_used_child)).cloned().collect()
}

/// Those that are left once every module is taken away that imports none of the rest.
fn tangled(modules: &BTreeMap<String, String>) -> Vec<String> {
    let mut left: BTreeMap<_, _> =
        modules.keys().map(|name| (name, imports(name, modules))).collect();
    while let Some(&leaf) = left
        .iter()
        .find(|(_, used)| used.iter().all(|name| !left.contains_key(name)))
        .map(|(name, _)| name)
    {
        left.remove(leaf);
    }
    left.into_keys().cloned().collect()
}

#[test]
fn no_files_of_the_readers_import_each_other_in_a_circle() {
    let mut modules = BTreeMap::new();
    gather(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/files/read"), "read", &mut modules);
    assert_eq!(tangled(&modules), [""; 0]);
    modules.get_mut("read::draft").unwrap().push_str("\n use super::{one_part, name};");
    assert!(tangled(&modules).contains(&"read::one_part".into()));
}
